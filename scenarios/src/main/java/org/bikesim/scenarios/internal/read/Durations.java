package org.bikesim.scenarios.internal.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a trip's duration column, whose unit the heading may not give. */
final class Durations {
  /** A unit, with the sizes that only a typical ride in that unit has. */
  enum Unit {
    MINUTES(60, 3, 60),
    SECONDS(1, 150, 5400),
    MILLISECONDS(0.001, 150_000, 5_400_000);

    private final double seconds;
    private final double least;
    private final double most;

    Unit(double seconds, double least, double most) {
      this.seconds = seconds;
      this.least = least;
      this.most = most;
    }
  }

  /** Times cut to the minute differ from a duration by up to this many seconds. */
  private static final int TOLERANCE = 120;

  private static final Pattern WITH_COLONS =
      Pattern.compile("(?:(\\d{1,4}) days?,? )?(\\d{1,5}):(\\d\\d):(\\d\\d)(?:\\.\\d+)?");
  private static final Pattern WITH_LETTERS =
      Pattern.compile(
          "(?=.)(?:(\\d{1,4})d ?)?(?:(\\d{1,5})h ?)?(?:(\\d{1,6})m(?:in)?\\.? ?)?"
              + "(?:(\\d{1,8})s(?:ec)?\\.?)?");

  private Durations() {}

  /** Returns the row's duration in seconds, or -1 if it or its unit is unknown. */
  static long seconds(TableRow row) {
    double seconds = seconds(row, Role.SECONDS, Unit.SECONDS);
    if (Double.isNaN(seconds)) {
      seconds = seconds(row, Role.MINUTES, Unit.MINUTES);
    }
    if (Double.isNaN(seconds)) {
      Unit unit = row.layout().durationUnit();
      seconds = unit == null ? spelt(row.get(Role.DURATION)) : seconds(row, Role.DURATION, unit);
    }
    return seconds >= 0 && seconds < Integer.MAX_VALUE ? Math.round(seconds) : -1;
  }

  /** In 12.345, minutes have decimals and smaller units have thousands. */
  private static double seconds(TableRow row, Role role, Unit unit) {
    String text = row.get(role);
    boolean grouped = unit != Unit.MINUTES || (row.separator() == ',' && text.contains(","));
    return unit.seconds * Cells.number(grouped ? Cells.ungrouped(text) : text);
  }

  /** Returns the only unit in which the column's middle value is a usual ride, if there is one. */
  static @Nullable Unit unitBySize(Column column) {
    double[] values =
        column.sample().stream().mapToDouble(Cells::number).filter(v -> v > 0).sorted().toArray();
    double median = values.length == 0 ? 0 : values[values.length / 2];
    return Stream.of(Unit.values())
        .filter(unit -> median >= unit.least && median <= unit.most)
        .findFirst()
        .orElse(null);
  }

  /** Returns whether the row's duration can mean about this many seconds. */
  static boolean agrees(TableRow row, long seconds) {
    long known = seconds(row);
    if (known >= 0) {
      return Math.abs(known - seconds) <= TOLERANCE;
    }
    double number = Cells.number(Cells.ungrouped(row.get(Role.DURATION)));
    for (Unit unit : Unit.values()) {
      if (Math.abs(number * unit.seconds - seconds) <= TOLERANCE) {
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
