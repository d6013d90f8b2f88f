package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads station lists from CSV and from GBFS station_information. */
public final class StationReader {
  private static final Pattern DEGREES = Pattern.compile("-?\\d{1,3}\\.\\d+");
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
          if (++count[0] > Limits.STATION_ROWS) {
            throw new BadInputException(
                "%s is beyond the limit of %d rows for a station list."
                    .formatted(path, Limits.STATION_ROWS));
          }
          rows.accept(station);
        };
    Sources.forEach(
        List.of(path),
        List.of(Kind.STATIONS),
        reading,
        source -> {
          long before = count[0];
          if (source instanceof CsvTable table) {
            while (table.next()) {
              counted.accept(fromCsv(table));
            }
          } else if (source instanceof GbfsFeed feed) {
            feed.entries().forEach(entry -> counted.accept(fromGbfs(entry)));
          }
          files.add(new FileSummary(source.name(), count[0] - before, source.headings(), null));
        });
    reading.checkColumnsWereFound(Kind.STATIONS);
    return files;
  }

  private static ListedStation fromCsv(CsvTable row) {
    String name = row.get(Role.NAME);
    Place place =
        row.layout().has(Role.POSITION)
            ? position(row.get(Role.POSITION))
            : Place.of(Cells.number(row.get(Role.LAT)), Cells.number(row.get(Role.LON)));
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
        meansClosed(row.get(Role.STATE)),
        Cells.isYes(row.get(Role.VIRTUAL)),
        row.line());
  }

  private static ListedStation fromGbfs(GbfsFeed.Entry entry) {
    String name = entry.text("name");
    return new ListedStation(
        idOrName(entry.text("station_id"), name),
        entry.text("short_name"),
        Stream.of("legacy_id", "external_id").map(entry::text).filter(id -> !id.isEmpty()).toList(),
        name,
        entry.texts("name"),
        Place.of(Cells.number(entry.text("lat")), Cells.number(entry.text("lon"))),
        Cells.count(entry.text("capacity")),
        Cells.isNo(entry.text("is_installed")),
        Cells.isYes(entry.text("is_virtual_station")),
        entry.asLine());
  }

  private static String idOrName(String id, String name) {
    return id.isEmpty() ? name : Cells.tidyId(id);
  }

  static boolean meansClosed(String state) {
    return !state.isEmpty() && (Cells.isNo(state) || CLOSED.matcher(Cells.fold(state)).find());
  }

  /** Reads "lat, lon" in one cell. WKT and GeoJSON points have the longitude first. */
  static @Nullable Place position(String cell) {
    double[] numbers =
        DEGREES
            .matcher(cell)
            .results()
            .map(MatchResult::group)
            .mapToDouble(Cells::number)
            .toArray();
    if (numbers.length != 2) {
      return null;
    }
    int lat = cell.toLowerCase(Locale.ROOT).contains("point") ? 1 : 0;
    return Place.of(numbers[lat], numbers[1 - lat]);
  }
}
