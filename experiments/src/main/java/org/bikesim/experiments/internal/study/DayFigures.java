package org.bikesim.experiments.internal.study;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.agents.Decision;
import org.bikesim.sim.DayResult;

/**
 * The totals of one simulated day.
 *
 * @param date the test day
 * @param values each metric's value
 * @param decisionMillis the times of its decisions; the only part that the clock affects
 */
public record DayFigures(LocalDate date, Map<Metric, Double> values, List<Double> decisionMillis) {
  /** Odd, so that the median is among them. */
  private static final int TIMES_KEPT = 25;

  public DayFigures {
    values = Collections.unmodifiableMap(new EnumMap<>(values));
    decisionMillis = List.copyOf(decisionMillis);
  }

  public static DayFigures of(DayResult day) {
    Map<Metric, Double> values = new EnumMap<>(Metric.class);
    Arrays.stream(Metric.values()).forEach(metric -> values.put(metric, metric.of(day)));
    return new DayFigures(
        day.date(), values, day.decisions().stream().map(Decision::millis).toList());
  }

  /**
   * Returns figures to keep by the thousand. Of decisions that outnumber the ticks, only evenly
   * spaced quantiles of their times are kept, which include the median and the longest.
   */
  public static DayFigures brief(DayResult day) {
    DayFigures all = of(day);
    if (all.decisionMillis.size() <= Math.max(TIMES_KEPT, day.ticks())) {
      return all;
    }
    List<Double> sorted = all.decisionMillis.stream().sorted().toList();
    return new DayFigures(
        all.date,
        all.values,
        IntStream.range(0, TIMES_KEPT)
            .mapToObj(rank -> sorted.get(rank * (sorted.size() - 1) / (TIMES_KEPT - 1)))
            .toList());
  }

  /** Returns NaN for a metric that is newer than the release which stored these figures. */
  public double get(Metric metric) {
    return values.getOrDefault(metric, Double.NaN);
  }

  /** Returns the values by key and, if these prices rank results, the cost. */
  public Map<String, Number> byKey(Prices prices) {
    Map<String, Number> numbers = byKey();
    if (prices.redefineLoss()) {
      numbers.put(Prices.COST, prices.in(this));
    }
    return numbers;
  }

  /** Returns the values by key, without the figures of features that are off. */
  public Map<String, Number> byKey() {
    return byKey(Metric.shownFor(List.of(this)));
  }

  /** Returns these values by key, with counts as whole numbers. */
  public Map<String, Number> byKey(List<Metric> metrics) {
    Map<String, Number> numbers = new LinkedHashMap<>();
    for (Metric metric : metrics) {
      double value = get(metric);
      if (metric == Metric.TRUCK_KM || Double.isNaN(value)) {
        numbers.put(metric.key(), value);
      } else {
        numbers.put(metric.key(), (long) value);
      }
    }
    return numbers;
  }
}
