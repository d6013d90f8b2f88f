package org.bikesim.scenarios.internal.read.time;

import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.SpeltDuration;
import org.bikesim.scenarios.internal.read.column.DurationUnit;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Reads a trip's duration column, whose unit the heading may not give. */
public final class Durations {
  /** Times cut to the minute differ from a duration by up to this many seconds. */
  private static final int TOLERANCE = 120;

  private Durations() {}

  /** Returns the row's duration in seconds, or -1 if it or its unit is unknown. */
  public static long seconds(TableRow row) {
    return seconds(row, row.layout().durationUnit());
  }

  /** As above, given the unit of a column whose heading names none. */
  static long seconds(TableRow row, @Nullable DurationUnit unit) {
    double seconds = seconds(row, Role.SECONDS, DurationUnit.SECONDS);
    if (Double.isNaN(seconds)) {
      seconds = seconds(row, Role.MINUTES, DurationUnit.MINUTES);
    }
    if (Double.isNaN(seconds)) {

      seconds =
          unit == null
              ? SpeltDuration.seconds(row.get(Role.DURATION))
              : seconds(row, Role.DURATION, unit);
    }
    return seconds >= 0 && seconds < Integer.MAX_VALUE ? Math.round(seconds) : -1;
  }

  /** In 12.345, minutes have decimals and smaller units have thousands. */
  private static double seconds(TableRow row, Role role, DurationUnit unit) {
    String text = row.get(role);
    boolean grouped =
        unit != DurationUnit.MINUTES || (row.separator() == ',' && text.contains(","));
    double amount = DurationUnit.amount(grouped ? Cells.ungrouped(text) : text);
    if (Double.isNaN(amount)) {
      long spelt = text.isEmpty() ? -1 : SpeltDuration.seconds(text);
      return spelt < 0 ? Double.NaN : spelt;
    }
    // Under a heading of minutes, 11:30 is eleven and a half.
    return role == Role.MINUTES && text.contains(":") ? amount : unit.seconds() * amount;
  }

  /** Returns whether the row's duration can mean about this many seconds. */
  public static boolean agrees(TableRow row, long seconds) {
    long known = seconds(row);
    if (known >= 0) {
      return Math.abs(known - seconds) <= TOLERANCE;
    }
    double number = Cells.number(Cells.ungrouped(row.get(Role.DURATION)));
    for (DurationUnit unit : DurationUnit.values()) {
      if (Math.abs(number * unit.seconds() - seconds) <= TOLERANCE) {
        return true;
      }
    }
    return false;
  }
}
