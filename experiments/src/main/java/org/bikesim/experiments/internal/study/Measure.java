package org.bikesim.experiments.internal.study;

/** A number that each simulated day has: a {@link Metric}, or their cost at some {@link Prices}. */
public interface Measure {
  double in(DayFigures day);
}
