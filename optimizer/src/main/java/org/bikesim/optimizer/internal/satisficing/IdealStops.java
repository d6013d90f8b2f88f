package org.bikesim.optimizer.internal.satisficing;

import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.routing.Decision;

/** A bound that costs nothing: every stop fills one of the neediest stations within reach. */
final class IdealStops {
  private IdealStops() {}

  /** Returns a gain that no plan exceeds, for curves that never fall as bikes are added. */
  static double mostGain(Decision decision) {
    Snapshot snapshot = decision.snapshot();
    long stops = 0;
    for (TruckState truck : snapshot.trucks()) {
      // An empty truck must spend a stop on fetching bikes.
      stops += snapshot.fleet().stops() - (truck.load() == 0 ? 1 : 0);
    }
    return -IntStream.range(0, snapshot.network().size())
        .filter(station -> withinReach(decision, station))
        .mapToDouble(
            station -> {
              double[] curve = decision.values().curve(station);
              return curve[snapshot.bikes(station)] - curve[curve.length - 1];
            })
        .sorted()
        .limit(stops)
        .sum();
  }

  private static boolean withinReach(Decision decision, int station) {
    return !decision.roads().straightIsQuickest()
        || decision.snapshot().trucks().stream()
            .anyMatch(
                truck ->
                    decision.roads().secondsFrom(truck.station())[station]
                        <= truck.availableSeconds() + 1);
  }
}
