/** Single decision problems, as the {@code plan} command reads them. */
@NullMarked
package org.bikesim.optimizer.internal.problem;

import org.jspecify.annotations.NullMarked;
