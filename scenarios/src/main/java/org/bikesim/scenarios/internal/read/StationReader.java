package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.ListedStation.Docks;
import org.bikesim.scenarios.internal.read.ListedStation.Labels;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.table.DataTable;
import org.bikesim.scenarios.internal.read.table.GbfsFeed;
import org.bikesim.scenarios.internal.read.table.Sources;
import org.bikesim.scenarios.internal.read.table.TableRow;
import org.jspecify.annotations.Nullable;

/** Reads station lists from tables and from GBFS station_information. */
public final class StationReader {
  /** The basis of a capacity that is the sum of a snapshot's counts. */
  public static final String BIKES_AND_FREE_DOCKS = "its bikes and free docks";

  private static final Pattern CLOSED =
      Pattern.compile(
          "closed|inactive|removed|retired|offline|stor(?:ed|age)|planned|decommissioned|disabled"
              + "|(?:notin|outof)service|ferme|cerrad|inactiv|geschlossen|^cls$");

  private StationReader() {}

  /** Hands over every row, usable or not, and returns how each file was read. */
  public static List<FileSummary> read(Path path, Reading reading, Consumer<ListedStation> rows) {
    List<FileSummary> files = new ArrayList<>();
    String chosen = reading.tables().mappedColumns().get(Role.ID);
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
          if (source instanceof DataTable table) {
            while (table.next()) {
              counted.accept(fromTable(table.row(), chosen != null));
            }
            reading.noteAxes(table.layout());
            table.layout().doubts().forEach(doubt -> reading.warn(table.name() + ": " + doubt));
          } else if (source instanceof GbfsFeed feed) {
            feed.entries().forEach(entry -> counted.accept(fromGbfs(entry, chosen)));
            if (chosen != null && feed.entries().stream().anyMatch(e -> e.station().has(chosen))) {
              reading.tables().foundColumn().accept(Role.ID);
            }
          }
          files.add(new FileSummary(source.name(), count[0] - before, source.headings(), null));
        });
    reading.finish(Kind.STATIONS);
    return files;
  }

  private static ListedStation fromTable(TableRow row, boolean idIsChosen) {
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
    String id = idOrName(row.get(Role.ID), name);
    Labels labels =
        new Labels(
            id,
            row.get(Role.SHORT_NAME),
            row.unusedIds(),
            idIsChosen ? id : "",
            name,
            row.unusedNames());
    Docks docks =
        new Docks(
            row.sum(Role.CAPACITY, Role.MORE_CAPACITY),
            row.sum(Role.BIKES) < 0 || row.sum(Role.FREE_DOCKS) < 0
                ? -1
                : row.sum(Role.BIKES, Role.FREE_DOCKS, Role.BROKEN_BIKES, Role.BROKEN_DOCKS),
            BIKES_AND_FREE_DOCKS,
            Cells.isYes(row.get(Role.VIRTUAL)) || Cells.meansVirtual(row.get(Role.VIRTUAL)),
            Cells.isYes(row.get(Role.VALET)));
    boolean closed = inverted ? Cells.isYes(state) : meansClosed(state);
    return new ListedStation(labels, place, docks, closed, row.line());
  }

  /**
   * The scenario keeps station_id whichever field the trips use, since the feed's status needs it.
   */
  private static ListedStation fromGbfs(GbfsFeed.Entry entry, @Nullable String chosenField) {
    String name = entry.text("name");
    Labels labels =
        new Labels(
            idOrName(entry.text("station_id"), name),
            entry.text("short_name"),
            Stream.of("legacy_id", "external_id", "stationCode")
                .map(entry::text)
                .filter(id -> !id.isEmpty())
                .toList(),
            chosenField == null ? "" : entry.text(chosenField),
            name,
            entry.texts("name"));

    Docks docks =
        new Docks(
            Cells.count(entry.text("capacity")),
            entry.capacityByType(),
            "the counts by vehicle type",
            Cells.isYes(entry.text("is_virtual_station"))
                || (entry.station().hasNonNull("station_area")
                    && !Cells.isNo(entry.text("is_virtual_station"))),
            Cells.isYes(entry.text("is_valet_station")));
    Place place = Place.of(Cells.number(entry.text("lat")), Cells.number(entry.text("lon")));
    boolean closed = Cells.isNo(entry.text("is_installed"));
    return new ListedStation(labels, place, docks, closed, entry.asLine());
  }

  private static String idOrName(String id, String name) {
    return id.isEmpty() ? name : Cells.tidyId(id);
  }

  static boolean meansClosed(String state) {
    return !state.isEmpty() && (Cells.isNo(state) || CLOSED.matcher(Cells.fold(state)).find());
  }
}
