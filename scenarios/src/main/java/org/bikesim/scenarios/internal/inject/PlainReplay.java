package org.bikesim.scenarios.internal.inject;

import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * The replay of Ghosh, Koh and Jaillet (2019, section 5): the starting stock, plus returns, less
 * pickups. It counts how often the records contradict it.
 */
final class PlainReplay {
  private PlainReplay() {}

  static int[] bikesLeft(StationDay day, Habits.Counts counts) {
    int[] left = new int[day.minutes()];
    int stock = day.opening;
    boolean contradicted = false;
    for (int minute = 0; minute < left.length; minute++) {
      stock += day.inflow[minute] - day.pickups[minute];
      contradicted |= stock < day.proven[minute];
      stock = Math.max(day.proven[minute], Math.min(day.capacity, stock));
      left[minute] = stock;
    }
    counts.addFirstGuess(contradicted, day.tracked(), day.minutes() / WeightedReplay.STEP_MINUTES);
    return left;
  }
}
