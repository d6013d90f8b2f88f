package org.bikesim.console.internal.map;

import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.agents.internal.Projection;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.StreetMap;
import org.bikesim.scenarios.internal.streets.TruckPaths;
import org.jspecify.annotations.Nullable;
import sim.util.Double2D;

/** Where the stations and streets lie, in kilometres east and south of the city's centre. */
public final class CityLayout {
  private static final double SMALLEST_KM = 0.5;
  private static final int SAMPLED_STATIONS = 200;

  private final Projection projection;
  private final List<Double2D> places;
  private final double spacingKm;
  private final double meanDocks;
  private final Scenario scenario;
  private @Nullable Ground ground;

  /** What is made of the scenario's street map. */
  record Ground(StreetPicture picture, TruckPaths paths, String credit) {}

  public CityLayout(Scenario scenario) {
    this.scenario = scenario;
    Network network = scenario.network();
    projection = new Projection(network);
    places = network.stations().stream().map(s -> place(s.lat(), s.lon())).toList();
    double[] gaps =
        IntStream.iterate(0, s -> s < places.size(), s -> s + 1 + places.size() / SAMPLED_STATIONS)
            .mapToDouble(this::gapKm)
            .sorted()
            .toArray();
    spacingKm = gaps[gaps.length / 2];
    meanDocks = network.stations().stream().mapToInt(Station::capacity).average().orElse(1);
  }

  private double gapKm(int station) {
    return places.stream()
        .mapToDouble(places.get(station)::distance)
        .filter(km -> km > 0)
        .min()
        .orElse(SMALLEST_KM);
  }

  Double2D place(double lat, double lon) {
    return projection
        .place(lat, lon)
        .subtract(new Double2D(projection.widthKm() / 2, projection.heightKm() / 2));
  }

  Double2D place(LatLon point) {
    return place(point.lat(), point.lon());
  }

  /** Made when first drawn, as it takes a while in a large city. */
  synchronized Ground ground() {
    if (ground == null) {
      StreetMap map = StreetMap.of(scenario);
      ground = new Ground(new StreetPicture(map, this), new TruckPaths(map), map.credit());
    }
    return ground;
  }

  Track track(LatLon from, LatLon to) {
    return new Track(ground().paths().between(from, to).stream().map(this::place).toList());
  }

  Double2D place(int station) {
    return places.get(station);
  }

  double widthKm() {
    return Math.max(SMALLEST_KM, projection.widthKm());
  }

  double heightKm() {
    return Math.max(SMALLEST_KM, projection.heightKm());
  }

  /** Returns the median distance from a station to its neighbour. */
  double spacingKm() {
    return spacingKm;
  }

  /** Returns a station's size beside the mean one's, so that area follows docks within limits. */
  double relativeSize(Station station) {
    return Math.max(0.75, Math.min(1.35, Math.sqrt(station.capacity() / Math.max(1, meanDocks))));
  }
}
