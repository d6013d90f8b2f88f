/**
 * Where bikes and docks should stand, after Freund, Henderson and Shmoys.
 *
 * <p>{@code StationLosses} replays each station alone through the training days. Its losses are
 * multimodular in bikes and empty docks, so that greedy steps are exact: {@code StockAllocation}
 * places bikes one by one, and {@code DockDescent} moves or adds docks within {@code DockLimits}.
 */
@NullMarked
package org.bikesim.optimizer.internal.allocation;

import org.jspecify.annotations.NullMarked;
