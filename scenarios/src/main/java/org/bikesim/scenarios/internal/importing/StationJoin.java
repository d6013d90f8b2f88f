package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.importing.StationIndex.JoinKey;
import org.bikesim.scenarios.internal.read.ListedStation;

/** Finds the row of a station list that each mention means: by an id, a name or its place. */
final class StationJoin {
  /** A station that has moved further than this and has another name is another station. */
  private static final double SAME_STATION_KM = 1;

  /** An unknown station this near to a listed one is that one, renamed. */
  static final double SAME_PLACE_KM = 0.05;

  /** Nearer than this, not even two stations in use at one time are told apart. */
  private static final double SAME_POINT_KM = 0.015;

  /**
   * A second kind of id that fits the mentions about as well as the best, but means other stations.
   *
   * @param example a mention, and the two stations that it may mean
   * @param keys the two kinds of id, the one taken first
   * @param close whether nothing tells which is meant
   */
  record Rival(String example, List<JoinKey> keys, boolean close) {}

  private final List<ListedStation> list;
  private final StationIndex index;
  private final List<Mention> mentions;
  private final UnaryOperator<String> bareName;
  private final Map<JoinKey, Long> merit = new EnumMap<>(JoinKey.class);
  private final List<JoinKey> idKeys;
  private final Set<JoinKey> unmistakable = EnumSet.noneOf(JoinKey.class);
  private final int[] rows;
  private final String[] reasons;
  private final Map<String, Long> joinedBy = new LinkedHashMap<>();
  private final List<String> renamed = new ArrayList<>();

  /**
   * Joins mentions that are not those of trips, for which the user's choice of id does not hold.
   */
  StationJoin(List<ListedStation> list, List<Mention> written) {
    this(list, written, false);
  }

  private StationJoin(List<ListedStation> list, List<Mention> written, boolean ofTrips) {
    this.list = list;
    index = new StationIndex(list);
    bareName =
        StationIndex.namePrefixRemover(written.stream().map(m -> m.name).distinct().toList());
    mentions = withLabelsParted(written);
    Stream.of(JoinKey.ID, JoinKey.SHORT_NAME, JoinKey.OTHER_ID)
        .forEach(k -> merit.put(k, merit(k, mentions)));
    // An id that had to be cut counts half, and one that the user chose double.
    merit.put(JoinKey.BARE_ID, merit(JoinKey.BARE_ID, mentions) / 2);
    long chosen = ofTrips ? 2 * merit(JoinKey.CHOSEN_ID, mentions) : 0;
    if (chosen > 0) {
      merit.put(JoinKey.CHOSEN_ID, chosen);
    }
    idKeys = merit.keySet().stream().sorted(Comparator.comparing(merit::get).reversed()).toList();
    idKeys.stream().filter(this::agreesWithBestKey).forEach(unmistakable::add);
    rows = new int[mentions.size()];
    reasons = new String[mentions.size()];
    Arrays.fill(rows, -1);
    Arrays.fill(reasons, "unlisted station");
    mentions.forEach(this::join);
    mentions.stream().filter(m -> rowOf(m) < 0 && m.place() != null).forEach(this::joinByPlace);
  }

  static StationJoin ofTrips(List<ListedStation> list, List<Mention> written) {
    return new StationJoin(list, written, true);
  }

  /** Returns the index in the list, or -1. */
  int rowOf(Mention mention) {
    return rows[mention.index];
  }

  /** Returns a row's name, without the list's prefix if most mentions do without it. */
  String nameOf(int row) {
    long all = joinedBy.values().stream().mapToLong(Long::longValue).sum();
    boolean bare = 2 * joinedBy.getOrDefault(JoinKey.BARE_NAME.inWords, 0L) > all;
    return bare ? index.bareName(row) : list.get(row).name();
  }

  /** Returns why a mention has no row. */
  String reason(Mention mention) {
    return reasons[mention.index];
  }

  /** Returns how many references each kind of key resolved. */
  Map<String, Long> joinedBy() {
    return joinedBy;
  }

  /** Returns each station that only its place matched, as "old label = listed id". */
  List<String> renamed() {
    return renamed;
  }

  /** Returns a kind of id that the mentions may mean instead of the one taken, if there is one. */
  Optional<Rival> rival() {
    JoinKey best = idKeys.get(0);
    long top = merit.getOrDefault(best, 0L);
    for (JoinKey key : idKeys.subList(1, idKeys.size())) {
      long other = merit.getOrDefault(key, 0L);
      if (best == JoinKey.CHOSEN_ID || key == JoinKey.BARE_ID || 2 * other <= top) {
        continue;
      }
      for (Mention mention : mentions) {
        int taken = rowOf(mention);
        List<Integer> found = index.find(key, mention.id);
        if (taken >= 0
            && !found.isEmpty()
            && !confirms(mention, taken)
            && found.stream().noneMatch(row -> row == taken || contradicts(mention, row))) {
          String example =
              "%s is \"%s\" by %s, but \"%s\" by %s"
                  .formatted(
                      mention.id,
                      list.get(taken).name(),
                      best.inWords,
                      list.get(found.get(0)).name(),
                      key.inWords);
          return Optional.of(new Rival(example, List.of(best, key), 10 * other >= 9 * top));
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the middle distance to the stations whose ids match, or NaN if none has a place. */
  double kmToMatchingIds() {
    double[] km =
        mentions.stream()
            .flatMapToDouble(
                m ->
                    idKeys.stream()
                        .flatMap(key -> index.find(key, m.id).stream())
                        .limit(1)
                        .mapToDouble(row -> km(m, row)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return km.length == 0 ? Double.NaN : km[km.length / 2];
  }

  /** A number before a name may be a house number. It is an id if the list mostly bears it out. */
  private List<Mention> withLabelsParted(List<Mention> written) {
    List<Mention> parted = written.stream().map(m -> isListed(m.label()) ? m : m.parted()).toList();
    List<Mention> changed = parted.stream().filter(m -> !m.equals(written.get(m.index))).toList();
    long confirmed =
        changed.stream()
            .filter(
                m ->
                    Stream.of(JoinKey.values())
                        .flatMap(key -> index.find(key, m.id).stream())
                        .anyMatch(row -> confirms(m, row)))
            .count();
    return 2 * confirmed > changed.size() ? parted : written;
  }

  private boolean isListed(String label) {
    return Stream.of(JoinKey.ID, JoinKey.SHORT_NAME, JoinKey.OTHER_ID, JoinKey.NAME)
        .anyMatch(key -> !index.find(key, label).isEmpty());
  }

  /** Small numbers match by chance, so a match counts double if a name or place bears it out. */
  private long merit(JoinKey key, List<Mention> mentions) {
    long merit = 0;
    for (Mention mention : mentions) {
      List<Integer> found = index.find(key, mention.id);
      if (found.stream().anyMatch(row -> confirms(mention, row))) {
        merit += 2 * mention.rows();
      } else if (found.stream().anyMatch(row -> !contradicts(mention, row))) {
        merit += mention.rows();
      }
    }
    return merit;
  }

  /** Returns whether none of a key's values means another station under the best key. */
  private boolean agreesWithBestKey(JoinKey key) {
    if (key == JoinKey.BARE_ID) {
      return key == idKeys.get(0);
    }
    return IntStream.range(0, list.size())
        .allMatch(
            row ->
                index.valuesOf(key, row).stream()
                    .map(value -> index.findLoosely(idKeys.get(0), value))
                    .allMatch(found -> found.isEmpty() || found.contains(row)));
  }

  private void join(Mention mention) {
    for (JoinKey key : idKeys) {
      List<Integer> found = index.find(key, mention.id);
      // 5379.1 may have been 5379.10 even where both are listed; a name or a place tells.
      List<Integer> confirmed =
          Stream.concat(found.stream(), index.findLoosely(key, mention.id).stream())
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
    String name = mention.name.isEmpty() ? mention.id : mention.name;
    if (accept(mention, JoinKey.NAME, index.find(JoinKey.NAME, name))
        || (mention.id.isEmpty()
            && accept(mention, idKeys.get(0), index.find(idKeys.get(0), name)))) {
      return;
    }
    if (index.find(JoinKey.NAME, name).isEmpty()) {
      List<Integer> near =
          bareNamesakes(name).stream()
              .filter(row -> !(km(mention, row) > SAME_STATION_KM))
              .toList();
      accept(mention, JoinKey.BARE_NAME, near);
    }
  }

  private List<Integer> bareNamesakes(String name) {
    List<Integer> found = index.find(JoinKey.BARE_NAME, name);
    return found.isEmpty() ? index.find(JoinKey.BARE_NAME, bareName.apply(name)) : found;
  }

  private void joinByPlace(Mention mention) {
    List<Integer> near =
        IntStream.range(0, list.size())
            .filter(row -> km(mention, row) <= SAME_PLACE_KM)
            .boxed()
            .sorted(Comparator.comparing(row -> km(mention, row)))
            .toList();
    if (near.isEmpty()) {
      return;
    }
    int best = near.get(0);
    double km = km(mention, best);
    boolean clear =
        near.stream()
            .allMatch(
                row -> list.get(row).id().equals(list.get(best).id()) || km(mention, row) > 2 * km);
    boolean neighbour =
        km > SAME_POINT_KM
            && mentions.stream().anyMatch(m -> rowOf(m) == best && m.overlaps(mention));
    if (clear && !neighbour) {
      rows[mention.index] = best;
      joinedBy.merge("position", mention.rows(), Long::sum);
      renamed.add(mention.label() + " = " + list.get(best).id());
    }
  }

  private boolean accept(Mention mention, JoinKey key, List<Integer> candidates) {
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
    return km(mention, row) > SAME_STATION_KM || !index.find(JoinKey.NAME, mention.name).isEmpty();
  }

  private boolean sameName(Mention mention, int row) {
    List<Integer> namesakes = index.findLoosely(JoinKey.NAME, mention.name);
    return (namesakes.isEmpty() ? bareNamesakes(mention.name) : namesakes).contains(row);
  }

  /** Returns NaN, which sorts last, if either place is unknown. */
  private double km(Mention mention, int row) {
    return list.get(row).kmTo(mention.place());
  }
}
