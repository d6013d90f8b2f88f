package org.bikesim.experiments.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class EstimateTest {
  /** Returns how often the interval of 30 days, each remembering so much of the last, holds 0. */
  private static double coverage(double memory, boolean inARow) {
    Random random = new Random(1);
    int samples = 600;
    int covered = 0;
    for (int sample = 0; sample < samples; sample++) {
      double[] days = new double[30];
      double level = random.nextGaussian() / Math.sqrt(1 - memory * memory);
      for (int day = 0; day < days.length; day++) {
        level = memory * level + random.nextGaussian();
        days[day] = level;
      }
      covered += Estimate.ofMean(days, inARow).excludesZero() ? 0 : 1;
    }
    return (double) covered / samples;
  }

  @Test
  void intervalsOfDaysInARowCoverWhatPlainOnesMiss() {
    assertThat(coverage(0.6, false)).isLessThan(0.75);
    assertThat(coverage(0.6, true)).isBetween(0.92, 0.98);
    assertThat(coverage(0, true)).isBetween(0.93, 0.98);
  }
}
