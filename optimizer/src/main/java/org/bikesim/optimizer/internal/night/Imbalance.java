package org.bikesim.optimizer.internal.night;

import java.util.stream.IntStream;

/** The bikes that stations have yet to give or get tonight, and what each is worth. */
final class Imbalance {
  /** Whether all of a station's bikes are worth the same. */
  final boolean flat;

  private final int[] surplus;
  private final int[] handled;

  /** By station, the worth of its first 0, 1, 2... bikes. No bike is worth more than the last. */
  private final double[][] worth;

  /** The worth of handling the bike that takes a station from one stock to the next. */
  @FunctionalInterface
  interface BikeWorth {
    double of(int station, int from, int to);
  }

  Imbalance(int[] evening, int[] target, boolean flat, BikeWorth bike) {
    this.flat = flat;
    surplus = IntStream.range(0, evening.length).map(s -> evening[s] - target[s]).toArray();
    handled = new int[surplus.length];
    worth = new double[surplus.length][];
    for (int s = 0; s < surplus.length; s++) {
      int sign = Integer.signum(surplus[s]);
      worth[s] = new double[Math.abs(surplus[s]) + 1];
      for (int k = 1; k < worth[s].length; k++) {
        int to = evening[s] - sign * k;
        worth[s][k] = worth[s][k - 1] + bike.of(s, to + sign, to);
      }
    }
  }

  int stations() {
    return surplus.length;
  }

  boolean gives(int station) {
    return surplus[station] > 0;
  }

  int left(int station) {
    return Math.abs(surplus[station]) - handled[station];
  }

  /** Returns the worth of a station's next bikes. */
  double worth(int station, int bikes) {
    return worth[station][handled[station] + bikes] - worth[station][handled[station]];
  }

  /** Returns the worth of a station's next bike, or minus infinity if none is left. */
  double nextWorth(int station) {
    return left(station) > 0 ? worth(station, 1) : Double.NEGATIVE_INFINITY;
  }

  /** Counts bikes as handled or, for a negative number, takes that back. */
  void handle(int station, int bikes) {
    handled[station] += bikes;
  }

  /** Returns how many more bikes could go from a station that gives to one that gets. */
  int movable() {
    int[] bikes = new int[2];
    for (int s = 0; s < surplus.length; s++) {
      bikes[gives(s) ? 1 : 0] += left(s);
    }
    return Math.min(bikes[0], bikes[1]);
  }
}
