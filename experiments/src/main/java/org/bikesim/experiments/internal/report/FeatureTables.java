package org.bikesim.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.Summary;

/** The tables of e-bikes, broken bikes, reservations and rewards, for comparisons and sweeps. */
public final class FeatureTables {
  private record Topic(String name, Metric first, Metric last) {
    boolean holds(Metric metric) {
      return metric.compareTo(first) >= 0 && metric.compareTo(last) <= 0;
    }
  }

  private static final List<Topic> TOPICS =
      List.of(
          new Topic("E-bikes", Metric.NO_EBIKE_MINUTES, Metric.CLOSING_LOCKED_EBIKES),
          new Topic("Broken bikes", Metric.BREAKDOWNS, Metric.CLOSING_BROKEN_BIKES),
          new Topic("Riders", Metric.RESERVATIONS, Metric.REWARDS_PAID));

  private FeatureTables() {}

  /**
   * Returns a table for each feature that is on in any row.
   *
   * @param begin makes a table of the rows, with its labels, from a caption
   */
  public static <T> List<Table> of(
      List<T> rows, Function<T, Summary> summary, Function<String, Table.Builder<T>> begin) {
    List<Metric> measured =
        rows.stream()
            .flatMap(row -> summary.apply(row).metrics().stream())
            .distinct()
            .sorted()
            .toList();
    List<Table> tables = new ArrayList<>();
    for (Topic topic : TOPICS) {
      List<Metric> metrics = measured.stream().filter(topic::holds).toList();
      if (metrics.isEmpty()) {
        continue;
      }
      Table.Builder<T> table = begin.apply(topic.name() + ", mean a test day");
      for (Metric metric : metrics) {
        Function<T, Estimate> mean = row -> summary.apply(row).mean(metric);
        table.number(metric.featureLabel(), row -> Words.tenths(mean.apply(row).value()));
        if (metric == Metric.MISSED_EBIKES) {
          table.number("95% interval", row -> Words.interval(mean.apply(row), Words::tenths));
        }
      }
      tables.add(table.build());
    }
    return tables;
  }
}
