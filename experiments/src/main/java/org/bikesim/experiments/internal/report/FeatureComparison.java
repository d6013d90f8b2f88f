package org.bikesim.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.optimizer.Features;

/** What a comparison adds when e-bikes, broken bikes, reservations or rewards are on. */
final class FeatureComparison {
  private FeatureComparison() {}

  static List<Table> tables(Comparison comparison) {
    return FeatureTables.of(
        comparison.policies(),
        PolicyResults::summary,
        caption -> Table.of(caption, comparison.policies()).label("Policy", PolicyResults::name));
  }

  /** Returns who misses fewest e-bikes, of the policies that face the whole model. */
  static List<String> findings(Comparison comparison) {
    PolicyResults baseline = comparison.baseline();
    return comparison.policies().stream()
        .skip(1)
        .filter(policy -> features(comparison).ebikes() && !OperatorComparison.isReplay(policy))
        .min(Comparator.comparingDouble(policy -> policy.mean(Metric.MISSED_EBIKES)))
        .map(
            best ->
                "Under %s, %s customers a day find no e-bike, against %s under %s: a change of %s."
                    .formatted(
                        best.name(),
                        Words.tenths(best.mean(Metric.MISSED_EBIKES)),
                        Words.tenths(baseline.mean(Metric.MISSED_EBIKES)),
                        baseline.name(),
                        Words.withInterval(
                            best.summary().minus(baseline.summary(), Metric.MISSED_EBIKES),
                            Words::signed)))
        .stream()
        .toList();
  }

  /** Returns a section that is empty, and so left out, unless a feature is on. */
  static Section section(Comparison comparison) {
    List<Chart> charts = new ArrayList<>();
    if (features(comparison).ebikes()) {
      charts.add(bars(comparison, Metric.MISSED_EBIKES, "Customers a day"));
      charts.add(bars(comparison, Metric.NO_EBIKE_MINUTES, "Minutes a day"));
    }
    return new Section("Bikes and riders", assumptions(comparison), charts, tables(comparison));
  }

  private static Chart bars(Comparison comparison, Metric metric, String unit) {
    return new Chart.Bars(
        metric.featureLabel(),
        unit,
        false,
        comparison.policies().stream()
            .map(
                p ->
                    new Chart.Bar(
                        p.name(), p.summary().mean(metric), 0, Words.tenths(p.mean(metric))))
            .toList());
  }

  private static String assumptions(Comparison comparison) {
    Features features = features(comparison);
    List<String> sentences = new ArrayList<>();
    if (features.ebikes()) {
      sentences.add(
          ("An e-bike is missed when a customer comes for one and finds none. It is assumed that %s"
                  + " then take a classic bike, that a battery lasts %s km, and that a swap takes %s seconds.")
              .formatted(
                  Words.exactPercent(features.switchShare()),
                  Words.whole(features.batteryKm()),
                  Words.whole(features.swapSeconds())));
    }
    if (features.ebikes() && features.flatShare() > 0) {
      sentences.add(
          "%s of the bikes that open disabled are taken to need only a battery."
              .formatted(Words.exactPercent(features.flatShare())));
    }
    if (features.breakdowns()) {
      sentences.add(
          "It is assumed that %s of rides break a bike, and that a repair takes %s."
              .formatted(
                  Words.exactPercent(features.breakdownRate()),
                  Words.count(features.repairMinutes(), "minute")));
    }
    if (!sentences.isEmpty()
        && comparison.policies().stream().anyMatch(OperatorComparison::isReplay)) {
      sentences.add(
          "Under operator no bike wears: its recorded moves already hold the flat and broken ones.");
    }
    if (!comparison.settings().population().isImpatient()) {
      sentences.add("How customers behave is assumed, not recorded.");
    }
    return String.join(" ", sentences);
  }

  private static Features features(Comparison comparison) {
    return comparison.settings().fleet().features();
  }
}
