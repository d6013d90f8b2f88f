package org.bikesim.scenarios.internal.inject;

import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * The replay of Ghosh, Koh and Jaillet (2019, section 5): the starting stock, plus returns, less
 * pickups.
 *
 * @param bikesLeft the stock at the end of each minute
 * @param contradicted whether a record shows a bike that the replay lacks
 */
@SuppressWarnings("ArrayRecordComponent") // A pair of results, never compared.
record PlainReplay(int[] bikesLeft, boolean contradicted) {
  static PlainReplay of(StationDay day) {
    int[] left = new int[day.minutes()];
    int stock = day.opening;
    boolean contradicted = false;
    for (int minute = 0; minute < left.length; minute++) {
      stock += day.inflow[minute] - day.pickups[minute];
      contradicted |= stock < day.proven[minute];
      stock = Math.max(day.proven[minute], Math.min(day.capacity, stock));
      left[minute] = stock;
    }
    return new PlainReplay(left, contradicted);
  }
}
