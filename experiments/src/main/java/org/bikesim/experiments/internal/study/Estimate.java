package org.bikesim.experiments.internal.study;

import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A figure and its 95% confidence interval, by Student's t with days as the sample.
 *
 * @param value the figure; NaN where it is undefined
 * @param low the interval's lower end; NaN with fewer than two days
 * @param high the interval's upper end; NaN with fewer than two days
 */
public record Estimate(double value, double low, double high) {
  public static Estimate ofMean(double[] sample) {
    return ofMean(sample, false);
  }

  /** {@code inARow} says that each day may depend on the last, which widens the interval. */
  public static Estimate ofMean(double[] sample, boolean inARow) {
    return around(mean(sample), halfWidth(sample, inARow));
  }

  /** Estimates the ratio of two sums over the same days, with the delta method's interval. */
  public static Estimate ofRatio(double[] numerators, double[] denominators, boolean inARow) {
    double scale = mean(denominators);
    if (scale == 0) {
      return around(Double.NaN, Double.NaN);
    }
    double ratio = mean(numerators) / scale;
    double[] residuals = new double[numerators.length];
    Arrays.setAll(residuals, day -> (numerators[day] - ratio * denominators[day]) / scale);
    return around(ratio, halfWidth(residuals, inARow));
  }

  // A plain sum keeps the mean of whole numbers exact where it can be.
  private static double mean(double[] sample) {
    return StatUtils.sum(sample) / sample.length;
  }

  private static Estimate around(double value, double halfWidth) {
    return new Estimate(value, value - halfWidth, value + halfWidth);
  }

  private static double halfWidth(double[] sample, boolean inARow) {
    if (sample.length < 2) {
      return Double.NaN;
    }
    double size = inARow ? effectiveSize(sample) : sample.length;
    double t = new TDistribution(null, size - 1).inverseCumulativeProbability(0.975);
    // The spread about the days' own mean loses one of the effective days, not one of all.
    return t * Math.sqrt(StatUtils.populationVariance(sample) / (size - 1));
  }

  /**
   * Returns how many independent days a first-order autoregression of these is worth, at least 2. A
   * short series understates its lag-one correlation r by about (1 + 4r) / n, which is added.
   */
  private static double effectiveSize(double[] series) {
    double mean = mean(series);
    double lagged = 0;
    for (int day = 1; day < series.length; day++) {
      lagged += (series[day] - mean) * (series[day - 1] - mean);
    }
    double squares = StatUtils.populationVariance(series) * series.length;
    double seen = squares == 0 ? 0 : lagged / squares;
    double correlation = Math.max(0, Math.min(1, seen + (1 + 4 * seen) / series.length));
    return Math.max(2, series.length * (1 - correlation) / (1 + correlation));
  }

  public boolean hasInterval() {
    return !Double.isNaN(low);
  }

  public boolean excludesZero() {
    return low > 0 || high < 0;
  }

  /** Returns the estimate with its interval cut to the values that are possible. */
  public Estimate within(double least, double most) {
    return new Estimate(value, Math.max(least, low), Math.min(most, high));
  }

  /** Returns a share as a percentage. */
  public Estimate percent() {
    return new Estimate(100 * value, 100 * low, 100 * high);
  }
}
