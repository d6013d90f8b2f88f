package org.bikesim.scenarios.internal.read.time;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.DataTable;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.jspecify.annotations.Nullable;

/** What a file's own dates prove about the order of day and month. */
final class DateOrderEvidence {
  /** Once this many rows have settled the matter, the rest are checked as they are read. */
  private static final int ENOUGH_ROWS = 20_000;

  private static final List<DateOrder> ORDERS = List.of(DateOrder.values());

  private final Map<DateOrder, Long> impossibleDates = new EnumMap<>(DateOrder.class);
  private final Map<DateOrder, Long> overnightSteps = new EnumMap<>(DateOrder.class);
  private final BitSet firstNumbers = new BitSet();
  private final BitSet lastNumbers = new BitSet();
  private boolean dashed;
  private boolean dayAndMonthDiffer;

  private DateOrderEvidence() {}

  /** Returns the order that the table's dates allow, or null if they allow several. */
  static @Nullable DateOrder decide(DataTable table) {
    return gather(table).verdict();
  }

  /** Returns the order only if the dates rule out the others, so that other files may follow it. */
  static @Nullable DateOrder prove(DataTable table) {
    DateOrderEvidence evidence = gather(table);
    return evidence.dayAndMonthDiffer ? evidence.verdict() : null;
  }

  private static DateOrderEvidence gather(DataTable table) {
    DateOrderEvidence evidence = new DateOrderEvidence();
    boolean trips = table.kind() == Kind.TRIPS;
    Stamp previous = null;
    for (long rows = 1; table.next(); rows++) {
      TableRow row = table.row();
      Stamp from = trips ? row.stamp(Role.START, Role.START_CLOCK) : previous;
      Stamp to = trips ? row.stamp(Role.END, Role.END_CLOCK) : row.stamp(Role.TIME, Role.CLOCK);
      evidence.add(from);
      evidence.add(to);
      if (from != null && to != null) {
        evidence.addStep(from, to, row);
      }
      previous = to;
      if (rows % ENOUGH_ROWS == 0 && evidence.dayAndMonthDiffer && evidence.verdict() != null) {
        break;
      }
    }
    return evidence;
  }

  private void add(@Nullable Stamp stamp) {
    if (stamp == null
        || !stamp.needsOrder()
        || ORDERS.stream().allMatch(order -> stamp.epochDay(order) == Stamp.NONE)) {
      return;
    }
    for (DateOrder order : ORDERS) {
      if (stamp.epochDay(order) == Stamp.NONE) {
        impossibleDates.merge(order, 1L, Long::sum);
      }
    }
    firstNumbers.set(stamp.first());
    lastNumbers.set(stamp.third());
    dashed |= stamp.form() == Stamp.Form.SHORT_DASHED;
    dayAndMonthDiffer |= stamp.first() != stamp.second();
  }

  /** A ride from 1/1 to 1/2 lasts a night in one order and a month in the other. */
  private void addStep(Stamp from, Stamp to, TableRow row) {
    for (DateOrder order : ORDERS) {
      if (from.epochDay(order) != Stamp.NONE
          && to.epochDay(order) != Stamp.NONE
          && to.epochDay(order) > from.epochDay(order)) {
        long seconds = to.seconds(order) - from.seconds(order);
        if (seconds < Stamp.DAY || Durations.agrees(row, seconds)) {
          overnightSteps.merge(order, 1L, Long::sum);
        }
      }
    }
  }

  private @Nullable DateOrder verdict() {
    List<DateOrder> open = new ArrayList<>(ORDERS);
    keepBest(open, order -> -impossibleDates.getOrDefault(order, 0L));
    long mostSteps =
        open.stream().mapToLong(o -> overnightSteps.getOrDefault(o, 0L)).max().orElse(0);
    open.removeIf(order -> 3 * overnightSteps.getOrDefault(order, 0L) < mostSteps);
    if (open.size() > 1 && open.contains(DateOrder.YMD)) {
      // Of a short date's outer numbers, the year is the one that changes less.
      int lead = firstNumbers.cardinality() - lastNumbers.cardinality();
      if (lead < 0) {
        return DateOrder.YMD;
      }
      if (lead > 0 || !dashed) {
        open.remove(DateOrder.YMD);
      }
    }
    boolean allAlike = !dayAndMonthDiffer && !open.contains(DateOrder.YMD);
    boolean mixed = impossibleDates.getOrDefault(open.get(0), 0L) > 0;
    // A file of mixed orders gets one of them, so that reading it names a line in the other.
    return open.size() == 1 || allAlike || mixed ? open.get(0) : null;
  }

  private static void keepBest(List<DateOrder> open, ToLongFunction<DateOrder> merit) {
    long best = open.stream().mapToLong(merit).max().orElse(0);
    open.removeIf(order -> merit.applyAsLong(order) < best);
  }
}
