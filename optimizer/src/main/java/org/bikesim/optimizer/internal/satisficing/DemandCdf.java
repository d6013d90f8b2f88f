package org.bikesim.optimizer.internal.satisficing;

import java.util.Arrays;

/** One station's pickups in one tick: the paper's support set ζ and its CDF λ. Immutable. */
public final class DemandCdf {
  private final int[] support;
  private final double[] logCdf;

  /** Learns from the pickups on each of one or more training days. */
  public DemandCdf(int[] pickupsByDay) {
    support = Arrays.stream(pickupsByDay).distinct().sorted().toArray();
    logCdf = new double[support.length];
    int daysMet = 0;
    for (int level = 0; level < support.length; level++) {
      for (int pickups : pickupsByDay) {
        daysMet += pickups == support[level] ? 1 : 0;
      }
      logCdf[level] = StrictMath.log((double) daysMet / pickupsByDay.length);
    }
  }

  /** Returns the number of different demands seen: the paper's L(s). */
  public int levels() {
    return support.length;
  }

  /** Returns ζ, which rises with the level. */
  public int demand(int level) {
    return support[level];
  }

  /** Returns log λ. */
  public double logCdf(int level) {
    return logCdf[level];
  }

  /** Returns the slack that this supply needs to meet the least demand ever seen. */
  public int shortfall(int supply) {
    return Math.max(0, support[0] - supply);
  }

  /** Returns the station's term of (2), with the least slack that it needs. */
  public double logLikelihood(int supply, Alpha alpha) {
    int met = levelMet(supply);
    double best = logCdf[met];
    if (alpha == Alpha.RELAXED && supply > support[0]) {
      for (int low = 0; low <= met; low++) {
        for (int high = met + 1; high < support.length; high++) {
          double share = (double) (supply - support[low]) / (support[high] - support[low]);
          best = Math.max(best, logCdf[low] + share * (logCdf[high] - logCdf[low]));
        }
      }
    }
    return best;
  }

  /** Returns the highest level within this supply, or the lowest if there is none. */
  int levelMet(int supply) {
    int found = Arrays.binarySearch(support, supply);
    return found >= 0 ? found : Math.max(0, -found - 2);
  }
}
