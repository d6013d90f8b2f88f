package org.bikesim.experiments.internal.advice;

import java.util.List;
import org.bikesim.experiments.internal.service.AreaService;
import org.bikesim.optimizer.internal.night.NightRoute;

/**
 * What is kept of one simulated day.
 *
 * @param cost of the changes, the driving and, once it is planned, the night's work
 * @param lostAt by station
 * @param lostInTick by tick; empty on a test day
 * @param service by area; empty on a training day
 * @param evening the stock once the last riders have arrived
 * @param night the routes that made the opening stock; none until they are planned
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; a large city has many.
public record DayOutcome(
    int lost,
    int missedEbikes,
    double cost,
    int[] lostAt,
    int[] lostInTick,
    List<AreaService> service,
    int[] opening,
    int[] evening,
    List<NightRoute> night) {
  DayOutcome after(List<NightRoute> routes, PriceList prices) {
    double nightCost =
        routes.stream()
            .mapToDouble(route -> prices.ofDriving(route.seconds() / 3600, route.km()))
            .sum();
    return new DayOutcome(
        lost,
        missedEbikes,
        cost + nightCost,
        lostAt,
        lostInTick,
        service,
        opening,
        evening,
        routes);
  }
}
