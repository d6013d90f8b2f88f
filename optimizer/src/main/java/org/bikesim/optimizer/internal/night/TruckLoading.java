package org.bikesim.optimizer.internal.night;

import java.util.Arrays;

/**
 * The bikes to handle at each of a route's stops, for a truck that starts and ends empty. It is a
 * flow of least cost along the route, found by sending the best bike again and again.
 *
 * @param stations the stops at which any bike is handled
 * @param bikes how many at each, without a sign
 * @param worth what they are worth together
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and made in an inner loop.
record TruckLoading(int[] stations, int[] bikes, double worth) {
  /** Moves at most {@code mostBikes}, and leaves the imbalance as it was. */
  static TruckLoading best(int[] route, Imbalance imbalance, int capacity, int mostBikes) {
    int[] bikes = new int[route.length];
    int[] load = new int[route.length];
    double worth = 0;
    for (int moved = 0; moved < mostBikes; ) {
      int[] pair = bestPair(route, imbalance, load, capacity);
      if (pair[0] < 0) {
        break;
      }
      int first = Math.min(pair[0], pair[1]);
      int last = Math.max(pair[0], pair[1]);
      int sign = first == pair[0] ? 1 : -1;
      int amount = imbalance.flat ? mostBikes - moved : 1;
      amount = Math.min(amount, Math.min(imbalance.left(route[first]), imbalance.left(route[last])));
      for (int i = first; i < last; i++) {
        amount = Math.min(amount, sign > 0 ? capacity - load[i] : load[i]);
      }
      for (int i = first; i < last; i++) {
        load[i] += sign * amount;
      }
      for (int stop : pair) {
        worth += imbalance.worth(route[stop], amount);
        imbalance.handle(route[stop], amount);
        bikes[stop] += amount;
      }
      moved += amount;
    }
    int[] stations = new int[route.length];
    int kept = 0;
    for (int i = 0; i < route.length; i++) {
      imbalance.handle(route[i], -bikes[i]);
      if (bikes[i] > 0) {
        stations[kept] = route[i];
        bikes[kept++] = bikes[i];
      }
    }
    return new TruckLoading(Arrays.copyOf(stations, kept), Arrays.copyOf(bikes, kept), worth);
  }

  /**
   * Returns the stops of the best further pickup and drop, or -1. The drop may come first, where
   * the truck has a bike on board to advance until the pickup.
   */
  private static int[] bestPair(int[] route, Imbalance imbalance, int[] load, int capacity) {
    int[] pair = {-1, -1};
    double best = 0;
    // The best earlier stop within reach, and its worth: a pickup at 0, a drop at 1.
    int[] earlier = {-1, -1};
    double[] earlierWorth = new double[2];
    for (int i = 0; i < route.length; i++) {
      if (imbalance.left(route[i]) > 0) {
        double worth = imbalance.worth(route[i], 1);
        int side = imbalance.gives(route[i]) ? 0 : 1;
        if (earlier[1 - side] >= 0 && worth + earlierWorth[1 - side] > best) {
          best = worth + earlierWorth[1 - side];
          pair[side] = i;
          pair[1 - side] = earlier[1 - side];
        }
        if (earlier[side] < 0 || worth > earlierWorth[side]) {
          earlier[side] = i;
          earlierWorth[side] = worth;
        }
      }
      earlier[0] = load[i] == capacity ? -1 : earlier[0];
      earlier[1] = load[i] == 0 ? -1 : earlier[1];
    }
    return pair;
  }

  int moved() {
    return Arrays.stream(bikes).sum() / 2;
  }
}
