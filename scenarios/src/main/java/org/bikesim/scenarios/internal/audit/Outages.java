package org.bikesim.scenarios.internal.audit;

import java.util.Arrays;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.ClockHours;

/** One day's station-minutes without a bike, or without a dock, by station and by clock hour. */
public final class Outages {
  private final Window window;
  private final int[] byStation;
  private final int[] byHour;

  Outages(Window window, int stations) {
    this.window = window;
    byStation = new int[stations];
    byHour = new int[ClockHours.count(window)];
  }

  /** Takes what a station had to offer in each minute; unknown minutes are negative. */
  void add(int station, int[] offered) {
    for (int minute = 0; minute < offered.length; minute++) {
      if (offered[minute] == 0) {
        byStation[station]++;
        byHour[ClockHours.of(window, minute)]++;
      }
    }
  }

  public int total() {
    return Arrays.stream(byHour).sum();
  }

  public int atStation(int station) {
    return byStation[station];
  }

  public int inHour(int hour) {
    return byHour[hour];
  }
}
