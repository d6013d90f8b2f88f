package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.table.CsvTable;
import org.bikesim.scenarios.internal.read.table.GbfsFeed;
import org.bikesim.scenarios.internal.read.table.Sources;
import org.bikesim.scenarios.internal.read.table.TableRow;

/** Reads station lists from CSV and from GBFS station_information. */
public final class StationReader {
  private static final Pattern CLOSED =
      Pattern.compile(
          "closed|inactive|removed|retired|offline|stor(?:ed|age)|planned|decommissioned|disabled"
              + "|(?:notin|outof)service|ferme|cerrad|inactiv|geschlossen");

  private StationReader() {}

  /** Hands over every row, usable or not, and returns how each file was read. */
  public static List<FileSummary> read(Path path, Reading reading, Consumer<ListedStation> rows) {
    List<FileSummary> files = new ArrayList<>();
    long[] count = {0};
    Consumer<ListedStation> counted =
        station -> {
          if (++count[0] > ReadLimits.STATION_ROWS) {
            throw new BadInputException(
                "%s is beyond the limit of %d rows for a station list."
                    .formatted(path, ReadLimits.STATION_ROWS));
          }
          rows.accept(station);
        };
    Sources.forEach(
        List.of(path),
        List.of(Kind.STATIONS),
        reading.tables(),
        source -> {
          long before = count[0];
          if (source instanceof CsvTable table) {
            while (table.next()) {
              counted.accept(fromCsv(table.row()));
            }
          } else if (source instanceof GbfsFeed feed) {
            feed.entries().forEach(entry -> counted.accept(fromGbfs(entry)));
          }
          files.add(new FileSummary(source.name(), count[0] - before, source.headings(), null));
        });
    reading.checkColumnsWereFound(Kind.STATIONS);
    return files;
  }

  private static ListedStation fromCsv(TableRow row) {
    String name = row.get(Role.NAME);
    String state = row.get(Role.STATE);
    boolean inverted =
        row.layout().says(Role.STATE, Meaning.CLOSED) && (Cells.isYes(state) || Cells.isNo(state));
    Place place = row.place(Role.LAT, Role.LON, Role.POSITION);
    if (row.hasSplitDecimals(Role.LAT, Role.LON)) {
      throw new BadInputException(
          row.line().where()
              + ": the row has more fields than the header, since commas mark its decimals too."
              + " Save the file with semicolons or decimal points.");
    }
    if (row.isShifted(Role.ID, Role.LAT, Role.LON, Role.CAPACITY)) {
      throw new BadInputException(
          row.line().where()
              + ": the row has more fields than the header, and text where a number belongs. Put"
              + " quotes around the name.");
    }
    return new ListedStation(
        idOrName(row.get(Role.ID), name),
        row.get(Role.SHORT_NAME),
        List.of(),
        name,
        row.unusedNames(),
        place,
        Cells.count(row.get(Role.CAPACITY)),
        -1,
        inverted ? Cells.isYes(state) : meansClosed(state),
        Cells.isYes(row.get(Role.VIRTUAL)) || Cells.meansVirtual(row.get(Role.VIRTUAL)),
        row.line());
  }

  private static ListedStation fromGbfs(GbfsFeed.Entry entry) {
    String name = entry.text("name");
    return new ListedStation(
        idOrName(entry.text("station_id"), name),
        entry.text("short_name"),
        Stream.of("legacy_id", "external_id", "stationCode")
            .map(entry::text)
            .filter(id -> !id.isEmpty())
            .toList(),
        name,
        entry.texts("name"),
        Place.of(Cells.number(entry.text("lat")), Cells.number(entry.text("lon"))),
        Cells.count(entry.text("capacity")),
        entry.capacityByType(),
        Cells.isNo(entry.text("is_installed")),
        Cells.isYes(entry.text("is_virtual_station"))
            || (entry.station().hasNonNull("station_area")
                && !Cells.isNo(entry.text("is_virtual_station"))),
        entry.asLine());
  }

  private static String idOrName(String id, String name) {
    return id.isEmpty() ? name : Cells.tidyId(id);
  }

  static boolean meansClosed(String state) {
    return !state.isEmpty() && (Cells.isNo(state) || CLOSED.matcher(Cells.fold(state)).find());
  }
}
