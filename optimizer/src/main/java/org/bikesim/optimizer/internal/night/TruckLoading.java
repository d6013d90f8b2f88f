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
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** Moves at most {@code mostBikes}, and leaves the imbalance as it was. */
  static TruckLoading best(int[] route, Imbalance imbalance, int capacity, int mostBikes) {
    int[] bikes = new int[route.length];
    int[] load = new int[route.length];
    double[] nextPickup = new double[route.length];
    double[] nextDrop = new double[route.length];
    for (int i = 0; i < route.length; i++) {
      nextPickup[i] = imbalance.gives(route[i]) ? imbalance.nextWorth(route[i]) : NONE;
      nextDrop[i] = imbalance.gives(route[i]) ? NONE : imbalance.nextWorth(route[i]);
    }
    double worth = 0;
    for (int moved = 0; moved < mostBikes; ) {
      int[] pair = bestPair(nextPickup, nextDrop, load, capacity);
      if (pair[0] < 0) {
        break;
      }
      int first = Math.min(pair[0], pair[1]);
      int last = Math.max(pair[0], pair[1]);
      int sign = first == pair[0] ? 1 : -1;
      int amount = imbalance.flat ? mostBikes - moved : 1;
      amount =
          Math.min(amount, Math.min(imbalance.left(route[first]), imbalance.left(route[last])));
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
      for (int i = 0; i < route.length; i++) {
        if (route[i] == route[first] || route[i] == route[last]) {
          (imbalance.gives(route[i]) ? nextPickup : nextDrop)[i] = imbalance.nextWorth(route[i]);
        }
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
  private static int[] bestPair(double[] nextPickup, double[] nextDrop, int[] load, int capacity) {
    int[] pair = {-1, -1};
    double best = 0;
    // The best earlier stops that the loads in between leave within reach.
    int pickup = -1;
    int drop = -1;
    double pickupWorth = NONE;
    double dropWorth = NONE;
    for (int i = 0; i < load.length; i++) {
      if (nextPickup[i] + dropWorth > best) {
        best = nextPickup[i] + dropWorth;
        pair[0] = i;
        pair[1] = drop;
      } else if (nextDrop[i] + pickupWorth > best) {
        best = nextDrop[i] + pickupWorth;
        pair[0] = pickup;
        pair[1] = i;
      }
      if (nextPickup[i] > pickupWorth) {
        pickup = i;
        pickupWorth = nextPickup[i];
      } else if (nextDrop[i] > dropWorth) {
        drop = i;
        dropWorth = nextDrop[i];
      }
      pickupWorth = load[i] == capacity ? NONE : pickupWorth;
      dropWorth = load[i] == 0 ? NONE : dropWorth;
    }
    return pair;
  }

  int moved() {
    return Arrays.stream(bikes).sum() / 2;
  }
}
