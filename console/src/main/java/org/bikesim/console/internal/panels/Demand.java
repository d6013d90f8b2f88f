package org.bikesim.console.internal.panels;

import java.util.Arrays;
import java.util.List;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Training;

/**
 * The pickups at one station in one tick, on each training day.
 *
 * @param from the tick's first minute
 * @param until the minute after its last
 * @param pickups one count for each day, the least first
 */
record Demand(int from, int until, List<Integer> pickups) {
  static Demand around(int minute, int station, Setup setup) {
    Fleet fleet = setup.settings().fleet();
    int closes = setup.scenario().window().minutes();
    int from = Math.min(minute, closes - 1) / fleet.tickMinutes() * fleet.tickMinutes();
    int until = Math.min(closes, from + fleet.tickMinutes());
    int[] counts = Training.of(setup.scenario(), fleet).pickups(from, until)[station];
    return new Demand(from, until, Arrays.stream(counts).sorted().boxed().toList());
  }

  int most() {
    return pickups.get(pickups.size() - 1);
  }

  /** Returns on how many training days so many bikes would have met the demand. */
  long daysCoveredBy(int bikes) {
    return pickups.stream().filter(count -> count <= bikes).count();
  }

  String range() {
    int least = pickups.get(0);
    return least == most() ? String.valueOf(least) : least + " to " + most();
  }
}
