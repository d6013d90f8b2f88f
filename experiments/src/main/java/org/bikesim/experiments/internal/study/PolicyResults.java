package org.bikesim.experiments.internal.study;

import java.util.Arrays;
import java.util.List;
import org.bikesim.sim.DayResult;

/**
 * One policy over all test days.
 *
 * @param name the policy's name
 * @param description its one-line account of itself
 * @param learningMillis the time it took to learn from the training days
 * @param days each test day, in the scenario's order
 * @param summary statistics over those days
 * @param busiestDay the whole result of the test day with most customers
 */
public record PolicyResults(
    String name,
    String description,
    double learningMillis,
    List<DayDetail> days,
    Summary summary,
    DayResult busiestDay) {
  public double meanLost() {
    return mean(Metric.LOST_TOTAL);
  }

  public double mean(Measure measure) {
    return summary.mean(measure).value();
  }

  /** Returns, for each tick, the mean time that a day has spent deciding by its end. */
  public double[] cumulativeDecisionSeconds() {
    double[] seconds = new double[busiestDay.ticks()];
    for (DayDetail day : days) {
      for (int tick = 0; tick < seconds.length; tick++) {
        seconds[tick] += day.millisByTick().get(tick) / 1000 / days.size();
      }
    }
    Arrays.parallelPrefix(seconds, Double::sum);
    return seconds;
  }
}
