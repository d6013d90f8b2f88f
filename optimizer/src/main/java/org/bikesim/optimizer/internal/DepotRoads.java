package org.bikesim.optimizer.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Depot;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.Earth;

/**
 * The ways between a depot and the stations. A road matrix does not list the depot, so there the
 * way leads through the nearest station.
 */
public final class DepotRoads {
  private static final int FURTHEST_KM = 100;

  private final Network network;
  private final Depot depot;
  private final double kmh;
  private final int nearest;

  public DepotRoads(Network network, Depot depot, double kmh) {
    this.network = network;
    this.depot = depot;
    this.kmh = kmh;
    this.nearest = nearestStation(network, depot);
  }

  /** Refuses a depot so far away that its coordinates must be wrong. */
  public static void check(Network network, Depot depot) {
    Station station = network.station(nearestStation(network, depot));
    if (greatCircleKm(depot, station) > FURTHEST_KM) {
      throw new BadInputException(
          "The depot is over %d km from every station. Give its latitude, then its longitude, as in %s,%s."
              .formatted(FURTHEST_KM, station.lat(), station.lon()));
    }
  }

  public static int nearestStation(Network network, Depot depot) {
    return IntStream.range(0, network.size())
        .boxed()
        .min(Comparator.comparingDouble(s -> greatCircleKm(depot, network.station(s))))
        .orElseThrow();
  }

  private static double greatCircleKm(Depot depot, Station station) {
    return Earth.km(depot.lat(), depot.lon(), station.lat(), station.lon());
  }

  private double directKm(int station) {
    return network.detourFactor() * greatCircleKm(depot, network.station(station));
  }

  /** Returns the distance out to a station or, if {@code homeward}, back from it. */
  public double km(int station, boolean homeward) {
    if (!network.hasRoadKm()) {
      return directKm(station);
    }
    return directKm(nearest)
        + (homeward ? network.distanceKm(station, nearest) : network.distanceKm(nearest, station));
  }

  /** Returns the driving time out to a station or, if {@code homeward}, back from it. */
  public double seconds(int station, boolean homeward) {
    if (!network.hasRoadMinutes() && !network.hasStreets(Travel.TRUCK)) {
      return 3600 * km(station, homeward) / kmh;
    }
    return 3600 * directKm(nearest) / kmh
        + (homeward
            ? network.driveSeconds(station, nearest, kmh)
            : network.driveSeconds(nearest, station, kmh));
  }
}
