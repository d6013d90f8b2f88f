/** The scenario folder. */
@NullMarked
package org.bikesim.scenarios.internal.store;

import org.jspecify.annotations.NullMarked;
