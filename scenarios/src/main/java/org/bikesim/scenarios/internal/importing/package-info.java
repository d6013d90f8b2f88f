/**
 * Joins what the readers find into a scenario, and accounts for every row. {@code Importer} leads
 * through the steps, and {@code Inspector} takes the first alone.
 *
 * <ol>
 *   <li>{@code Rides} spools the trips to disk without their {@code Duplicates}. Each distinct way
 *       in which they refer to a station is a {@code Mention}.
 *   <li>{@code City} makes the network: {@code Coordinates} mends the list, {@code StationJoin}
 *       finds each mention's row through a {@code StationIndex}, and {@code Sites} decides which
 *       rows become stations. {@code RoadMatrix} adds distances.
 *   <li>{@code TripDays} sorts the rides into the days of the {@code Period}, less the {@code
 *       StrayDays}.
 *   <li>{@code StatusHistory} and {@code StationDates} give each day its stock and docks.
 *   <li>{@code Coverage} warns of what would mislead, and an {@code Account} says what became of
 *       each file's rows.
 * </ol>
 */
@NullMarked
package org.bikesim.scenarios.internal.importing;

import org.jspecify.annotations.NullMarked;
