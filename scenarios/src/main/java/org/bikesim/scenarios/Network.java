package org.bikesim.scenarios;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bikesim.scenarios.internal.Earth;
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
  private final AtomicReferenceArray<int @Nullable []> nearestFirst;

  private Network(
      List<Station> stations,
      double detourFactor,
      double @Nullable [][] roadKm,
      double @Nullable [][] roadMinutes) {
    this(stations, detourFactor, roadKm, roadMinutes, new AtomicReferenceArray<>(stations.size()));
  }

  private Network(
      List<Station> stations,
      double detourFactor,
      double @Nullable [][] roadKm,
      double @Nullable [][] roadMinutes,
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
    this.nearestFirst = nearestFirst;
  }

  /** Returns a network with great-circle distances. */
  public static Network of(List<Station> stations) {
    return new Network(stations, 1, null, null);
  }

  /** Returns a copy whose great-circle distances are stretched by a factor from 1 to 10. */
  public Network withDetourFactor(double factor) {
    if (!(factor >= 1 && factor <= 10)) {
      throw new BadInputException("The detour factor is " + factor + "; give 1 to 10.");
    }
    return new Network(stations, factor, roadKm, roadMinutes);
  }

  /** Returns a copy with road distances, as {@code km[from][to]}. They may be asymmetric. */
  public Network withRoadKm(double[][] km) {
    return new Network(stations, detourFactor, checkedCopy(km, "distance"), roadMinutes);
  }

  /** Returns a copy with driving times, as {@code minutes[from][to]}; they replace truck speed. */
  public Network withRoadMinutes(double[][] minutes) {
    return new Network(stations, detourFactor, roadKm, checkedCopy(minutes, "driving time"));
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
        : new Network(resized, detourFactor, roadKm, roadMinutes, nearestFirst);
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
    return roadKm != null;
  }

  public boolean hasRoadMinutes() {
    return roadMinutes != null;
  }

  /** Returns the road distance if known, else the great-circle one times the detour factor. */
  public double distanceKm(int from, int to) {
    return roadKm != null ? roadKm[from][to] : detourFactor * greatCircleKm(from, to);
  }

  /** Returns a truck's driving time: the road time if known, else the distance at this speed. */
  public double driveSeconds(int from, int to, double kmh) {
    return roadMinutes != null ? 60 * roadMinutes[from][to] : 3600 * distanceKm(from, to) / kmh;
  }

  /** Returns the station that is {@code rank}-th nearest; rank 0 is {@code from} itself. */
  public int nearest(int from, int rank) {
    int[] order = nearestFirst.get(from);
    if (order == null) {
      order = sortByDistance(from);
      nearestFirst.set(from, order);
    }
    return order[rank];
  }

  private int[] sortByDistance(int from) {
    // Millimetres above the index, so that one primitive sort leaves ties in file order.
    long[] keys = new long[size()];
    for (int to = 0; to < keys.length; to++) {
      long millimetres = to == from ? 0 : 1 + (long) Math.min(1e12, distanceKm(from, to) * 1e6);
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
