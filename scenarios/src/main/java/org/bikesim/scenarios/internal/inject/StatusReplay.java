package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import org.bikesim.scenarios.internal.evidence.Status;

/** Works out from a status history how many bikes were left at the end of each minute. */
final class StatusReplay {
  static final int UNKNOWN = -1;

  private StatusReplay() {}

  /** Takes each reading as true, and follows the trips until the next. */
  static int[] bikesLeft(StationDay day) {
    int[] read = new int[day.minutes() + 1];
    Arrays.fill(read, UNKNOWN);
    int[] left = Arrays.copyOf(read, day.minutes());
    for (Status status : day.history) {
      for (int minute = status.from(); minute < status.until(); minute += status.every()) {
        read[minute] = status.bikes();
      }
    }
    for (Status status : day.history) {
      int stock = 0;
      for (int minute = status.from(); minute < status.until(); minute++) {
        stock = read[minute] == UNKNOWN ? stock : read[minute];
        stock = Math.max(0, stock + day.inflow[minute]) - day.pickups[minute];
        if (stock < 0) {
          // Bikes came that no record shows; the next reading tells whether any stayed.
          int next = minute + status.every() - (minute - status.from()) % status.every();
          stock = Math.max(0, read[Math.min(next, status.until())]);
        }
        left[minute] = stock;
      }
    }
    return left;
  }
}
