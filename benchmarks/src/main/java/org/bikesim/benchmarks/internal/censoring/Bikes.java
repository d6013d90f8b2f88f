package org.bikesim.benchmarks.internal.censoring;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.RandomStream;

/** Gives the model's bikes numbers, and follows each from dock to dock and from day to day. */
final class Bikes {
  private final List<List<Integer>> docked;
  private final Map<Integer, List<Integer>> onTrucks = new HashMap<>();
  private final List<Integer> depot = new ArrayList<>();
  private final RandomStream draws;
  private int numbered;

  Bikes(int stations, long seed) {
    docked = Stream.<List<Integer>>generate(ArrayList::new).limit(stations).toList();
    draws = new RandomStream(seed, "bikes");
  }

  /** Moves as few bikes as will give each station this stock. */
  void restock(int[] stock) {
    onTrucks.values().forEach(depot::addAll);
    onTrucks.clear();
    for (int station = 0; station < stock.length; station++) {
      while (docked.get(station).size() > stock[station]) {
        depot.add(take(station));
      }
    }
    for (int station = 0; station < stock.length; station++) {
      while (docked.get(station).size() < stock[station]) {
        dock(station, depot.isEmpty() ? ++numbered : anyOf(depot));
      }
    }
  }

  int take(int station) {
    return anyOf(docked.get(station));
  }

  void dock(int station, int bike) {
    docked.get(station).add(bike);
  }

  void load(int truck, int station) {
    cargo(truck).add(take(station));
  }

  void unload(int truck, int station) {
    dock(station, anyOf(cargo(truck)));
  }

  private List<Integer> cargo(int truck) {
    return onTrucks.computeIfAbsent(truck, key -> new ArrayList<>());
  }

  private int anyOf(List<Integer> bikes) {
    return bikes.remove(draws.below(bikes.size()));
  }
}
