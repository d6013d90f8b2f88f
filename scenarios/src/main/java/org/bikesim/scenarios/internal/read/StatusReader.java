package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.DateOrder;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.cell.StampParser;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.table.DataTable;
import org.bikesim.scenarios.internal.read.table.GbfsFeed;
import org.bikesim.scenarios.internal.read.table.Sources;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.bikesim.scenarios.internal.read.time.DateOrders;
import org.bikesim.scenarios.internal.read.time.FileClock;
import org.bikesim.scenarios.internal.read.time.FileClock.Moment;
import org.jspecify.annotations.Nullable;

/** Streams station status from tables and from GBFS station_status snapshots. */
public final class StatusReader {
  private StatusReader() {}

  /** Hands over every row, usable or not, and returns how each file was read. */
  public static List<FileSummary> read(
      List<Path> paths, Reading reading, Consumer<StatusRow> rows) {
    return read(paths, List.of(), reading, rows);
  }

  /** Reads likewise, with further places in which the feed's vehicle_types may lie. */
  public static List<FileSummary> read(
      List<Path> given, List<Path> feeds, Reading reading, Consumer<StatusRow> rows) {
    VehicleTypes types =
        VehicleTypes.near(Stream.concat(given.stream(), feeds.stream()).toList(), reading::warn);
    List<Path> others =
        given.stream().filter(path -> !VehicleTypes.isNamedBy(path.toString())).toList();
    List<Path> paths = others.isEmpty() ? given : others;
    List<FileSummary> files = new ArrayList<>();
    DateOrders orders = new DateOrders(paths, reading.tables(), reading.clocks());
    Sources.forEach(
        paths,
        List.of(Kind.STATUS),
        reading.tables(),
        source -> {
          FileClock clock = new FileClock(source.name(), reading.clocks());
          long count = 0;
          if (source instanceof DataTable table) {
            Set<String> undated = new HashSet<>();
            for (; table.next(); count++) {
              TableRow row = table.row();
              long time =
                  row.layout().has(Role.TIME)
                      ? local(clock.read(table, Role.TIME, Role.CLOCK, orders))
                      : onceEach(row, undated);
              rows.accept(fromTable(row, time));
            }
            clock.finish();
          } else if (source instanceof GbfsFeed feed) {
            feed.entries().forEach(entry -> rows.accept(fromGbfs(entry, clock, types)));
            count = feed.entries().size();
          }
          files.add(new FileSummary(source.name(), count, source.headings(), clock.order()));
        });
    reading.finish(Kind.STATUS);
    return files;
  }

  private static long local(@Nullable Moment time) {
    return time == null ? TripRow.UNKNOWN : time.local();
  }

  /** A table with no time can be a snapshot, but not a history. */
  private static long onceEach(TableRow row, Set<String> seen) {
    String station = row.get(Role.STATION) + row.get(Role.STATION_NAME);
    if (!station.isEmpty() && (!seen.add(station) || seen.size() > ReadLimits.STATION_ROWS)) {
      throw new BadInputException(
          row.line().where()
              + ": this is a history, but no column of times was found. Name it with --columns"
              + " time=HEADING.");
    }
    return StatusRow.UNDATED;
  }

  private static StatusRow fromTable(TableRow row, long time) {
    boolean installed = !Cells.isNo(row.get(Role.INSTALLED));
    boolean renting = !StationReader.meansClosed(row.get(Role.RENTING)) && installed;
    boolean returning =
        row.get(Role.RETURNING).isEmpty()
            ? renting
            : installed && !StationReader.meansClosed(row.get(Role.RETURNING));
    return new StatusRow(
        row.get(Role.STATION),
        row.get(Role.STATION_NAME),
        time,
        0,
        Cells.count(row.get(Role.BIKES)),
        row.sum(Role.EBIKES),
        Math.max(0, row.sum(Role.BROKEN_BIKES)),
        row.sum(Role.FREE_DOCKS),
        Math.max(0, row.sum(Role.BROKEN_BIKES, Role.BROKEN_DOCKS)),
        renting,
        returning,
        row::line);
  }

  /** Returns the seconds since 1970, or -1. */
  private static long utc(@Nullable Stamp stamp) {
    if (stamp == null || stamp.epochDay(DateOrder.YMD) == Stamp.NONE) {
      return -1;
    }
    return stamp.seconds(DateOrder.YMD) - (stamp.offset() == Stamp.NONE ? 0 : stamp.offset());
  }

  /** The feed's time counts: many stations report only when their stock changes. */
  private static StatusRow fromGbfs(GbfsFeed.Entry entry, FileClock clock, VehicleTypes types) {
    String written =
        entry.lastUpdated().isEmpty() ? entry.text("last_reported") : entry.lastUpdated();
    Stamp stamp = StampParser.parse(written);
    Moment time = stamp == null || stamp.needsOrder() ? null : clock.place(stamp, entry::asLine);
    long updated = utc(stamp);
    long reported = utc(StampParser.parse(entry.text("last_reported")));
    long silence = updated < 0 || reported < 0 ? 0 : Math.max(0, updated - reported);
    boolean installed = !Cells.isNo(entry.text("is_installed"));
    boolean renting = installed && !Cells.isNo(entry.text("is_renting"));
    return new StatusRow(
        entry.text("station_id"),
        "",
        local(time),
        silence,
        Cells.count(entry.bikes()),
        types.ebikesAt(entry.station()),
        entry.brokenBikes(),
        Cells.count(entry.text("num_docks_available")),
        entry.docksOutOfUse(),
        renting,
        installed && !Cells.isNo(entry.text("is_returning")),
        entry::asLine);
  }
}
