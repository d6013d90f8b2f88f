package org.bikesim.scenarios.internal.read.time;

import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.SpeltDuration;
import org.bikesim.scenarios.internal.read.column.DurationUnit;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.TableRow;

/** Reads a trip's duration column, whose unit the heading may not give. */
public final class Durations {
  /** Times cut to the minute differ from a duration by up to this many seconds. */
  private static final int TOLERANCE = 120;

  private Durations() {}

  /** Returns the row's duration in seconds, or -1 if it or its unit is unknown. */
  public static long seconds(TableRow row) {
    double seconds = seconds(row, Role.SECONDS, DurationUnit.SECONDS);
    if (Double.isNaN(seconds)) {
      seconds = seconds(row, Role.MINUTES, DurationUnit.MINUTES);
    }
    if (Double.isNaN(seconds)) {
      DurationUnit unit = row.layout().durationUnit();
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
    return unit.seconds() * Cells.number(grouped ? Cells.ungrouped(text) : text);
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
