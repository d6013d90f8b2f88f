/**
 * Searches for one tick's truck routes, for any policy that can put a value on each stock level of
 * each station ({@code StationValues}). A route is a list of stops, and its <i>gain</i> is the
 * value that it adds. A <i>site</i> is a station's index within one truck's search.
 *
 * <p>Start at {@code FleetSearch}, a large neighbourhood search on a {@code FleetProblem}. It
 * reroutes one truck at a time, within the {@code StationLimits} that the others leave. For that,
 * {@code RouteSearch} picks {@code CandidateStations}, lays them out as a {@code RouteProblem} and
 * runs a {@code BeamSearch}, which {@code CompletionEstimates} guide.
 *
 * <p>Proofs need a truck's best route among all routes. {@code ExactSearch} finds it by branch and
 * bound, and prunes with {@code CompletionBounds}, a dynamic program over {@code TimeSlots}.
 */
@NullMarked
package org.bikesim.optimizer.internal.routing;

import org.jspecify.annotations.NullMarked;
