package org.bikesim.scenarios.internal.audit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * An hour of a station's status history, whole and without a visit of the operator.
 *
 * @param station the station's index
 * @param hour whole hours after the window opens
 * @param bikes those it began with
 * @param freeDocks likewise
 * @param empty whether any of its readings, the first included, showed no bike
 * @param full whether any showed no dock
 */
record StationHour(int station, int hour, int bikes, int freeDocks, boolean empty, boolean full) {
  static final int MINUTES = 60;

  static List<StationHour> unvisited(
      int station, int[] bikes, int[] docks, List<OperatorVisit> visits) {
    List<StationHour> hours = new ArrayList<>();
    for (int hour = 0; hour < bikes.length / MINUTES; hour++) {
      int from = hour * MINUTES;
      int until = from + MINUTES;
      int fewestBikes = Arrays.stream(bikes, from, until).min().orElseThrow();
      int fewestDocks = Arrays.stream(docks, from, until).min().orElseThrow();
      boolean visited = visits.stream().anyMatch(v -> v.first() < until && v.last() >= from);
      if (fewestBikes >= 0 && fewestDocks >= 0 && !visited) {
        hours.add(
            new StationHour(
                station, hour, bikes[from], docks[from], fewestBikes == 0, fewestDocks == 0));
      }
    }
    return hours;
  }
}
