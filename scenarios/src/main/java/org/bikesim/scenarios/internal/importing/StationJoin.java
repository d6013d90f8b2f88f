package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.cell.Cells;

/** Finds the row of a station list that each mention means: by id, short name or name. */
final class StationJoin {
  /** A station that has moved further than this and has another name is another station. */
  private static final double SAME_STATION_KM = 1;

  /** The columns of a list that a mention's id may stand for, and the name. */
  private enum Key {
    ID("id"),
    SHORT_NAME("short name"),
    OTHER_ID("legacy id"),
    NAME("name");

    final String inWords;

    Key(String inWords) {
      this.inWords = inWords;
    }

    List<String> valuesOf(ListedStation row) {
      return switch (this) {
        case ID -> List.of(row.id());
        case SHORT_NAME -> List.of(row.shortName());
        case OTHER_ID -> row.otherIds();
        case NAME ->
            Stream.concat(Stream.of(row.name()), row.otherNames().stream()).distinct().toList();
      };
    }

    String loosely(String value) {
      return this == NAME ? Cells.fold(value.replace("&amp;", "&")) : Cells.idKey(value);
    }
  }

  private final List<ListedStation> list;
  private final Map<Key, Map<String, List<Integer>>> exact = new EnumMap<>(Key.class);
  private final Map<Key, Map<String, List<Integer>>> loose = new EnumMap<>(Key.class);
  private final List<Key> idKeys;
  private final Set<Key> unmistakable = EnumSet.noneOf(Key.class);
  private final int[] rows;
  private final String[] reasons;
  private final Map<String, Long> joinedBy = new LinkedHashMap<>();

  StationJoin(List<ListedStation> list, List<Mention> written) {
    this.list = list;
    for (Key key : Key.values()) {
      exact.put(key, index(key, value -> value));
      Map<String, List<Integer>> respelt = index(key, value -> key.loosely(Cells.ungrouped(value)));
      respelt.putAll(index(key, key::loosely));
      loose.put(key, respelt);
    }
    List<Mention> mentions = withLabelsParted(written);
    Map<Key, Long> merit = new EnumMap<>(Key.class);
    Stream.of(Key.ID, Key.SHORT_NAME, Key.OTHER_ID).forEach(k -> merit.put(k, merit(k, mentions)));
    idKeys = merit.keySet().stream().sorted(Comparator.comparing(merit::get).reversed()).toList();
    idKeys.stream().filter(this::agreesWithBestKey).forEach(unmistakable::add);
    rows = new int[mentions.size()];
    reasons = new String[mentions.size()];
    Arrays.fill(rows, -1);
    Arrays.fill(reasons, "unlisted station");
    mentions.forEach(this::join);
  }

  /** Returns the index in the list, or -1. */
  int rowOf(Mention mention) {
    return rows[mention.index];
  }

  /** Returns why a mention has no row. */
  String reason(Mention mention) {
    return reasons[mention.index];
  }

  /** Returns how many references each kind of key resolved. */
  Map<String, Long> joinedBy() {
    return joinedBy;
  }

  private Map<String, List<Integer>> index(Key key, UnaryOperator<String> spelling) {
    Map<String, List<Integer>> index = new HashMap<>();
    for (int row = 0; row < list.size(); row++) {
      for (String value : key.valuesOf(list.get(row))) {
        index.computeIfAbsent(spelling.apply(value), v -> new ArrayList<>()).add(row);
      }
    }
    index.remove("");
    return index;
  }

  private List<Integer> find(Key key, String value) {
    List<Integer> found = Objects.requireNonNull(exact.get(key)).get(value);
    return found != null ? found : findLoosely(key, value);
  }

  private List<Integer> findLoosely(Key key, String value) {
    Map<String, List<Integer>> index = Objects.requireNonNull(loose.get(key));
    List<Integer> found = index.get(key.loosely(value));
    return found != null
        ? found
        : index.getOrDefault(key.loosely(Cells.ungrouped(value)), List.of());
  }

  /** A number before a name may be a house number. It is an id if the list mostly bears it out. */
  private List<Mention> withLabelsParted(List<Mention> written) {
    List<Mention> parted = written.stream().map(m -> isListed(m.label()) ? m : m.parted()).toList();
    List<Mention> changed = parted.stream().filter(m -> !m.equals(written.get(m.index))).toList();
    long confirmed =
        changed.stream()
            .filter(
                m ->
                    Stream.of(Key.values())
                        .flatMap(key -> find(key, m.id).stream())
                        .anyMatch(row -> confirms(m, row)))
            .count();
    return 2 * confirmed > changed.size() ? parted : written;
  }

  private boolean isListed(String label) {
    return Stream.of(Key.values()).anyMatch(key -> !find(key, label).isEmpty());
  }

  /** Small numbers match by chance, so a match counts double if a name or place bears it out. */
  private long merit(Key key, List<Mention> mentions) {
    long merit = 0;
    for (Mention mention : mentions) {
      List<Integer> found = find(key, mention.id);
      if (found.stream().anyMatch(row -> confirms(mention, row))) {
        merit += 2 * mention.rows();
      } else if (found.stream().anyMatch(row -> !contradicts(mention, row))) {
        merit += mention.rows();
      }
    }
    return merit;
  }

  /** Returns whether none of a key's values means another station under the best key. */
  private boolean agreesWithBestKey(Key key) {
    return IntStream.range(0, list.size())
        .allMatch(
            row ->
                key.valuesOf(list.get(row)).stream()
                    .map(value -> findLoosely(idKeys.get(0), value))
                    .allMatch(found -> found.isEmpty() || found.contains(row)));
  }

  private void join(Mention mention) {
    for (Key key : idKeys) {
      List<Integer> found = find(key, mention.id);
      // 5379.1 may have been 5379.10 even where both are listed; a name or a place tells.
      List<Integer> confirmed =
          Stream.concat(found.stream(), findLoosely(key, mention.id).stream())
              .filter(row -> confirms(mention, row))
              .toList();
      List<Integer> possible =
          found.stream()
              .filter(row -> unmistakable.contains(key) && !contradicts(mention, row))
              .toList();
      if (accept(mention, key, confirmed.isEmpty() ? possible : confirmed)) {
        return;
      }
      if (key == idKeys.get(0) && !found.isEmpty() && possible.isEmpty()) {
        reasons[mention.index] = "station id since given to another place";
      }
    }
    // A column of ids may hold names, and a column of names ids.
    if (!accept(mention, Key.NAME, find(Key.NAME, mention.name))
        && !accept(
            mention, Key.NAME, mention.name.isEmpty() ? find(Key.NAME, mention.id) : List.of())
        && mention.id.isEmpty()) {
      accept(mention, idKeys.get(0), find(idKeys.get(0), mention.name));
    }
  }

  private boolean accept(Mention mention, Key key, List<Integer> candidates) {
    if (candidates.isEmpty()) {
      return false;
    }
    int best =
        Collections.min(
            candidates,
            Comparator.<Integer, Boolean>comparing(row -> !sameName(mention, row))
                .thenComparing(row -> km(mention, row))
                .thenComparing(row -> list.get(row).closed())
                .thenComparing(row -> list.get(row).place() == null)
                .thenComparing(row -> list.get(row).capacity() <= 0));
    if (!hasNoRival(mention, best, candidates)) {
      reasons[mention.index] = "several listed stations match";
      return false;
    }
    rows[mention.index] = best;
    joinedBy.merge(key.inWords, mention.rows(), Long::sum);
    return true;
  }

  /** Rows that share an id are versions of one station; between other rivals a guess is a fault. */
  private boolean hasNoRival(Mention mention, int best, List<Integer> candidates) {
    ListedStation chosen = list.get(best);
    return km(mention, best) <= SAME_STATION_KM
        || candidates.stream()
            .filter(row -> sameName(mention, row) == sameName(mention, best))
            .map(list::get)
            .allMatch(
                rival ->
                    rival.id().equals(chosen.id())
                        || (rival.closed() && !chosen.closed())
                        || rival.kmTo(chosen.place()) <= SAME_STATION_KM / 10);
  }

  private boolean confirms(Mention mention, int row) {
    return sameName(mention, row) || km(mention, row) <= SAME_STATION_KM / 10;
  }

  private boolean contradicts(Mention mention, int row) {
    return km(mention, row) > SAME_STATION_KM || !find(Key.NAME, mention.name).isEmpty();
  }

  private boolean sameName(Mention mention, int row) {
    return findLoosely(Key.NAME, mention.name).contains(row);
  }

  /** Returns NaN, which sorts last, if either place is unknown. */
  private double km(Mention mention, int row) {
    return list.get(row).kmTo(mention.place());
  }
}
