package org.bikesim.optimizer.internal.baseline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Picks the pickups that a supply serves worst. Each station stays between the least and the most
 * that it saw in training, and the system at or below its busiest training day.
 */
final class Adversary {
  private static final int UNREACHED = Integer.MAX_VALUE / 2;

  private final int[] least;
  private final int[] range;

  /** The pickups to place above every station's least. */
  private final int spare;

  /** Learns from the pickups in one tick, as {@code [station][day]}. */
  Adversary(int[][] pickups) {
    least = new int[pickups.length];
    range = new int[pickups.length];
    int[] totals = new int[pickups[0].length];
    for (int s = 0; s < pickups.length; s++) {
      least[s] = Arrays.stream(pickups[s]).min().orElseThrow();
      range[s] = Arrays.stream(pickups[s]).max().orElseThrow() - least[s];
      for (int day = 0; day < totals.length; day++) {
        totals[day] += pickups[s][day];
      }
    }
    spare = Arrays.stream(totals).max().orElseThrow() - Arrays.stream(least).sum();
  }

  static int loss(int[] demand, int[] supply) {
    int lost = 0;
    for (int s = 0; s < demand.length; s++) {
      lost += Math.max(0, demand[s] - supply[s]);
    }
    return lost;
  }

  /** Returns a demand that loses exactly the most. */
  int[] worstDemand(int[] supply) {
    int[] cushion = new int[supply.length];
    Arrays.setAll(cushion, s -> Math.max(0, supply[s] - least[s]));
    BitSet targets = targets(cushion);
    // What the targets leave goes where it nearly hurts, which warns the planner off those bikes.
    List<Integer> order =
        IntStream.range(0, supply.length)
            .boxed()
            .sorted(
                Comparator.<Integer, Boolean>comparing(s -> !targets.get(s))
                    .thenComparingInt(s -> cushion[s] - range[s]))
            .toList();
    int[] demand = least.clone();
    int left = spare;
    for (int s : order) {
      int raised = Math.min(left, range[s]);
      demand[s] += raised;
      left -= raised;
    }
    return demand;
  }

  /**
   * A knapsack. Raising a set of stations to their most loses the pickups placed, which {@link
   * #spare} caps, less the set's cushions. So find the least cushion for each number placed.
   */
  private BitSet targets(int[] cushion) {
    int[] open = IntStream.range(0, range.length).filter(s -> range[s] > cushion[s]).toArray();
    int[] leastCushion = new int[spare + 1];
    Arrays.fill(leastCushion, 1, spare + 1, UNREACHED);
    BitSet[] taken = new BitSet[open.length];
    int reach = 0;
    // Entry w is the least cushion of a set that can take w pickups or more.
    for (int k = 0; k < open.length; k++) {
      int s = open[k];
      reach = Math.min(spare, reach + range[s]);
      taken[k] = new BitSet(reach + 1);
      for (int placed = reach; placed > 0; placed--) {
        int with = leastCushion[Math.max(0, placed - range[s])] + cushion[s];
        if (with < leastCushion[placed]) {
          leastCushion[placed] = with;
          taken[k].set(placed);
        }
      }
    }
    int placed = 0;
    for (int w = 1; w <= reach; w++) {
      placed = w - leastCushion[w] > placed - leastCushion[placed] ? w : placed;
    }
    BitSet targets = new BitSet();
    for (int k = open.length - 1; k >= 0; k--) {
      if (taken[k].get(placed)) {
        targets.set(open[k]);
        placed = Math.max(0, placed - range[open[k]]);
      }
    }
    return targets;
  }
}
