package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.Reading;

/** The network, and which of its stations each mention in the files means. */
final class City {
  static final int MOST_STATIONS = 5000;

  private final List<ListedStation> list;
  private final List<FileSummary> files;
  private final StationJoin tripJoin;
  private final Sites sites;

  City(
      List<ListedStation> listed,
      List<FileSummary> files,
      List<Mention> mentions,
      StationOptions options,
      Reading reading) {

    this.files = files;
    list = new ArrayList<>(Coordinates.mend(listed, mentions, reading));
    if (options.file() == null || options.addUnlisted()) {
      StationJoin join = StationJoin.ofTrips(List.copyOf(list), mentions);
      list.addAll(UnlistedStations.from(mentions.stream().filter(m -> join.rowOf(m) < 0).toList()));
    }
    tripJoin = StationJoin.ofTrips(list, mentions);
    if (tripJoin.joinedBy().isEmpty()) {
      throw noMatch(mentions, options);
    }
    tripJoin.rival().ifPresent(rival -> report(rival, reading));
    if (!tripJoin.renamed().isEmpty()) {
      reading.warn(
          "Taken for renamed, since the trips place them where another stands: %s."
              .formatted(Phrases.stations(new LinkedHashSet<>(tripJoin.renamed()))));
    }
    sites = new Sites(list, mentions, tripJoin, options, reading);
    if (sites.stations().size() > MOST_STATIONS) {
      throw new BadInputException(
          "There are %d stations, and the limit is %d. Keep a part of them with --area."
              .formatted(sites.stations().size(), MOST_STATIONS));
    }
    warnOfUnlisted(mentions, reading);
  }

  private BadInputException noMatch(List<Mention> mentions, StationOptions options) {
    double km = tripJoin.kmToMatchingIds();
    if (km > 1) {
      return new BadInputException(
          String.format(
              Locale.ROOT,
              "The trips' station ids are in %s, but its stations lie about %,.0f km from the trips'"
                  + " coordinates. Is it the list of another city?",
              options.file(),
              km));
    }
    boolean byName = mentions.stream().allMatch(mention -> mention.id.isEmpty());
    return new BadInputException(
        "No trip matches a station of %s by id, short name or name. Trips name %s; the list has %s."
            .formatted(
                options.file(),
                Phrases.stations(mentions.stream().map(Mention::label).distinct().toList()),
                Phrases.stations(
                    list.stream()
                        .map(row -> byName && !row.name().isEmpty() ? row.name() : row.id())
                        .toList())));
  }

  private void report(StationJoin.Rival rival, Reading reading) {
    String first = heading(rival.keys().get(0));
    String second = heading(rival.keys().get(1));
    String doubt =
        "The trips' stations match both %s and %s in the list, and those disagree: %s."
            .formatted(first, second, rival.example());
    if (rival.close()) {
      throw new BadInputException(
          "%s Choose with --columns id=%s or --columns id=%s.".formatted(doubt, first, second));
    }
    reading.warn(
        "%s More match %s, which is used; to choose the other, pass --columns id=%s."
            .formatted(doubt, first, second));
  }

  /** Returns what the list calls a kind of id. GBFS has no columns, and standard fields. */
  private String heading(StationIndex.JoinKey key) {
    Map<String, String> columns = files.isEmpty() ? Map.of() : files.get(0).columns();
    return switch (key) {
      case SHORT_NAME -> columns.getOrDefault("short-name", "short_name");
      case OTHER_ID -> columns.isEmpty() ? "legacy_id" : "ANOTHER_ID_COLUMN";
      default -> columns.getOrDefault("id", "station_id");
    };
  }

  /** A valet station's capacity is no measure of its stock, so it cannot start half full. */
  Day withValetStock(Day day, Network network) {
    if (sites.valetStock().isEmpty()) {
      return day;
    }
    int[] docks = day.docks(network);
    int[] bikes = day.startingBikes(network);
    sites
        .valetStock()
        .forEach((station, stock) -> bikes[station] = Math.min(docks[station], stock));
    return day.withStartingBikes(bikes);
  }

  private void warnOfUnlisted(List<Mention> mentions, Reading reading) {
    List<Mention> unlisted =
        mentions.stream().filter(m -> m.rowsInPeriod() > 0 && tripJoin.rowOf(m) < 0).toList();
    if (!unlisted.isEmpty()) {
      reading.warn(
          "Trips at %s match nothing in the list for certain, and were skipped.%s"
              .formatted(
                  Phrases.stations(unlisted.stream().map(Mention::label).distinct().toList()),
                  unlisted.stream().anyMatch(m -> m.place() != null)
                      ? " --add-unlisted with --default-capacity keeps them."
                      : ""));
    }
  }

  Network network() {
    return Network.of(sites.stations());
  }

  StationJoin tripJoin() {
    return tripJoin;
  }

  /** Joins the mentions of other files, which may use another kind of id than the trips. */
  StationJoin join(List<Mention> mentions) {
    return new StationJoin(list, mentions);
  }

  /** Returns the index in the network, or -1. */
  int stationOf(Mention mention, StationJoin join) {
    int row = join.rowOf(mention);
    return row < 0 ? -1 : sites.stationOf(row);
  }

  /** Returns why a mention has no station. */
  String reason(Mention mention, StationJoin join) {
    int row = join.rowOf(mention);
    return row < 0 ? join.reason(mention) : sites.reason(row);
  }

  Account account() {
    return Account.of(list.size(), sites.stations().size(), sites.skips(), Map.of(), files);
  }
}
