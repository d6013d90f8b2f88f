/**
 * The {@code lookahead} policy: a rolling horizon over each station's expected losses.
 *
 * <p>Every half hour, a {@code LossTable} for each station is worked out backwards from the demand
 * forecast, with the {@code LossWeights} that say what a far loss counts for. A decision then plans
 * tours over a {@code Horizon} of about two hours. For one truck at a time, {@code Tours} picks a
 * {@code District} of stations and gives each a {@code StationForecast}, which allows for the other
 * trucks' {@code PlannedStop}s. {@code TourSearch} is a beam search through time, ranked by {@code
 * ValueToGo} and bound by the truck's {@code WorkingHours}: ticks, or one long stretch on arrival.
 * Only the beginning of a tour is driven. {@code Towns} moves a truck to where no tour reaches.
 */
@NullMarked
package org.bikesim.optimizer.internal.lookahead;

import org.jspecify.annotations.NullMarked;
