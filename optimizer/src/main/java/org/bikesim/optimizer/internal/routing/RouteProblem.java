package org.bikesim.optimizer.internal.routing;

import java.util.Arrays;
import org.bikesim.optimizer.TruckState;

/**
 * One truck's problem with the others fixed, laid out in arrays for the searches. A site is an
 * index into {@link #stations}; the site {@link #start} is where the truck stands before it stops
 * anywhere.
 */
final class RouteProblem {
  private static final double ROUNDING_SECONDS = 1e-7;

  final int[] stations;
  final int sites;
  final int start;
  final int stops;
  final int capacity;
  final int startingLoad;
  final double seconds;
  final double handlingSeconds;

  /** Driving time, as {@code [from][to]}. */
  final double[][] drive;

  /** As {@code [site][bikes]}. */
  final double[][] curves;

  /** The time at a stop, by the number of bikes handled. */
  final double[] work;

  final int[] stock;
  final int[] pickups;
  final int[] drops;

  /** The most that so many bikes or fewer gain, as {@code [site][bikes]}. */
  private final double[][] gainByPickups;

  private final double[][] gainByDrops;

  private final TruckState truck;
  private final Handling handling;

  RouteProblem(FleetProblem fleetProblem, int truckIndex, StationLimits limits, int[] stations) {
    this.truck = fleetProblem.snapshot().trucks().get(truckIndex);
    this.stations = stations;
    sites = stations.length;
    start = sites;
    stops = fleetProblem.snapshot().fleet().stops();
    capacity = truck.capacity();
    startingLoad = truck.load();
    seconds = truck.availableSeconds() + ROUNDING_SECONDS;
    handling = new Handling(fleetProblem.snapshot().fleet(), capacity);
    handlingSeconds = fleetProblem.snapshot().fleet().handlingSeconds();
    stock = atSites(limits.stock);
    pickups = atSites(limits.pickups);
    drops = atSites(limits.drops);
    work = handling.secondsByBikes();
    curves = new double[sites][];
    Arrays.setAll(curves, site -> fleetProblem.values().curve(stations[site]));
    gainByPickups = new double[sites][];
    gainByDrops = new double[sites][];
    for (int site = 0; site < sites; site++) {
      gainByPickups[site] = gainsUpTo(site, pickups[site], -1);
      gainByDrops[site] = gainsUpTo(site, drops[site], 1);
    }
    drive = new double[sites + 1][];
    Arrays.setAll(drive, from -> atSites(fleetProblem.roads().secondsFrom(stationAt(from))));
  }

  private int[] atSites(int[] byStation) {
    int[] bySite = new int[sites];
    for (int site = 0; site < sites; site++) {
      bySite[site] = byStation[stations[site]];
    }
    return bySite;
  }

  private double[] atSites(double[] byStation) {
    double[] bySite = new double[sites];
    for (int site = 0; site < sites; site++) {
      bySite[site] = byStation[stations[site]];
    }
    return bySite;
  }

  private int stationAt(int site) {
    return site == start ? truck.station() : stations[site];
  }

  /** Returns how many bikes a truck that arrives this long into its route has time to handle. */
  int timeToHandle(double arrivalSeconds) {
    return handling.bikesWithin(seconds - arrivalSeconds);
  }

  private double[] gainsUpTo(int site, int bikes, int direction) {
    double[] curve = curves[site];
    double[] most = new double[bikes + 1];
    for (int handled = 1; handled <= bikes; handled++) {
      double gain = curve[stock[site] + direction * handled] - curve[stock[site]];
      most[handled] = gain > most[handled - 1] ? gain : most[handled - 1];
    }
    return most;
  }

  /** Returns the most that any number of stops at a site gain. */
  double mostGain(int site) {
    return mostGain(site, pickups[site], drops[site]);
  }

  /** Returns the most that a site gains by no more than these pickups or drops. */
  double mostGain(int site, int mostPickups, int mostDrops) {
    return Math.max(gainByPickups[site][mostPickups], gainByDrops[site][mostDrops]);
  }
}
