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

  /** Returns what was measured: all but the figures of features that are off. */
  public List<Metric> metrics() {
    return Metric.shownFor(runs);
  }

  private double[] daily(Measure measure) {
    return byDay.stream()
        .mapToDouble(day -> day.stream().mapToDouble(measure::in).sum() / day.size())
        .toArray();
  }

  public Estimate mean(Measure measure) {
    return Estimate.ofMean(daily(measure), inARow).within(0, Double.POSITIVE_INFINITY);
  }

  public double max(Measure measure) {
    return StatUtils.max(daily(measure));
  }

  /** Returns the sample standard deviation, which is 0 for a single day. */
  public double stdev(Measure measure) {
    return Math.sqrt(StatUtils.variance(daily(measure)));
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
  public Estimate minus(Summary other, Measure measure) {
    return Estimate.ofMean(
        MathArrays.ebeSubtract(daily(measure), other.daily(measure)), inARow || other.inARow);
  }

  /** Returns the paired change, as a share of the other's figure. */
  public Estimate relativeChange(Summary other, Measure measure) {
    double[] theirs = other.daily(measure);
    return Estimate.ofRatio(
            MathArrays.ebeSubtract(daily(measure), theirs), theirs, inARow || other.inARow)
        .within(-1, Double.POSITIVE_INFINITY);
  }

  /** Counts the days on which this has a lower figure than the other. */
  public int daysBetterThan(Summary other, Measure measure) {
    double[] ours = daily(measure);
    double[] theirs = other.daily(measure);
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
}
