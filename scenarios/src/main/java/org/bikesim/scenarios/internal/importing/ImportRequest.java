package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import java.util.List;
import org.bikesim.scenarios.internal.read.ReadOptions;

/**
 * Everything that decides an imported scenario.
 *
 * @param name what to call it
 * @param trips trip files, archives and folders
 * @param status status histories and snapshots; may be empty
 * @param stations where the stations come from
 * @param stationDates whether stations open, close and change size as the files show
 * @param roads what replaces great-circle distance
 * @param period the dates and hours
 * @param split which days train
 * @param laterTrips whether training days keep the trips of the hours after the window
 * @param read what the files do not say about themselves
 */
public record ImportRequest(
    String name,
    List<Path> trips,
    List<Path> status,
    StationOptions stations,
    boolean stationDates,
    RoadOptions roads,
    Period period,
    Split split,
    boolean laterTrips,
    ReadOptions read) {
  /** Either way a third of the days train, rounded up. */
  public enum Split {
    INTERLEAVED,
    CHRONOLOGICAL;

    boolean trains(int day, int days) {
      return this == INTERLEAVED ? day % 3 == 0 : 3 * day < days;
    }
  }
}
