package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.cell.StampParser;
import org.bikesim.scenarios.internal.read.column.Column;
import org.bikesim.scenarios.internal.read.column.DurationUnit;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.DataTable;
import org.bikesim.scenarios.internal.read.table.Sources;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.bikesim.scenarios.internal.read.time.ClockChecks;
import org.bikesim.scenarios.internal.read.time.DateOrders;
import org.bikesim.scenarios.internal.read.time.Durations;
import org.bikesim.scenarios.internal.read.time.FileClock;
import org.bikesim.scenarios.internal.read.time.FileClock.Moment;
import org.bikesim.scenarios.internal.read.time.Rounding;
import org.jspecify.annotations.Nullable;

/** Streams the rows of trip files. */
public final class TripReader {
  private static final int HOUR = 3600;

  /** Midnight in any zone falls on one in every other. */
  private static final int QUARTER_HOUR = 900;

  private static final Set<Month> CLOCKS_GO_BACK =
      Set.of(Month.APRIL, Month.OCTOBER, Month.NOVEMBER);

  private final DataTable table;
  private final Reading reading;
  private final DateOrders orders;
  private final FileClock clock;
  private final @Nullable Rounding rounding;

  private TripReader(DataTable table, Reading reading, DateOrders orders) {
    this.table = table;
    this.reading = reading;
    this.orders = orders;
    this.clock = new FileClock(table.name(), reading.clocks());
    this.rounding = Rounding.of(table);
  }

  /**
   * Hands over every data row, usable or not, and returns how each file was read.
   *
   * @param prepare runs on each row as it is parsed
   * @param rows receives the results in order on another thread, and must leave the reading alone
   */
  public static <T> List<FileSummary> read(
      List<Path> paths, Reading reading, Function<TripRow, T> prepare, Consumer<T> rows) {
    List<FileSummary> files = new ArrayList<>();
    DateOrders orders = new DateOrders(paths, reading.tables(), reading.clocks());
    NonCustomers others = new NonCustomers(reading.options().filter());
    ReadAhead.run(
        ahead ->
            Sources.forEach(
                paths,
                List.of(Kind.TRIPS),
                reading.tables(),
                source ->
                    files.add(
                        new TripReader((DataTable) source, reading, orders)
                            .readAll(files.size(), others, ahead))),
        prepare,
        rows);
    reading.finish(Kind.TRIPS);
    others.finish(reading);
    return files;
  }

  private FileSummary readAll(int fileNumber, NonCustomers others, Consumer<TripRow> rows) {
    ClockChecks checks = new ClockChecks();
    long count = 0;
    for (; table.next(); count++) {
      TableRow row = table.row();
      Moment start = clock.read(table, Role.START, Role.START_CLOCK, orders);
      TripRow trip;
      if (start == null) {
        trip = new TripRow(row, fileNumber, TripRow.UNKNOWN, TripRow.UNKNOWN);
      } else {
        checks.add(start.local());
        trip = trip(row, fileNumber, start);
      }
      trip.filterOut(others.judge(trip, row, rounding == null || rounding.duration(row) >= 0));
      rows.accept(trip);
    }
    clock.finish();
    reading.noteAxes(table.layout());
    checks.warn(table.name(), rounding != null, reading::warn);
    warnOfInferences();
    return new FileSummary(table.name(), count, table.headings(), clock.order());
  }

  private TripRow trip(TableRow row, int fileNumber, Moment start) {
    long written = rideSeconds(start);
    if (rounding == null || start.local() % 300 != 0) {
      return new TripRow(row, fileNumber, start.local(), written);
    }
    long exact = rounding.duration(row);
    TripRow trip = new TripRow(row, fileNumber, start.local(), exact < 0 ? written : exact);
    // A ride of ten minutes that ends in the next hour began in the last ten of this one.
    int step = rounding.stepSeconds();
    long overrun =
        exact < 0 || written < 0 || Math.abs(written - exact) >= step ? 0 : written - exact;
    trip.blur((int) Math.max(0, overrun), (int) (step - Math.abs(overrun)));
    return trip;
  }

  private void warnOfInferences() {
    if (rounding != null) {
      reading.warn(rounding.warning(table.name()));
    }
    if (table.layout().isInferred()) {
      reading.warn(
          "%s has unfamiliar headings, which were read as %s. If that is wrong, pass --columns."
              .formatted(table.name(), table.headings()));
    }
    DurationUnit unit = table.layout().durationUnit();
    if (unit != null && !table.layout().says(Role.DURATION, Meaning.MILLIS)) {
      reading.warn(
          "%s has no end times. By their size, its durations are taken to be in %s; if not, pass --columns seconds=HEADING or minutes=HEADING."
              .formatted(table.name(), unit.name().toLowerCase(Locale.ROOT)));
    }
  }

  private long rideSeconds(Moment start) {
    Moment end = clock.read(table, Role.END, Role.END_CLOCK, orders);
    if (end == null || (end.local() % QUARTER_HOUR == 0 && endsOnBareDate())) {
      end = endFromClockAlone(start);
    }
    if (end == null) {
      long duration = Durations.seconds(table.row());
      return duration < 0 ? TripRow.UNKNOWN : duration;
    }
    long seconds = clock.between(start, end);
    return clock.knowsOffsets(start, end) ? seconds : allowingForClockChange(start, seconds);
  }

  /** An end date with no time is midnight only where other rows of the column have times. */
  private boolean endsOnBareDate() {
    Column end = table.layout().column(Role.END);
    Stamp stamp = table.row().stamp(Role.END, Role.END_CLOCK);
    return end != null && stamp != null && stamp.clock() == Stamp.NONE && !end.hasClockFrom(0);
  }

  private @Nullable Moment endFromClockAlone(Moment start) {
    Stamp end =
        table.layout().has(Role.END)
            ? null
            : StampParser.parseClock(table.row().get(Role.END_CLOCK));
    if (end == null || end.clock() == Stamp.NONE) {
      return null;
    }
    Stamp written = table.row().stamp(Role.START, Role.START_CLOCK);
    int opens = written == null ? 0 : Math.max(0, written.clock());
    return new Moment(
        start.local() + Math.floorMod(end.clock() - opens, Stamp.DAY), start.offset());
  }

  /** With no zone, only the duration column can show that the clocks changed during a ride. */
  private long allowingForClockChange(Moment start, long onTheClock) {
    LocalDateTime smallHours = FileClock.dateTime(start.local() + 2 * HOUR);
    if (smallHours.getHour() > 5 || smallHours.getDayOfWeek() != DayOfWeek.SUNDAY) {
      return onTheClock;
    }
    if (onTheClock < 0 || !Durations.agrees(table.row(), onTheClock)) {
      for (long seconds : new long[] {onTheClock + HOUR, onTheClock - HOUR}) {
        if (seconds >= 0 && Durations.agrees(table.row(), seconds)) {
          return seconds;
        }
      }
    }
    if (onTheClock < -60 && onTheClock > -HOUR && CLOCKS_GO_BACK.contains(smallHours.getMonth())) {
      reading.warn(
          "Trips early on Sunday %s end before they start. If the clocks went back, --zone keeps them."
              .formatted(smallHours.toLocalDate()));
    }
    return onTheClock;
  }
}
