package org.bikesim.scenarios.internal.read.time;

import java.util.Arrays;
import java.util.function.Consumer;
import org.bikesim.scenarios.internal.read.cell.Stamp;

/** Spots start times that read well one by one but cannot be right together. */
public final class ClockChecks {
  private static final int ENOUGH_TRIPS = 500;

  private final long[] byHour = new long[24];
  private long trips;
  private long onTheHour;

  public void add(long local) {
    byHour[Math.floorMod(local, Stamp.DAY) / 3600]++;
    trips++;
    onTheHour += local % 3600 == 0 ? 1 : 0;
  }

  public void warn(String file, boolean spread, Consumer<String> warn) {
    if (trips < ENOUGH_TRIPS) {
      return;
    }
    if (onTheHour == trips && !spread) {
      warn.accept(file + ": every trip starts on the hour, so its customers come all at once.");
    } else if (Arrays.stream(byHour, 1, 13).allMatch(count -> count > 0)
        && Arrays.stream(byHour, 1, 13).sum() == trips) {
      warn.accept(
          file
              + ": hours run from 1 to 12 with no AM or PM, so mornings and evenings may be mixed.");
    } else if (6 * Arrays.stream(byHour, 0, 4).sum() > trips
        && Arrays.stream(byHour, 7, 11).sum() < Arrays.stream(byHour, 0, 4).sum() / 2
        && Arrays.stream(byHour).allMatch(count -> count > 0)) {
      warn.accept(
          file
              + ": far more trips start at night than in the morning. If its times are UTC, pass"
              + " --assume-utc and --zone.");
    }
  }
}
