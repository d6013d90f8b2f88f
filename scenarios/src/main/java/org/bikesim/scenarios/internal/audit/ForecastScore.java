package org.bikesim.scenarios.internal.audit;

import java.util.List;
import java.util.stream.IntStream;

/** How a forecaster's chances compare with what happened. */
public final class ForecastScore {
  private static final int BINS = 10;

  private final int[] forecasts = new int[BINS];
  private final int[] happened = new int[BINS];
  private final double[] chances = new double[BINS];
  private double squaredErrors;

  /**
   * The forecasts of about one chance: a point of a reliability plot.
   *
   * @param forecasts their number
   * @param predicted their mean
   * @param observed the share that came true
   */
  public record Bin(int forecasts, double predicted, double observed) {}

  void add(double chance, boolean cameTrue) {
    int bin = Math.min(BINS - 1, (int) (chance * BINS));
    double error = chance - (cameTrue ? 1 : 0);
    forecasts[bin]++;
    happened[bin] += cameTrue ? 1 : 0;
    chances[bin] += chance;
    squaredErrors += error * error;
  }

  public int forecasts() {
    return IntStream.of(forecasts).sum();
  }

  public int happened() {
    return IntStream.of(happened).sum();
  }

  /** Returns the mean squared error of the chances; NaN if there were none. */
  public double brier() {
    return squaredErrors / forecasts();
  }

  public List<Bin> reliability() {
    return IntStream.range(0, BINS)
        .filter(b -> forecasts[b] > 0)
        .mapToObj(
            b ->
                new Bin(
                    forecasts[b], chances[b] / forecasts[b], happened[b] / (double) forecasts[b]))
        .toList();
  }
}
