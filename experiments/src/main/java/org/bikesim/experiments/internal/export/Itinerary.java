package org.bikesim.experiments.internal.export;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.TruckPaths;

/**
 * One truck's route, as it is exported.
 *
 * @param km its length in the model
 * @param waypoints where it starts, and then its stops
 */
public record Itinerary(String truck, double km, List<Waypoint> waypoints) {
  /**
   * A place on a route.
   *
   * @param station its id; empty at a depot
   * @param time of the arrival, in words
   * @param load the bikes on board afterwards
   */
  public record Waypoint(
      String station, String name, LatLon at, String time, int pickup, int drop, int load) {
    public static Waypoint at(Station station, String time, int pickup, int drop, int load) {
      String name = station.name().isBlank() ? station.id() : station.name();
      return new Waypoint(station.id(), name, LatLon.of(station), time, pickup, drop, load);
    }
  }

  /** Returns the line through all waypoints; a single point if the truck stays where it is. */
  List<LatLon> line(TruckPaths paths) {
    List<LatLon> line = new ArrayList<>(List.of(waypoints.get(0).at()));
    for (int i = 1; i < waypoints.size(); i++) {
      for (LatLon point : paths.between(waypoints.get(i - 1).at(), waypoints.get(i).at())) {
        if (!point.equals(line.get(line.size() - 1))) {
          line.add(point);
        }
      }
    }
    return line;
  }
}
