package org.bikesim.experiments.internal.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * Statistics over test days. Runs of one day under several seeds share their customers, so they are
 * averaged first and count as one observation.
 */
public final class Summary {
  private final boolean inARow;
  private final List<DayFigures> runs;
  private final List<List<DayFigures>> byDay;

  public Summary(List<DayFigures> runs) {
    this(runs, false);
  }

  /** {@code inARow} says that each day began as the last one ended. */
  public Summary(List<DayFigures> runs, boolean inARow) {
    this.inARow = inARow;
    this.runs = List.copyOf(runs);
    this.byDay =
        List.copyOf(
            runs.stream().collect(groupingBy(DayFigures::date, TreeMap::new, toList())).values());
  }

  public int days() {
    return byDay.size();
  }

  private double[] daily(Metric metric) {
    return byDay.stream()
        .mapToDouble(day -> day.stream().mapToDouble(run -> run.get(metric)).sum() / day.size())
        .toArray();
  }

  public Estimate mean(Metric metric) {
    return Estimate.ofMean(daily(metric), inARow).within(0, Double.POSITIVE_INFINITY);
  }

  public double max(Metric metric) {
    return StatUtils.max(daily(metric));
  }

  /** Returns the sample standard deviation, which is 0 for a single day. */
  public double stdev(Metric metric) {
    return Math.sqrt(StatUtils.variance(daily(metric)));
  }

  /** Returns the sum over all runs. */
  public long count(Metric metric) {
    return Math.round(runs.stream().mapToDouble(run -> run.get(metric)).sum());
  }

  /** Returns the share of customers who were lost neither at pickup nor at return. */
  public Estimate serviceLevel() {
    double[] customers = daily(Metric.CUSTOMERS);
    return Estimate.ofRatio(
            MathArrays.ebeSubtract(customers, daily(Metric.LOST_TOTAL)), customers, inARow)
        .within(0, 1);
  }

  /** Returns the mean of this less the other, paired day by day. */
  public Estimate minus(Summary other, Metric metric) {
    return Estimate.ofMean(
        MathArrays.ebeSubtract(daily(metric), other.daily(metric)), inARow || other.inARow);
  }

  /** Returns the paired change in lost customers, as a share of the other's. */
  public Estimate relativeChange(Summary other) {
    double[] theirs = other.daily(Metric.LOST_TOTAL);
    return Estimate.ofRatio(
            MathArrays.ebeSubtract(daily(Metric.LOST_TOTAL), theirs),
            theirs,
            inARow || other.inARow)
        .within(-1, Double.POSITIVE_INFINITY);
  }

  /** Counts the days on which this loses fewer customers than the other. */
  public int daysBetterThan(Summary other) {
    double[] ours = daily(Metric.LOST_TOTAL);
    double[] theirs = other.daily(Metric.LOST_TOTAL);
    return (int) IntStream.range(0, ours.length).filter(day -> ours[day] < theirs[day]).count();
  }

  public double medianDecisionMillis() {
    return decisionPercentile(50);
  }

  public double maxDecisionMillis() {
    return decisionPercentile(100);
  }

  private double decisionPercentile(double percent) {
    double[] millis =
        runs.stream().flatMap(run -> run.decisionMillis().stream()).mapToDouble(x -> x).toArray();
    return millis.length == 0 ? 0 : StatUtils.percentile(millis, percent);
  }

  /** Returns, for each decision of the day, the mean time spent deciding up to and including it. */
  public double[] cumulativeDecisionSeconds() {
    int decisions = runs.stream().mapToInt(run -> run.decisionMillis().size()).min().orElse(0);
    double[] seconds = new double[decisions];
    double sum = 0;
    for (int i = 0; i < decisions; i++) {
      for (DayFigures run : runs) {
        sum += run.decisionMillis().get(i) / 1000 / runs.size();
      }
      seconds[i] = sum;
    }
    return seconds;
  }
}
