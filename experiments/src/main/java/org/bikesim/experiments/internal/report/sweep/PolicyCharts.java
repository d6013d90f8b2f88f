package org.bikesim.experiments.internal.report.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.report.Chart;
import org.bikesim.experiments.internal.sweep.SweepResults.Curve;

/** A chart of each policy's curves, for the first few policies. */
final class PolicyCharts {
  private static final int MOST_CHARTS = 6;

  private PolicyCharts() {}

  static List<Chart> of(List<Curve> curves, Function<List<Curve>, Chart> chart) {
    return curves.stream()
        .collect(Collectors.groupingBy(Curve::policy, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .limit(MOST_CHARTS)
        .map(chart)
        .toList();
  }
}
