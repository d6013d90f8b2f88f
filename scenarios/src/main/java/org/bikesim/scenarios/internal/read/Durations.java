package org.bikesim.scenarios.internal.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a trip's duration column, whose unit the heading may not give. */
final class Durations {
  private static final double[] SECONDS_IN_UNIT = {1, 60, 0.001};

  /** Times cut to the minute differ from a duration by up to this many seconds. */
  private static final int TOLERANCE = 120;

  private static final Pattern WITH_COLONS =
      Pattern.compile("(?:(\\d{1,4}) days?,? )?(\\d{1,5}):(\\d\\d):(\\d\\d)(?:\\.\\d+)?");
  private static final Pattern WITH_LETTERS =
      Pattern.compile(
          "(?=.)(?:(\\d{1,4})d ?)?(?:(\\d{1,5})h ?)?(?:(\\d{1,6})m(?:in)?\\.? ?)?"
              + "(?:(\\d{1,8})s(?:ec)?\\.?)?");

  private Durations() {}

  /** Returns the current row's duration in seconds, or -1 if it or its unit is unknown. */
  static long seconds(CsvTable row) {
    double seconds = Cells.number(Cells.ungrouped(row.get(Role.SECONDS)));
    if (Double.isNaN(seconds)) {
      String minutes = row.get(Role.MINUTES);
      boolean grouped = row.separator() == ',' && minutes.contains(",");
      seconds = 60 * Cells.number(grouped ? Cells.ungrouped(minutes) : minutes);
    }
    if (Double.isNaN(seconds)) {
      String duration = row.get(Role.DURATION);
      seconds =
          row.layout().says(Role.DURATION, Meaning.MILLIS)
              ? Cells.number(Cells.ungrouped(duration)) / 1000
              : spelt(duration);
    }
    return seconds >= 0 && seconds < Integer.MAX_VALUE ? Math.round(seconds) : -1;
  }

  /** Returns whether the current row's duration can mean about this many seconds. */
  static boolean agrees(CsvTable row, long seconds) {
    long known = seconds(row);
    if (known >= 0) {
      return Math.abs(known - seconds) <= TOLERANCE;
    }
    double number = Cells.number(Cells.ungrouped(row.get(Role.DURATION)));
    for (double unit : SECONDS_IN_UNIT) {
      if (Math.abs(number * unit - seconds) <= TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  /** Returns the seconds in "1:05:03" or "1h 5m 3s", or -1. */
  static long spelt(String text) {
    Matcher parts = (text.contains(":") ? WITH_COLONS : WITH_LETTERS).matcher(text);
    if (!parts.matches()) {
      return -1;
    }
    int[] secondsInPart = {Stamp.DAY, 3600, 60, 1};
    long seconds = 0;
    for (int i = 0; i < secondsInPart.length; i++) {
      String part = parts.group(i + 1);
      seconds += part == null ? 0 : Long.parseLong(part) * secondsInPart[i];
    }
    return seconds;
  }
}
