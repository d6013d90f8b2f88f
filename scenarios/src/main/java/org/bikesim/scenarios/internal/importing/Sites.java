package org.bikesim.scenarios.internal.importing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.read.ListedStation;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.Skips;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.jspecify.annotations.Nullable;

/** Decides which rows of a station list become the network's stations. */
final class Sites {
  static final String OUTSIDE_AREA = "outside the area";
  static final String DUPLICATE_ID = "duplicate id";

  /** Rows of one id that are closer than this are the same station, moved or listed twice. */
  static final double SAME_SITE_KM = 0.5;

  private final List<ListedStation> list;
  private final StationJoin join;
  private final StationOptions options;
  private final Reading reading;
  private final long[] trips;
  private final @Nullable Place[] ridden;
  private final int[] stationOfRow;
  private final String[] reasons;
  private final List<Station> stations = new ArrayList<>();
  private final Set<String> takenIds = new HashSet<>();
  private final Map<Integer, Integer> valetStock = new LinkedHashMap<>();
  private final Skips skips = new Skips();
  private final Map<String, List<String>> notes = new LinkedHashMap<>();
  private final List<ListedStation> withoutCapacity = new ArrayList<>();

  Sites(
      List<ListedStation> list,
      List<Mention> mentions,
      StationJoin join,
      StationOptions options,
      Reading reading) {
    this.list = list;
    this.join = join;
    this.options = options;
    this.reading = reading;
    trips = new long[list.size()];
    ridden = new Place[list.size()];
    stationOfRow = new int[list.size()];
    reasons = new String[list.size()];
    for (Mention mention : mentions) {
      int row = join.rowOf(mention);
      if (row >= 0) {
        trips[row] += mention.rowsInPeriod();
        ridden[row] = ridden[row] == null ? mention.place() : ridden[row];
      }
    }
    Map<String, List<Integer>> rowsById = new LinkedHashMap<>();
    for (int row = 0; row < list.size(); row++) {
      rowsById.computeIfAbsent(list.get(row).id(), id -> new ArrayList<>()).add(row);
    }
    takenIds.addAll(rowsById.keySet());
    rowsById.values().forEach(this::addVersions);
    check();
    notes.forEach((note, ids) -> reading.warn(note.formatted(Phrases.stations(ids))));
  }

  List<Station> stations() {
    return stations;
  }

  /** Returns the index in the network, or -1. */
  int stationOf(int row) {
    return stationOfRow[row];
  }

  /** Returns why a row is not in the network. */
  String reason(int row) {
    return reasons[row];
  }

  /** Returns the bikes that each valet station starts with, by its index: half its real docks. */
  Map<Integer, Integer> valetStock() {
    return valetStock;
  }

  Skips skips() {
    return skips;
  }

  /** The busiest row of an id stands for it. Another stays only if trips use it somewhere else. */
  private void addVersions(List<Integer> rows) {
    int main =
        Collections.min(
            rows,
            Comparator.<Integer, Boolean>comparing(row -> place(row) == null)
                .thenComparing(row -> list.get(row).capacity() <= 0)
                .thenComparing(row -> -trips[row]));
    ListedStation kept = list.get(main);
    List<Integer> elsewhere =
        rows.stream()
            .filter(row -> trips[row] > 0 && kept.kmTo(list.get(row).place()) > SAME_SITE_KM)
            .toList();
    add(main, kept.id(), rows.stream().anyMatch(row -> trips[row] > 0));
    for (int row : rows) {
      if (elsewhere.contains(row)) {
        note(
            "The trips use one id for different places, so these were added: %s.",
            add(row, freeId(kept.id()), true));
      } else if (row != main) {
        stationOfRow[row] = stationOfRow[main];
        reasons[row] = reasons[main];
        skips.add(kept.id().isEmpty() ? reasons[main] : DUPLICATE_ID, list.get(row)::line);
        if (!kept.id().isEmpty() && !kept.saysTheSameAs(list.get(row))) {
          note(
              "The list has differing rows for %s. The row that most trips match is used, or else the first.",
              kept.id());
        }
      }
    }
  }

  private String freeId(String id) {
    int copy = 2;
    while (!takenIds.add(id + "#" + copy)) {
      copy++;
    }
    return id + "#" + copy;
  }

  private @Nullable Place place(int row) {
    Place listed = list.get(row).place();
    Place fallback = ridden[row] != null && Math.abs(ridden[row].lat()) <= 90 ? ridden[row] : null;
    return listed != null ? listed : fallback;
  }

  private String add(int row, String id, boolean used) {
    ListedStation listed = list.get(row);
    Place place = place(row);
    Area area = options.area();
    String fault =
        place != null && area != null && !area.contains(place)
            ? OUTSIDE_AREA
            : faultOf(listed, place, used, options.defaultCapacity() != null);
    if (fault != null) {
      stationOfRow[row] = -1;
      reasons[row] = fault;
      skips.add(fault, listed::line);
      if (!fault.equals(OUTSIDE_AREA) && !id.isEmpty()) {
        note("Left out as \"" + fault + "\": %s.", id);
      }
      return id;
    }
    if (listed.place() == null) {
      note("The list has no coordinates for %s; those in the trips are used.", id);
    }
    if (listed.docks().stated() < 0 && listed.capacity() > 0) {
      note("The list gives no total of docks for %s; " + listed.docks().basis() + " are used.", id);
    }
    if (listed.closed()) {
      note("Listed as closed, but kept for the trips made there: %s.", id);
    }
    stationOfRow[row] = stations.size();
    Objects.requireNonNull(place);
    String name = join.nameOf(row).isBlank() ? id : join.nameOf(row);
    stations.add(new Station(id, name, place.lat(), place.lon(), capacity(listed, id)));
    return id;
  }

  /** Returns why a row makes no station, or null if it does. */
  static @Nullable String faultOf(
      ListedStation listed, @Nullable Place place, boolean hasTrips, boolean hasDefaultCapacity) {
    if (listed.id().isEmpty()) {
      return "station without id or name";
    }
    if (place == null) {
      return "station without coordinates";
    }
    if (listed.closed() && !hasTrips) {
      return "closed station";
    }
    if (listed.capacity() > 0 || listed.docks().valet() || (hasTrips && hasDefaultCapacity)) {
      return null;
    }
    if (listed.docks().virtual()) {
      return "virtual station";
    }
    return listed.capacity() == 0 ? "station with no docks" : null;
  }

  private int capacity(ListedStation listed, String id) {
    if (listed.docks().valet()) {
      valetStock.put(
          stations.size(), Math.min(StationOptions.MOST_DOCKS, Math.max(0, listed.capacity())) / 2);
      note(
          "A valet takes every return at %s, so the capacity there is "
              + StationOptions.UNLIMITED_DOCKS
              + ".",
          id);
      return StationOptions.UNLIMITED_DOCKS;
    }
    if (listed.capacity() > StationOptions.MOST_DOCKS) {
      note(
          "The capacity of %s was cut to " + StationOptions.MOST_DOCKS + ", the most allowed.", id);
      return StationOptions.MOST_DOCKS;
    }
    if (listed.capacity() > 0) {
      return listed.capacity();
    }
    Integer given = options.defaultCapacity();
    if (given == null) {
      withoutCapacity.add(listed);
      return 0;
    }
    note("--default-capacity gives " + given + " docks to %s.", id);
    return given;
  }

  private void note(String template, String id) {
    List<String> ids = notes.computeIfAbsent(template, t -> new ArrayList<>());
    if (ids.isEmpty() || !ids.get(ids.size() - 1).equals(id)) {
      ids.add(id);
    }
  }

  private void check() {
    if (!withoutCapacity.isEmpty()) {
      throw new BadInputException(
          "%s: no capacity is given for %s. Pass --default-capacity N, or --stations with a list that has it."
              .formatted(
                  withoutCapacity.get(0).line().where(),
                  Phrases.stations(withoutCapacity.stream().map(ListedStation::id).toList())));
    }
    if (stations.isEmpty()) {
      String remedy =
          "Pass --stations with a list that has coordinates in degrees, or name its columns with"
              + " --columns lat=HEADING,lon=HEADING.";
      if (skips.counts().containsKey(OUTSIDE_AREA)) {
        remedy = "Check --area, which takes the latitude first.";
      } else if (IntStream.range(0, list.size()).anyMatch(row -> place(row) != null)) {
        remedy = "Pass --default-capacity N to keep those that have trips.";
      }
      throw new BadInputException("No station can be used. " + remedy + Phrases.reasons(skips));
    }
    Place middle = Place.middleOf(stations.stream().map(s -> new Place(s.lat(), s.lon())).toList());
    List<String> remote =
        stations.stream()
            .filter(s -> new Place(s.lat(), s.lon()).kmTo(middle) > Coordinates.REGION_KM / 2)
            .map(Station::id)
            .toList();
    if (!remote.isEmpty()) {
      reading.warn(
          "Hundreds of kilometres from the rest: %s. Check the coordinates, or pass --area."
              .formatted(Phrases.stations(remote)));
    }
  }
}
