package org.bikesim.scenarios.internal.read;

import java.util.function.Supplier;
import org.bikesim.scenarios.internal.read.cell.Line;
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
 * @param returning whether it is on the street and takes bikes back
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
    boolean returning,
    Supplier<Line> line) {
  /** Returns whether the station lets bikes go or takes them back. */
  public boolean open() {
    return renting || returning;
  }

  /** Returns why the row says nothing of the stock that customers met, or null if it does. */
  public @Nullable String fault() {
    String unreadable = whyUnreadable();
    return unreadable != null || renting ? unreadable : "station not renting";
  }

  /** Returns what the row lacks, or null if it is a reading, in service or out of it. */
  public @Nullable String whyUnreadable() {
    if (time == TripRow.UNKNOWN) {
      return "unreadable time";
    }
    if (stationId.isEmpty() && stationName.isEmpty()) {
      return "no station";
    }
    return bikes < 0 ? "no count of bikes" : null;
  }
}
