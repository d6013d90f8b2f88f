package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.cell.StampParser;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.table.CsvTable;
import org.bikesim.scenarios.internal.read.table.GbfsFeed;
import org.bikesim.scenarios.internal.read.table.Sources;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.bikesim.scenarios.internal.read.time.DateOrders;
import org.bikesim.scenarios.internal.read.time.FileClock;
import org.bikesim.scenarios.internal.read.time.FileClock.Moment;
import org.jspecify.annotations.Nullable;

/** Streams station status from CSV histories and from GBFS station_status snapshots. */
public final class StatusReader {
  private StatusReader() {}

  /** Hands over every row, usable or not, and returns how each file was read. */
  public static List<FileSummary> read(
      List<Path> paths, Reading reading, Consumer<StatusRow> rows) {
    List<FileSummary> files = new ArrayList<>();
    DateOrders orders = new DateOrders(paths, reading.tables(), reading.clocks());
    Sources.forEach(
        paths,
        List.of(Kind.STATUS),
        reading.tables(),
        source -> {
          FileClock clock = new FileClock(reading.clocks());
          long count = 0;
          if (source instanceof CsvTable table) {
            for (; table.next(); count++) {
              rows.accept(fromCsv(table.row(), clock.read(table, Role.TIME, Role.CLOCK, orders)));
            }
          } else if (source instanceof GbfsFeed feed) {
            feed.entries().forEach(entry -> rows.accept(fromGbfs(entry, clock)));
            count = feed.entries().size();
          }
          files.add(new FileSummary(source.name(), count, source.headings(), clock.order()));
        });
    reading.checkColumnsWereFound(Kind.STATUS);
    return files;
  }

  private static StatusRow fromCsv(TableRow row, @Nullable Moment time) {
    boolean installed = !Cells.isNo(row.get(Role.INSTALLED));
    boolean renting = !StationReader.meansClosed(row.get(Role.RENTING)) && installed;
    boolean returning =
        row.get(Role.RETURNING).isEmpty()
            ? renting
            : installed && !StationReader.meansClosed(row.get(Role.RETURNING));
    return new StatusRow(
        row.get(Role.STATION),
        row.get(Role.STATION_NAME),
        time == null ? TripRow.UNKNOWN : time.local(),
        Cells.count(row.get(Role.BIKES)),
        Cells.count(row.get(Role.FREE_DOCKS)),
        0,
        renting,
        returning,
        row::line);
  }

  /** The feed's time counts: many stations report only when their stock changes. */
  private static StatusRow fromGbfs(GbfsFeed.Entry entry, FileClock clock) {
    String written =
        entry.lastUpdated().isEmpty() ? entry.text("last_reported") : entry.lastUpdated();
    Stamp stamp = StampParser.parse(written);
    Moment time = stamp == null || stamp.needsOrder() ? null : clock.place(stamp, entry::asLine);
    boolean installed = !Cells.isNo(entry.text("is_installed"));
    boolean renting = installed && !Cells.isNo(entry.text("is_renting"));
    return new StatusRow(
        entry.text("station_id"),
        "",
        time == null ? TripRow.UNKNOWN : time.local(),
        Cells.count(entry.bikes()),
        Cells.count(entry.text("num_docks_available")),
        entry.docksOutOfUse(),
        renting,
        installed && !Cells.isNo(entry.text("is_returning")),
        entry::asLine);
  }
}
