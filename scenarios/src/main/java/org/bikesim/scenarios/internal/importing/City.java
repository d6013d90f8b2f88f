package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.Reading;

/** The network, and which of its stations each mention in the files means. */
final class City {
  private static final int MOST_STATIONS = 5000;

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
      StationJoin join = new StationJoin(List.copyOf(list), mentions);
      list.addAll(UnlistedStations.from(mentions.stream().filter(m -> join.rowOf(m) < 0).toList()));
    }
    tripJoin = new StationJoin(list, mentions);
    if (tripJoin.joinedBy().isEmpty()) {
      throw new BadInputException(
          "No trip matches a station of %s by id, short name or name. Trips name %s; the list has %s."
              .formatted(
                  options.file(),
                  Words.stations(mentions.stream().map(Mention::label).distinct().toList()),
                  Words.stations(list.stream().map(ListedStation::id).toList())));
    }
    sites = new Sites(list, mentions, tripJoin, options, reading);
    if (sites.stations().size() > MOST_STATIONS) {
      throw new BadInputException(
          "There are %d stations, and the limit is %d. Keep a part of them with --area."
              .formatted(sites.stations().size(), MOST_STATIONS));
    }
    warnOfUnlisted(mentions, reading);
  }

  private void warnOfUnlisted(List<Mention> mentions, Reading reading) {
    List<Mention> unlisted =
        mentions.stream().filter(m -> m.rowsInPeriod() > 0 && tripJoin.rowOf(m) < 0).toList();
    if (!unlisted.isEmpty()) {
      reading.warn(
          "Trips at %s match nothing in the list for certain, and were skipped.%s"
              .formatted(
                  Words.stations(unlisted.stream().map(Mention::label).distinct().toList()),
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
