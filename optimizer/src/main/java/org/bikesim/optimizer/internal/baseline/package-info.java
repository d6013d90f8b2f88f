/** Reconstructions of the three planners that the DrROBUST paper compares itself with. */
@NullMarked
package org.bikesim.optimizer.internal.baseline;

import org.jspecify.annotations.NullMarked;
