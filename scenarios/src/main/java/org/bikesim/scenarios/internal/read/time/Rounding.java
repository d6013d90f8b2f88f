package org.bikesim.scenarios.internal.read.time;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.cell.StampParser;
import org.bikesim.scenarios.internal.read.column.Column;
import org.bikesim.scenarios.internal.read.column.DurationUnit;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.DataTable;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.jspecify.annotations.Nullable;

/** The step to which an operator has rounded the times of a trip file, for its riders' privacy. */
public final class Rounding {
  private static final int HOUR = 3600;
  private static final int FINEST_STEP = 300;
  private static final int ROWS_EXAMINED = 5000;

  /** With no durations to contradict them, it takes this many whole hours to rule out chance. */
  private static final int CONVINCING_ROWS = 100;

  private final int step;
  private final @Nullable DurationUnit unit;
  private final boolean timed;

  /** A row's times of day in seconds, and its duration; -1 for those that it lacks. */
  private record Times(int start, int end, long duration) {
    boolean fallOn(int step) {
      return start % step == 0 && (end < 0 || end % step == 0);
    }

    long misfit() {
      long misfit = Math.floorMod(duration - (end - start), Stamp.DAY);
      return Math.min(misfit, Stamp.DAY - misfit);
    }
  }

  private Rounding(int step, @Nullable DurationUnit unit, boolean timed) {
    this.step = step;
    this.unit = unit;
    this.timed = timed;
  }

  /** Returns how the rows ahead are rounded, or null if their times are exact to the minute. */
  public static @Nullable Rounding of(DataTable table) {
    Column duration = table.layout().column(Role.DURATION);
    DurationUnit unit = table.layout().durationUnit();
    unit = unit == null && duration != null ? DurationUnit.bySize(duration) : unit;
    if (!times(table.peek(50), unit).stream().allMatch(row -> row.fallOn(FINEST_STEP))) {
      return null;
    }
    List<Times> rows = times(table.peek(ROWS_EXAMINED), unit);
    int step =
        IntStream.of(HOUR, 1800, 900, 600, FINEST_STEP)
            .filter(seconds -> rows.stream().allMatch(row -> row.fallOn(seconds)))
            .findFirst()
            .orElse(0);
    List<Times> both = rows.stream().filter(row -> row.end() >= 0 && row.duration() >= 0).toList();
    long disagree = both.stream().filter(row -> row.misfit() > 60).count();
    long withinStep = both.stream().filter(row -> row.misfit() <= step).count();
    if (step > 0 && 5 * disagree > both.size() && 10 * withinStep >= 8L * both.size()) {
      return new Rounding(step, unit, true);
    }
    boolean hourly =
        step == HOUR
            && rows.size() >= CONVINCING_ROWS
            && (rows.size() >= ROWS_EXAMINED / 2
                || rows.stream().map(Times::start).distinct().count() > 2);
    boolean timed = both.isEmpty() && rows.stream().anyMatch(row -> row.duration() >= 0);
    return hourly ? new Rounding(HOUR, unit, timed) : null;
  }

  private static List<Times> times(List<TableRow> rows, @Nullable DurationUnit unit) {
    List<Times> times = new ArrayList<>();
    for (TableRow row : rows) {
      Stamp start = row.stamp(Role.START, Role.START_CLOCK);
      Stamp end =
          row.layout().has(Role.END)
              ? row.stamp(Role.END, Role.END_CLOCK)
              : StampParser.parseClock(row.get(Role.END_CLOCK));
      if (start != null && start.clock() >= 0) {
        int ends = end == null ? -1 : Math.max(-1, end.clock());
        times.add(new Times(start.clock(), ends, Durations.seconds(row, unit)));
      }
    }
    return times;
  }

  public int stepSeconds() {
    return step;
  }

  /** Returns the row's exact duration in seconds, or -1. */
  public long duration(TableRow row) {
    return timed ? Durations.seconds(row, unit) : -1;
  }

  /** Returns what the user should know of a file that is rounded so. */
  public String warning(String file) {
    return "%s: times are rounded to %s, so starts are spread over it by --seed. %s"
        .formatted(
            file,
            step == HOUR ? "the hour" : "a step of " + step / 60 + " minutes",
            timed
                ? "Ride lengths come from the duration column."
                : "Ride lengths are rounded too; name a column that has them with --columns"
                    + " seconds=HEADING or minutes=HEADING.");
  }
}
