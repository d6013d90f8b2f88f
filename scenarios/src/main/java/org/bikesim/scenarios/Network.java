package org.bikesim.scenarios;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bikesim.scenarios.internal.Earth;
import org.bikesim.scenarios.internal.streets.StreetMapJson;
import org.jspecify.annotations.Nullable;

/**
 * Stations and the ways between them. Everywhere else a station is its index here. Immutable and
 * safe to share between threads.
 */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Network implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_STATIONS = 5000;

  private final List<Station> stations;
  private final Map<String, Integer> indexById = new HashMap<>();
  private final double detourFactor;
  private final double @Nullable [][] roadKm;
  private final double @Nullable [][] roadMinutes;
  private final Streets streets;
  private final AtomicReferenceArray<int @Nullable []> nearestFirst;

  private Network(
      List<Station> stations,
      double detourFactor,
      double @Nullable [][] roadKm,
      double @Nullable [][] roadMinutes,
      Streets streets) {
    this(
        stations,
        detourFactor,
        roadKm,
        roadMinutes,
        streets,
        new AtomicReferenceArray<>(Travel.values().length * stations.size()));
  }

  private Network(
      List<Station> stations,
      double detourFactor,
      double @Nullable [][] roadKm,
      double @Nullable [][] roadMinutes,
      Streets streets,
      AtomicReferenceArray<int @Nullable []> nearestFirst) {
    if (stations.isEmpty() || stations.size() > MAX_STATIONS) {
      throw new BadInputException(
          "A network holds 1 to " + MAX_STATIONS + " stations, not " + stations.size() + ".");
    }
    this.stations = List.copyOf(stations);
    for (Station station : this.stations) {
      if (indexById.putIfAbsent(station.id(), indexById.size()) != null) {
        throw new BadInputException("Station id " + station.id() + " is listed twice.");
      }
    }
    this.detourFactor = detourFactor;
    this.roadKm = roadKm;
    this.roadMinutes = roadMinutes;
    this.streets = streets;
    this.nearestFirst = nearestFirst;
  }

  /** Returns a network with great-circle distances. */
  public static Network of(List<Station> stations) {
    return new Network(stations, 1, null, null, Streets.NONE);
  }

  /** Returns a copy whose great-circle distances are stretched by a factor from 1 to 10. */
  public Network withDetourFactor(double factor) {
    if (!(factor >= 1 && factor <= 10)) {
      throw new BadInputException("The detour factor is " + factor + "; give 1 to 10.");
    }
    return new Network(stations, factor, roadKm, roadMinutes, streets);
  }

  /** Returns a copy with road distances, as {@code km[from][to]}. They may be asymmetric. */
  public Network withRoadKm(double[][] km) {
    return new Network(
        stations,
        detourFactor,
        checkedCopy(km, "distance"),
        roadMinutes,
        streets.with(Travel.TRUCK, null));
  }

  /** Returns a copy with driving times, as {@code minutes[from][to]}; they replace truck speed. */
  public Network withRoadMinutes(double[][] minutes) {
    return new Network(
        stations, detourFactor, roadKm, checkedCopy(minutes, "driving time"), streets);
  }

  /**
   * Returns a copy in which one way of travel follows streets. For trucks, this and {@link
   * #withRoadKm} replace each other.
   *
   * @param metres as {@code metres[from][to]}
   * @param seconds the times of those ways at {@link Travel#usualKmh}
   */
  public Network withStreets(Travel by, int[][] metres, int[][] seconds) {
    Streets changed = streets.with(by, new Streets.Ways(size(), metres, seconds));
    return new Network(
        stations, detourFactor, by == Travel.TRUCK ? null : roadKm, roadMinutes, changed);
  }

  /** Returns a copy with a backdrop for its maps, in the GeoJSON of docs/streets.md. */
  public Network withBackdrop(String geoJson) {
    StreetMapJson.parse(geoJson);
    return new Network(
        stations, detourFactor, roadKm, roadMinutes, streets.withBackdrop(geoJson), nearestFirst);
  }

  /** Returns the network with this many docks at each station; itself if none differs. */
  public Network withCapacities(int[] docks) {
    if (docks.length != size()) {
      throw new BadInputException(
          "Docks are given for " + docks.length + " stations, not " + size() + ".");
    }
    List<Station> resized = new ArrayList<>();
    for (Station old : stations) {
      resized.add(new Station(old.id(), old.name(), old.lat(), old.lon(), docks[resized.size()]));
    }
    return resized.equals(stations)
        ? this
        : new Network(resized, detourFactor, roadKm, roadMinutes, streets, nearestFirst);
  }

  private double[][] checkedCopy(double[][] matrix, String what) {
    if (matrix.length != size() || Arrays.stream(matrix).anyMatch(row -> row.length != size())) {
      throw new BadInputException("The " + what + " matrix must be " + size() + " by " + size());
    }
    double[][] copy = new double[size()][];
    for (int from = 0; from < size(); from++) {
      copy[from] = matrix[from].clone();
      copy[from][from] = 0;
      for (int to = 0; to < size(); to++) {
        if (!(copy[from][to] >= 0 && Double.isFinite(copy[from][to]))) {
          throw new BadInputException(
              "The %s from station %s to %s is %s; give a number of 0 or more."
                  .formatted(what, station(from).id(), station(to).id(), copy[from][to]));
        }
      }
    }
    return copy;
  }

  public int size() {
    return stations.size();
  }

  public List<Station> stations() {
    return stations;
  }

  public Station station(int index) {
    return stations.get(index);
  }

  /** Returns the index of the station with this id, or -1 if there is none. */
  public int indexOf(String id) {
    return indexById.getOrDefault(id, -1);
  }

  public double detourFactor() {
    return detourFactor;
  }

  public boolean hasRoadKm() {
    return roadKm != null || hasStreets(Travel.TRUCK);
  }

  public boolean hasRoadMinutes() {
    return roadMinutes != null;
  }

  public boolean hasStreets(Travel by) {
    return streets.of(by) != null;
  }

  /** Returns the GeoJSON that maps draw under the stations. No result depends on it. */
  public Optional<String> backdrop() {
    return Optional.ofNullable(streets.backdrop);
  }

  /** Returns the road distance if known, else the great-circle one times the detour factor. */
  public double distanceKm(int from, int to) {
    return distanceKm(Travel.TRUCK, from, to);
  }

  /** Returns the distance along streets. Without streets it is the same for all. */
  public double distanceKm(Travel by, int from, int to) {
    Streets.Ways ways = streets.of(by);
    if (ways != null) {
      return ways.metres[from][to] / 1000.0;
    }
    return roadKm != null ? roadKm[from][to] : detourFactor * greatCircleKm(from, to);
  }

  /**
   * Returns a truck's driving time: the road time if known, else the time along streets or the
   * distance at this speed.
   */
  public double driveSeconds(int from, int to, double kmh) {
    if (roadMinutes != null) {
      return 60 * roadMinutes[from][to];
    }
    Streets.Ways ways = streets.of(Travel.TRUCK);
    return ways != null
        ? ways.seconds[from][to] * Travel.TRUCK.usualKmh() / kmh
        : 3600 * distanceKm(from, to) / kmh;
  }

  /** Returns the time of a drive, a ride or a walk at this speed. */
  public double travelMinutes(Travel by, int from, int to, double kmh) {
    if (by == Travel.TRUCK) {
      return driveSeconds(from, to, kmh) / 60;
    }
    Streets.Ways ways = streets.of(by);
    return ways != null
        ? ways.seconds[from][to] * by.usualKmh() / kmh / 60
        : 60 * distanceKm(by, from, to) / kmh;
  }

  /** Returns the station that is {@code rank}-th nearest; rank 0 is {@code from} itself. */
  public int nearest(int from, int rank) {
    return nearest(Travel.TRUCK, from, rank);
  }

  /** Returns the station that is {@code rank}-th nearest for this way of travel. */
  public int nearest(Travel by, int from, int rank) {
    int block =
        !hasStreets(by) && !hasStreets(Travel.TRUCK)
            ? 0
            : switch (by) {
              case TRUCK -> 0;
              case BIKE -> 1;
              case FOOT -> 2;
            };
    int[] order = nearestFirst.get(block * size() + from);
    if (order == null) {
      order = sortByDistance(by, from);
      nearestFirst.set(block * size() + from, order);
    }
    return order[rank];
  }

  private int[] sortByDistance(Travel by, int from) {
    // Millimetres above the index, so that one primitive sort leaves ties in file order.
    long[] keys = new long[size()];
    for (int to = 0; to < keys.length; to++) {
      long millimetres = to == from ? 0 : 1 + (long) Math.min(1e12, distanceKm(by, from, to) * 1e6);
      keys[to] = millimetres * MAX_STATIONS + to;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) (key % MAX_STATIONS)).toArray();
  }

  private double greatCircleKm(int from, int to) {
    Station a = stations.get(from);
    Station b = stations.get(to);
    return Earth.km(a.lat(), a.lon(), b.lat(), b.lon());
  }
}
