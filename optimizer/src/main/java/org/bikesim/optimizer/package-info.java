/**
 * Repositioning policies. A {@link org.bikesim.optimizer.PolicyProvider} learns a {@link
 * org.bikesim.optimizer.Policy}, which turns each {@link org.bikesim.optimizer.Snapshot} into a
 * {@link org.bikesim.optimizer.Plan}.
 */
@NullMarked
package org.bikesim.optimizer;

import org.jspecify.annotations.NullMarked;
