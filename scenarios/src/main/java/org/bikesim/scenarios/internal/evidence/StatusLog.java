package org.bikesim.scenarios.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.internal.Longs;
import org.jspecify.annotations.Nullable;

/** Turns status readings, in any order, into stretches of known stock with the gaps left out. */
final class StatusLog {
  /** A reading speaks for no more than this many minutes, unless another follows soon. */
  private static final int LONGEST_INTERVAL = 15;

  /** Readings this close are never a gap: feeds miss a beat now and then. */
  private static final int SHORTEST_GAP = 5;

  private final Timeline timeline;
  private final int stations;
  private final @Nullable Longs[] readings;

  StatusLog(Timeline timeline, int stations) {
    this.timeline = timeline;
    this.stations = stations;
    readings = new Longs[timeline.days() * stations];
  }

  void add(int station, long time, int second, Readout readout) {
    int day = timeline.dayAt(time);
    if (day >= 0) {
      keep(day, station, time, second, readout);
    }
    int next = timeline.firstOpeningAfter(time);
    if (next < timeline.days()
        && timeline.opens(next) - time <= LONGEST_INTERVAL
        && !(timeline.trains(next) && timeline.isOnTestDay(time))) {
      keep(next, station, time, second, readout);
    }
  }

  private void keep(int day, int station, long time, int second, Readout readout) {
    Longs log = readings[day * stations + station];
    if (log == null) {
      log = new Longs();
      readings[day * stations + station] = log;
    }
    log.add((time - timeline.opens(day)) << 32 | (long) second << Readout.BITS | readout.pack());
  }

  List<Status> stretches(int day) {
    List<Status> stretches = new ArrayList<>();
    for (int station = 0; station < stations; station++) {
      Longs log = readings[day * stations + station];
      if (log != null) {
        addStretches(station, firstOfEachMinute(log.sorted()), stretches);
      }
    }
    return stretches;
  }

  private void addStretches(int station, long[] log, List<Status> stretches) {
    // One snapshot gives a starting stock, but it is not a history.
    if (log.length < 2 || minute(log[log.length - 1]) <= 0) {
      return;
    }
    int interval = Math.min(LONGEST_INTERVAL, medianInterval(log));
    int bridged = Math.max(SHORTEST_GAP, 2 * interval);
    Status open = null;
    for (int i = 0; i < log.length; i++) {
      int at = minute(log[i]);
      int next = i + 1 < log.length ? minute(log[i + 1]) : Integer.MAX_VALUE / 2;
      int until = Math.min(timeline.minutes(), next - at <= bridged ? next : at + interval);
      int from = Math.max(0, at);
      Readout readout = Readout.unpack((int) log[i]);
      if (until <= from) {
        continue;
      }
      if (open != null && continues(open, from, until, readout)) {
        open = new Status(station, open.from(), until, open.every(), readout);
        stretches.set(stretches.size() - 1, open);
      } else {
        open = new Status(station, from, until, until - from, readout);
        stretches.add(open);
      }
    }
  }

  private static boolean continues(Status stretch, int from, int until, Readout readout) {
    return stretch.until() == from
        && stretch.readout().equals(readout)
        && stretch.every() == until - from;
  }

  private static long[] firstOfEachMinute(long[] sorted) {
    int kept = 0;
    for (long reading : sorted) {
      if (kept == 0 || minute(reading) != minute(sorted[kept - 1])) {
        sorted[kept++] = reading;
      }
    }
    return Arrays.copyOf(sorted, kept);
  }

  private static int medianInterval(long[] log) {
    int[] intervals = new int[log.length - 1];
    Arrays.setAll(intervals, i -> minute(log[i + 1]) - minute(log[i]));
    Arrays.sort(intervals);
    return intervals[(intervals.length - 1) / 2];
  }

  private static int minute(long reading) {
    return (int) (reading >> 32);
  }
}
