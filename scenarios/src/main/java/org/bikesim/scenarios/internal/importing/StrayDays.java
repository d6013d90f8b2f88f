package org.bikesim.scenarios.internal.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;

/**
 * Finds nearly empty days at the edge of the records. Files that are cut by return date begin with
 * a few long hires, whose days would teach the policies that nobody rides.
 */
final class StrayDays {
  /** Days are compared with this many on either side, since seasons differ tenfold too. */
  private static final int NEIGHBOURS = 15;

  /** A quiet day with ordinary ones this near on both sides is the weather's doing. */
  private static final int SURROUNDING_DAYS = 7;

  private StrayDays() {}

  static List<LocalDate> among(NavigableMap<LocalDate, Integer> tripsByDate) {
    List<LocalDate> dates = List.copyOf(tripsByDate.keySet());
    List<Integer> trips = List.copyOf(tripsByDate.values());
    List<LocalDate> stray = new ArrayList<>();
    for (int d = 0; d < dates.size() && dates.size() > 2; d++) {
      LocalDate date = dates.get(d);
      int usual =
          usual(
              trips.subList(
                  Math.max(0, d - NEIGHBOURS), Math.min(trips.size(), d + NEIGHBOURS + 1)));
      boolean surrounded =
          hasOrdinary(
                  tripsByDate.subMap(date.minusDays(SURROUNDING_DAYS), true, date, false), usual)
              && hasOrdinary(
                  tripsByDate.subMap(date, false, date.plusDays(SURROUNDING_DAYS), true), usual);
      if (10L * trips.get(d) < usual && !surrounded) {
        stray.add(date);
      }
    }
    return stray;
  }

  private static boolean hasOrdinary(NavigableMap<LocalDate, Integer> days, int usual) {
    return days.values().stream().anyMatch(trips -> 10L * trips >= usual);
  }

  /** Returns the size of the median trip's day, which neither many strays nor one festival sway. */
  private static int usual(List<Integer> days) {
    int[] sorted = days.stream().mapToInt(Integer::intValue).sorted().toArray();
    long half = days.stream().mapToLong(Integer::longValue).sum() / 2;
    int day = 0;
    for (long below = sorted[0]; below <= half && day < sorted.length - 2; below += sorted[day]) {
      day++;
    }
    return sorted[day];
  }
}
