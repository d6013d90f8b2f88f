/** Runs policies over test days and sums up the results. */
@NullMarked
package org.bikesim.experiments.internal.study;

import org.jspecify.annotations.NullMarked;
