package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Place;

/** Makes stations out of what the trips say of them. */
final class UnlistedStations {
  private UnlistedStations() {}

  /** Returns a row for each id and place, under its commonest name, in the order of the ids. */
  static List<ListedStation> from(List<Mention> mentions) {
    Map<String, List<ListedStation>> byId = new HashMap<>();
    Set<String> names = new HashSet<>();
    Comparator<Mention> commonestFirst =
        Comparator.<Mention, Boolean>comparing(mention -> mention.id.isEmpty())
            .thenComparing(mention -> mention.place() == null)
            .thenComparing(mention -> -mention.rows())
            .thenComparing(mention -> mention.name);
    for (Mention mention : mentions.stream().sorted(commonestFirst).toList()) {
      boolean knownByName = !names.add(Cells.fold(mention.name)) && mention.id.isEmpty();
      List<ListedStation> rows = byId.computeIfAbsent(mention.key, id -> new ArrayList<>());
      Place place = mention.place();
      if (!knownByName && rows.stream().allMatch(row -> row.kmTo(place) > Sites.SAME_SITE_KM)) {
        rows.add(ListedStation.of(mention.label(), mention.name, place, mention.firstLine));
      }
    }
    return byId.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(Comparator.comparing(String::length).thenComparing(id -> id)))
        .flatMap(entry -> entry.getValue().stream())
        .toList();
  }
}
