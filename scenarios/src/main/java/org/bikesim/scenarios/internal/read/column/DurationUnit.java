package org.bikesim.scenarios.internal.read.column;

import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.SpeltDuration;
import org.jspecify.annotations.Nullable;

/** A unit of a duration column, with the sizes that only a typical ride in that unit has. */
public enum DurationUnit {
  MINUTES(60, 3, 60),
  SECONDS(1, 150, 5400),
  MILLISECONDS(0.001, 150_000, 5_400_000);

  private final double seconds;
  private final double least;
  private final double most;

  DurationUnit(double seconds, double least, double most) {
    this.seconds = seconds;
    this.least = least;
    this.most = most;
  }

  public double seconds() {
    return seconds;
  }

  /** Returns a cell's number. 11:30 is 690 of the smaller unit, be that minutes or seconds. */
  public static double amount(String cell) {
    int colon = cell.length() - 3;
    return cell.indexOf(':') == colon && colon > 0
        ? 60 * Cells.number(cell.substring(0, colon)) + Cells.number(cell.substring(colon + 1))
        : Cells.number(cell);
  }

  /** Returns whether most values read like 00:11:30, and are too short to be times of day. */
  static boolean holdsSpeltRides(Column column) {
    return 2
            * column.sample().stream()
                .mapToLong(SpeltDuration::seconds)
                .filter(s -> s > 0 && s <= SECONDS.most)
                .count()
        > column.sample().size();
  }

  /** Returns the only unit in which the column's middle value is a usual ride, if there is one. */
  public static @Nullable DurationUnit bySize(Column column) {
    double[] values =
        column.sample().stream()
            .mapToDouble(DurationUnit::amount)
            .filter(v -> v > 0)
            .sorted()
            .toArray();
    double median = values.length == 0 ? 0 : values[values.length / 2];
    return Stream.of(values())
        .filter(unit -> median >= unit.least && median <= unit.most)
        .findFirst()
        .orElse(null);
  }
}
