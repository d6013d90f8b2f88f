package org.bikesim.optimizer.internal.satisficing;

import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.routing.FleetProblem;

/**
 * A cheap upper bound, which supposes that every stop fills one of the stations within reach that
 * gain most.
 */
final class StopCountBound {
  private StopCountBound() {}

  /** Returns a gain that no plan exceeds, for curves that never fall as bikes are added. */
  static double upperBound(FleetProblem problem) {
    Snapshot snapshot = problem.snapshot();
    long stops = 0;
    for (TruckState truck : snapshot.trucks()) {
      // An empty truck must spend a stop on fetching bikes.
      stops += snapshot.fleet().stops() - (truck.load() == 0 ? 1 : 0);
    }
    return -IntStream.range(0, snapshot.network().size())
        .filter(station -> withinReach(problem, station))
        .mapToDouble(
            station -> {
              double[] curve = problem.values().curve(station);
              return curve[snapshot.bikes(station)] - curve[curve.length - 1];
            })
        .sorted()
        .limit(stops)
        .sum();
  }

  private static boolean withinReach(FleetProblem problem, int station) {
    return !problem.roads().straightIsQuickest()
        || problem.snapshot().trucks().stream()
            .anyMatch(
                truck ->
                    problem.roads().secondsFrom(truck.station())[station]
                        <= truck.availableSeconds() + 1);
  }
}
