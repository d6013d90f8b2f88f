package org.bikesim.optimizer.internal.lookahead;

import java.util.stream.IntStream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.Window;

/**
 * When one truck can work within the horizon, as periods in seconds from now. At ticks there is one
 * for each tick, with a limit on its stops. On arrival there is one, with none.
 */
final class WorkingHours {
  final boolean byTick;
  final int stopsInPeriod;
  final double periodSeconds;
  final double[] starts;
  final double[] ends;

  /** Whether the truck's work ends within the horizon, so that its load is then stranded. */
  final boolean ending;

  WorkingHours(Snapshot snapshot, Window window, boolean wholeDay, int truck, Horizon horizon) {
    TruckState state = snapshot.trucks().get(truck);
    Fleet fleet = snapshot.fleet();
    byTick = snapshot.freeTruck().isEmpty();
    stopsInPeriod = byTick ? fleet.stops() : Integer.MAX_VALUE;
    periodSeconds = byTick ? 60.0 * fleet.tickMinutes() : horizon.seconds;
    int periods = (int) (horizon.seconds / periodSeconds);
    starts = new double[periods];
    ends = new double[periods];
    starts[0] = state.readySeconds();
    ends[0] = Math.min(horizon.seconds, starts[0] + state.availableSeconds());
    Roster roster = new Roster(fleet, window);
    TruckState free = new TruckState(state.id(), state.station(), state.capacity(), 0, 0, 0);
    for (int period = 1; period < periods; period++) {
      int minute = snapshot.minute() + period * fleet.tickMinutes();
      TruckState then = roster.atTick(free, truck, wholeDay ? minute % window.minutes() : minute);
      starts[period] = Math.max(state.readySeconds(), period * periodSeconds + then.readySeconds());
      ends[period] = period * periodSeconds + then.readySeconds() + then.availableSeconds();
    }
    ending =
        ends[periods - 1] <= starts[periods - 1] || ends[periods - 1] < periods * periodSeconds;
  }

  /**
   * Returns the first period from this one in which it has time; past the last if there is none.
   */
  int firstFrom(int period) {
    int found = period;
    while (found < starts.length && ends[found] <= starts[found]) {
      found++;
    }
    return found;
  }

  /** Returns when it stops work for the last time. */
  double lastEnd() {
    return IntStream.range(0, ends.length)
        .filter(p -> ends[p] > starts[p])
        .mapToDouble(p -> ends[p])
        .max()
        .orElse(0);
  }
}
