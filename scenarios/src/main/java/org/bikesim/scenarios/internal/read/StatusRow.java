package org.bikesim.scenarios.internal.read;

import java.util.function.Supplier;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.jspecify.annotations.Nullable;

/**
 * One station's stock at one time.
 *
 * @param stationId the station's id, or empty
 * @param stationName its name, or empty
 * @param time seconds since 1970 on the city's clocks, {@link #UNDATED} or {@link TripRow#UNKNOWN}
 * @param silentSeconds how long before that time the station last reported; 0 if that is not known
 * @param bikes the bikes that can be rented, or -1 if the row does not say
 * @param ebikes the e-bikes among those, or -1 if the row does not say
 * @param brokenBikes the disabled bikes beside them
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
    long silentSeconds,
    int bikes,
    int ebikes,
    int brokenBikes,
    int freeDocks,
    int docksOutOfUse,
    boolean renting,
    boolean returning,
    Supplier<Line> line) {
  /** The time of the counts in a station list that gives none. */
  public static final long UNDATED = 0;

  public static final String NOT_RENTING = "station not renting";

  public boolean isDated() {
    return time != UNDATED && time != TripRow.UNKNOWN;
  }

  /** Returns whether the station lets bikes go or takes them back. */
  public boolean open() {
    return renting || returning;
  }

  /** Returns why the row says nothing of the stock that customers met, or null if it does. */
  public @Nullable String fault() {
    String unreadable = whyUnreadable();
    return unreadable != null || renting ? unreadable : NOT_RENTING;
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
