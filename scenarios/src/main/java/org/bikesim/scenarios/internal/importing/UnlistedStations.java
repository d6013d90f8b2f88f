package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Place;

/** Makes stations out of what the trips say of them. */
final class UnlistedStations {
  private UnlistedStations() {}

  /** Returns a row for each id and place, under its commonest name, in the order of the ids. */
  static List<ListedStation> from(List<Mention> mentions) {
    Map<String, List<ListedStation>> byId = new HashMap<>();
    Map<String, List<Mention>> byName = new HashMap<>();
    List<Mention> kept = new ArrayList<>();
    Comparator<Mention> commonestFirst =
        Comparator.<Mention, Boolean>comparing(mention -> mention.id.isEmpty())
            .thenComparing(mention -> mention.place() == null)
            .thenComparing(mention -> -mention.rows())
            .thenComparing(mention -> mention.name);
    for (Mention mention : mentions.stream().sorted(commonestFirst).toList()) {
      List<Mention> namesakes =
          byName.computeIfAbsent(Cells.fold(mention.name), n -> new ArrayList<>());
      boolean knownByName =
          mention.id.isEmpty() && namesakes.stream().anyMatch(other -> !isApart(mention, other));
      namesakes.add(mention);
      List<ListedStation> rows = byId.computeIfAbsent(mention.key, id -> new ArrayList<>());
      Place place = mention.place();
      if (!knownByName
          && rows.stream().allMatch(row -> row.kmTo(place) > Sites.SAME_SITE_KM)
          && (kept.size() > City.MOST_STATIONS || !succeedsOne(mention, kept))) {
        rows.add(ListedStation.of(mention.label(), mention.name, place, mention.firstLine));
        kept.add(mention);
      }
    }
    return byId.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(Comparator.comparing(String::length).thenComparing(id -> id)))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }

  /** A few rows far from their station are a GPS error, not a second station of that name. */
  private static boolean isApart(Mention mention, Mention commoner) {
    return km(mention, commoner) > Sites.SAME_SITE_KM && 10 * mention.rows() >= commoner.rows();
  }

  /**
   * Returns whether just one station stands at its place, and was in use only before or after it.
   */
  private static boolean succeedsOne(Mention mention, List<Mention> kept) {
    List<Mention> near =
        kept.stream().filter(other -> km(mention, other) <= StationJoin.SAME_PLACE_KM).toList();
    return near.size() == 1 && near.get(0).rows() > 1 && !near.get(0).overlaps(mention);
  }

  private static double km(Mention one, Mention other) {
    Place from = one.place();
    Place to = other.place();
    return from == null || to == null ? Double.NaN : from.kmTo(to);
  }
}
