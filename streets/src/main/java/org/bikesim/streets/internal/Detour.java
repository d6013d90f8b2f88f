package org.bikesim.streets.internal;

import java.util.Arrays;

/** The length of the way between two stations over that of the straight line, across all pairs. */
public record Detour(double lowerDecile, double median, double upperDecile) {
  static Detour of(double[] ratios) {
    if (ratios.length == 0) {
      return new Detour(1, 1, 1);
    }
    Arrays.sort(ratios);
    int count = ratios.length;
    return new Detour(ratios[count / 10], ratios[count / 2], ratios[count - 1 - count / 10]);
  }
}
