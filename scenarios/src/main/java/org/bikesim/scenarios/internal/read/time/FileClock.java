package org.bikesim.scenarios.internal.read.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.function.Supplier;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.column.Layout;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.DataTable;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Turns one file's stamps into the time on the city's clocks. */
public final class FileClock {
  /**
   * A stamp placed in time.
   *
   * @param local seconds since 1970 on the city's clocks
   * @param offset how far those are ahead of UTC, or {@link Stamp#NONE} if the stamp does not say
   */
  public record Moment(long local, int offset) {}

  private final String file;
  private final ClockOptions options;
  private final SwapEvidence swaps = new SwapEvidence();
  private final @Nullable ZoneRules rules;
  private @Nullable DateOrder order;

  private boolean swapsBack;

  public FileClock(String file, ClockOptions options) {
    this.file = file;
    this.swapsBack = options.swappedFiles().contains(file);
    this.options = options;
    ZoneId zone = options.zone();
    this.rules = zone == null ? null : zone.getRules();
  }

  /** Returns the order that the file's dates were read in. */
  public DateOrder order() {
    return order == null ? DateOrder.YMD : order;
  }

  /** Returns the time in the table's current row, or null if it cannot be read. */
  public @Nullable Moment read(DataTable table, Role date, Role clock, DateOrders orders) {
    TableRow row = table.row();
    Stamp stamp = row.stamp(date, clock);
    if (stamp == null) {
      return null;
    }
    if (stamp.needsOrder()) {
      if (order == null) {
        order = orders.of(table, row.get(date));
      }
      if (stamp.epochDay(order) == Stamp.NONE) {
        changeOrder(stamp, row, date);
      }
    }
    int day = stamp.epochDay(order());
    if (day == Stamp.NONE) {
      return null;
    }
    swaps.add(day);
    if (stamp.offset() == Stamp.NONE
        && (options.assumeUtc() || saysUtc(table.layout(), date, clock))) {
      stamp = stamp.withTime(stamp.clock(), 0);
    }
    return place(stamp, swapsBack ? SwapEvidence.swapped(day) : day, row::line);
  }

  /** Reports on the file's dates together, once all are read. */
  public void finish() {
    String fault = file + ": day and month %s swapped on days 1 to 12, as a spreadsheet does. %s";
    if (swapsBack) {
      options
          .warn()
          .accept(fault.formatted("were", "They are swapped back, unless you pass --date-order."));
    } else if (swaps.isConvincing() && options.dateOrder() != null) {
      options.warn().accept(fault.formatted("seem", "Without --date-order they are swapped back."));
    } else if (swaps.isConvincing()) {
      options.foundSwapped().accept(file);
    }
  }

  private static boolean saysUtc(Layout layout, Role date, Role clock) {
    return layout.says(date, Meaning.UTC) || layout.says(clock, Meaning.UTC);
  }

  /** Until a day after the 12th has proved the order, one in another order shows a swap. */
  private void changeOrder(Stamp stamp, TableRow row, Role date) {
    for (DateOrder other : new DateOrder[] {DateOrder.DMY, DateOrder.MDY}) {
      if (stamp.epochDay(other) != Stamp.NONE) {
        if (options.dateOrder() == null && !swaps.provesOrder() && !swapsBack) {
          order = other;
          swapsBack = true;
          return;
        }
        String remedy =
            options.dateOrder() == null
                ? ", as other dates in the file are. No --date-order fits both; mend the file."
                : ". Pass --date-order " + other + ".";
        throw new BadInputException(
            "%s: \"%s\" is not %s%s"
                .formatted(row.line().where(), row.get(date), order().inWords, remedy));
      }
    }
  }

  /** Returns the stamp in local time, or null if there is no such date. */
  public @Nullable Moment place(Stamp stamp, Supplier<Line> line) {
    int day = stamp.epochDay(order());
    return day == Stamp.NONE ? null : place(stamp, day, line);
  }

  private Moment place(Stamp stamp, int epochDay, Supplier<Line> line) {
    long written = (long) epochDay * Stamp.DAY + Math.max(0, stamp.clock());
    if (rules == null && stamp.offset() == 0 && options.needsLocalTime()) {
      throw new BadInputException(
          line.get().where()
              + ": times are in UTC, which would shift the peak hours. Pass the city's time zone,"
              + " such as --zone Europe/Oslo.");
    }
    if (rules == null || stamp.offset() == Stamp.NONE) {
      return new Moment(written, stamp.offset());
    }
    long utc = written - stamp.offset();
    int offset = rules.getOffset(Instant.ofEpochSecond(utc)).getTotalSeconds();
    return new Moment(utc + offset, offset);
  }

  /** Returns whether {@link #between} allows for a change of the clocks. */
  public boolean knowsOffsets(Moment start, Moment end) {
    return rules != null || (start.offset() != Stamp.NONE && end.offset() != Stamp.NONE);
  }

  /** Returns the seconds that passed. In an hour that comes twice, the shortest ride is meant. */
  public long between(Moment start, Moment end) {
    long onTheClock = end.local() - start.local();
    if (start.offset() != Stamp.NONE && end.offset() != Stamp.NONE) {
      return onTheClock + start.offset() - end.offset();
    }
    if (rules == null) {
      return onTheClock;
    }
    long shortest = Long.MAX_VALUE;
    for (ZoneOffset from : rules.getValidOffsets(dateTime(start.local()))) {
      for (ZoneOffset to : rules.getValidOffsets(dateTime(end.local()))) {
        long seconds = onTheClock + from.getTotalSeconds() - to.getTotalSeconds();
        shortest = seconds >= 0 ? Math.min(shortest, seconds) : shortest;
      }
    }
    return shortest == Long.MAX_VALUE ? onTheClock : shortest;
  }

  public static LocalDateTime dateTime(long local) {
    return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
  }
}
