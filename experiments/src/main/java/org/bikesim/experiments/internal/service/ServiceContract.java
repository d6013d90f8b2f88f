package org.bikesim.experiments.internal.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.Earth;
import org.bikesim.sim.DayResult;

/**
 * The terms by which service is measured. Each station has a cluster: itself and those within a
 * radius, or else its three nearest. Clusters of the same stations count once.
 */
public final class ServiceContract {
  /** A third of a mile and ten minutes are the terms of the Bay Area's contract of 2015. */
  public static final int USUAL_METRES = 536;

  public static final int USUAL_GRACE_MINUTES = 10;
  private static final int LEAST_NEIGHBOURS = 3;

  private final int metres;
  private final int graceMinutes;
  private final List<Zone> areas = new ArrayList<>();
  private final List<BitSet> clusters = new ArrayList<>();
  private final int[] clusterOf;

  public ServiceContract(Network network, int metres, int graceMinutes, List<Zone> zones) {
    this.metres = metres;
    this.graceMinutes = graceMinutes;
    areas.add(new Zone("Whole city", IntStream.range(0, network.size()).boxed().toList()));
    areas.addAll(zones);
    clusterOf = new int[network.size()];
    Map<BitSet, Integer> numbers = new HashMap<>();
    for (int station = 0; station < clusterOf.length; station++) {
      BitSet cluster = cluster(network, station);
      if (numbers.putIfAbsent(cluster, clusters.size()) == null) {
        clusters.add(cluster);
      }
      clusterOf[station] = numbers.getOrDefault(cluster, 0);
    }
  }

  private BitSet cluster(Network network, int centre) {
    Station from = network.station(centre);
    double[] km =
        network.stations().stream()
            .mapToDouble(to -> Earth.km(from.lat(), from.lon(), to.lat(), to.lon()))
            .toArray();
    BitSet cluster = new BitSet();
    IntStream.range(0, km.length).filter(s -> 1000 * km[s] <= metres).forEach(cluster::set);
    while (cluster.cardinality() < Math.min(km.length, 1 + LEAST_NEIGHBOURS)) {
      cluster.set(
          IntStream.range(0, km.length)
              .filter(s -> !cluster.get(s))
              .reduce((a, b) -> km[b] < km[a] ? b : a)
              .orElseThrow());
    }
    return cluster;
  }

  public int metres() {
    return metres;
  }

  public int graceMinutes() {
    return graceMinutes;
  }

  public int clusters() {
    return clusters.size();
  }

  /** Returns the whole city, and then each zone. */
  public List<Zone> areas() {
    return List.copyOf(areas);
  }

  /** Measures a finished day in each of the {@link #areas}. Stations with no docks are closed. */
  public List<AreaService> measure(DayResult day, int[] docks) {
    BitSet[] empty = new BitSet[docks.length];
    BitSet[] full = new BitSet[docks.length];
    int[] customers = new int[docks.length];
    for (int station = 0; station < docks.length; station++) {
      empty[station] = new BitSet();
      full[station] = new BitSet();
      int[] stock = day.stock(station);
      for (int minute = 1; minute < stock.length; minute++) {
        if (stock[minute] == 0 || stock[minute] == docks[station]) {
          (stock[minute] == 0 ? empty : full)[station].set(minute);
        }
      }
      for (int tick = 0; tick < day.ticks(); tick++) {
        customers[station] += day.customers(tick, station);
      }
    }
    int[] emptyMinutes = clusters.stream().mapToInt(c -> outage(c, docks, empty)).toArray();
    int[] fullMinutes = clusters.stream().mapToInt(c -> outage(c, docks, full)).toArray();
    List<AreaService> measured = new ArrayList<>();
    for (Zone area : areas) {
      int[] own = area.stations().stream().mapToInt(s -> clusterOf[s]).distinct().toArray();
      measured.add(
          new AreaService(
              area.stations().stream().mapToInt(s -> customers[s]).sum(),
              area.stations().stream().mapToInt(s -> day.lossesAt(s).total()).sum(),
              Arrays.stream(own).map(cluster -> emptyMinutes[cluster]).sum(),
              Arrays.stream(own).map(cluster -> fullMinutes[cluster]).sum()));
    }
    return measured;
  }

  /** Counts the minutes beyond the grace period in which all open stations were out together. */
  private int outage(BitSet cluster, int[] docks, BitSet[] out) {
    int[] open = cluster.stream().filter(station -> docks[station] > 0).toArray();
    BitSet together = open.length == 0 ? new BitSet() : (BitSet) out[open[0]].clone();
    Arrays.stream(open).forEach(station -> together.and(out[station]));
    int minutes = 0;
    for (int start = together.nextSetBit(0); start >= 0; ) {
      int end = together.nextClearBit(start);
      minutes += Math.max(0, end - start - graceMinutes);
      start = together.nextSetBit(end);
    }
    return minutes;
  }
}
