package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.bikesim.scenarios.internal.evidence.StationDay;
import org.bikesim.scenarios.internal.evidence.Status;

/**
 * Works out from a status history how many bikes were left at the end of each minute. Readings are
 * taken as true, and the trips carry the stock from one to the next.
 */
final class StatusReplay {
  static final int UNKNOWN = Readout.UNKNOWN;

  private final StationDay day;
  private final int[] read;
  private final int[] left;

  private StatusReplay(StationDay day) {
    this.day = day;
    read = Arrays.copyOf(day.readings(), day.minutes() + 1);
    read[day.minutes()] = UNKNOWN;
    left = new int[day.minutes()];
    Arrays.fill(left, UNKNOWN);
  }

  static int[] bikesLeft(StationDay day) {
    StatusReplay replay = new StatusReplay(day);
    for (Status status : renting(day)) {
      for (int from = status.from(); from < status.until(); from += status.every()) {
        replay.bridge(from, Math.min(status.until(), from + status.every()));
      }
    }
    return replay.left;
  }

  private static List<Status> renting(StationDay day) {
    return day.history.stream().filter(status -> status.readout().renting()).toList();
  }

  /** What the trips leave unexplained is the operator's move, midway through when it could be. */
  private void bridge(int from, int until) {
    boolean first = from == 0 || left[from - 1] == UNKNOWN;
    int stock = stockBefore(from, first ? read[from] : left[from - 1]);
    int least = 0;
    for (int minute = from; minute < until; minute++) {
      stock += day.inflow[minute] - day.pickups[minute];
      left[minute] = stock;
      least = Math.min(least, stock);
    }
    int moved = read[until] == UNKNOWN ? -least : stockBefore(until, stock - least) - stock;
    int earliest = from;
    int latest = until - 1;
    for (int minute = from; minute < until; minute++) {
      if (moved > 0 && left[minute] < 0) {
        latest = Math.min(latest, minute);
      } else if (moved < 0 && left[minute] + moved < 0) {
        earliest = minute + 1;
      }
    }
    int movedAt = (earliest + latest + 1) / 2;
    for (int minute = from; minute < until; minute++) {
      left[minute] = Math.max(0, left[minute] + (minute >= movedAt ? moved : 0));
    }
  }

  /**
   * Returns the stock as a reading's minute began. The reading may have come before or after any of
   * that minute's trips, so it gives a range; this is the stock in it nearest to the expected one.
   */
  private int stockBefore(int minute, int expected) {
    int least = read[minute] - Math.max(0, day.inflow[minute]);
    int most = read[minute] - Math.min(0, day.inflow[minute]) + day.pickups[minute];
    return Math.max(least, Math.min(most, expected));
  }
}
