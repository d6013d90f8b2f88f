package org.bikesim.experiments.internal.study;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.agents.Decision;
import org.bikesim.sim.DayResult;

/**
 * The totals of one simulated day.
 *
 * @param date the test day
 * @param values each metric's value
 * @param decisionMillis the time of each decision, in order; the only part that the clock affects
 */
public record DayFigures(LocalDate date, Map<Metric, Double> values, List<Double> decisionMillis) {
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

  /** Returns NaN for a metric that is newer than the release which stored these figures. */
  public double get(Metric metric) {
    return values.getOrDefault(metric, Double.NaN);
  }

  /** Returns the values by key, with counts as whole numbers. */
  public Map<String, Number> byKey() {
    Map<String, Number> numbers = new LinkedHashMap<>();
    for (Metric metric : Metric.values()) {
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
