/**
 * Overnight rebalancing, when no customer moves a bike.
 *
 * <p>A {@code NightProblem} asks for the least distance that serves every station in full. {@code
 * RuinAndRecreate} searches a {@code GiantTour} for it.
 *
 * <p>A real night has shifts, no spare bikes, and stations that need more than a truckload. {@code
 * NightPlanner} fills one {@code NightShift} after another from the {@code Imbalance} that is left:
 * {@code ShiftSearch} chooses the stops, and {@code TruckLoading} the bikes at each.
 *
 * <p>{@code NightCheck} validates both kinds of answer with none of the searches' code.
 */
@NullMarked
package org.bikesim.optimizer.internal.night;

import org.jspecify.annotations.NullMarked;
