package org.bikesim.scenarios.internal.read;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One station's stock at one time.
 *
 * @param stationId the station's id, or empty
 * @param stationName its name, or empty
 * @param time seconds since 1970 on the city's clocks, or {@link TripRow#UNKNOWN}
 * @param bikes the bikes that can be rented, or -1 if the row does not say
 * @param freeDocks the docks that take a return, or -1 if the row does not say
 * @param docksOutOfUse the docks that are broken or hold a broken bike
 * @param renting whether it is on the street and lets bikes go
 * @param open whether it is on the street and lets bikes go or takes them back
 * @param line the row
 */
public record StatusRow(
    String stationId,
    String stationName,
    long time,
    int bikes,
    int freeDocks,
    int docksOutOfUse,
    boolean renting,
    boolean open,
    Supplier<Line> line) {
  /** Returns why the row says nothing of the stock that customers met, or null if it does. */
  public @Nullable String fault() {
    if (time == TripRow.UNKNOWN) {
      return "unreadable time";
    }
    if (stationId.isEmpty() && stationName.isEmpty()) {
      return "no station";
    }
    if (bikes < 0) {
      return "no count of bikes";
    }
    return renting ? null : "station not renting";
  }
}
