package org.bikesim.optimizer.internal.routing;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.Network;
import org.jspecify.annotations.Nullable;

/** A network's distances and driving times, each row worked out once. Safe to share. */
public final class Roads {
  /** Rows take memory by the square of the city, so beyond this size a pair is worked out anew. */
  private static final int MOST_STATIONS_BY_ROW = 400;

  private final Network network;
  private final double truckKmh;
  private final AtomicReferenceArray<double @Nullable []> km;
  private final AtomicReferenceArray<double @Nullable []> seconds;
  private final double speedFactor;
  private final Map<Double, Roads> bySpeedFactor;

  public Roads(Network network, double truckKmh) {
    this(
        network,
        truckKmh,
        1,
        new AtomicReferenceArray<>(network.size()),
        new ConcurrentHashMap<>());
  }

  private Roads(
      Network network,
      double truckKmh,
      double speedFactor,
      AtomicReferenceArray<double @Nullable []> km,
      Map<Double, Roads> bySpeedFactor) {
    this.network = network;
    this.truckKmh = truckKmh;
    this.speedFactor = speedFactor;
    this.km = km;
    this.seconds = new AtomicReferenceArray<>(network.size());
    this.bySpeedFactor = bySpeedFactor;
  }

  /** Returns the roads at the speed of a snapshot's hour. */
  public Roads at(Snapshot snapshot) {
    double factor = snapshot.fleet().speedFactor();
    return factor == speedFactor
        ? this
        : bySpeedFactor.computeIfAbsent(
            factor, any -> new Roads(network, truckKmh, factor, km, bySpeedFactor));
  }

  public double km(int from, int to) {
    return network.size() <= MOST_STATIONS_BY_ROW ? kmFrom(from)[to] : network.distanceKm(from, to);
  }

  public double seconds(int from, int to) {
    return network.size() <= MOST_STATIONS_BY_ROW ? secondsFrom(from)[to] : driveSeconds(from, to);
  }

  private double driveSeconds(int from, int to) {
    return network.driveSeconds(from, to, truckKmh) / speedFactor;
  }

  private double[] kmFrom(int from) {
    double[] row = km.get(from);
    if (row == null) {
      row = new double[network.size()];
      Arrays.setAll(row, to -> network.distanceKm(from, to));
      km.set(from, row);
    }
    return row;
  }

  /** Returns the driving time to every station. Callers must not change the array. */
  public double[] secondsFrom(int from) {
    double[] row = seconds.get(from);
    if (row == null) {
      row = new double[network.size()];
      Arrays.setAll(row, to -> driveSeconds(from, to));
      seconds.set(from, row);
    }
    return row;
  }

  /** Returns whether going by way of a third station is never quicker than going straight. */
  public boolean straightIsQuickest() {
    return !network.hasRoadKm() && !network.hasRoadMinutes();
  }
}
