package org.bikesim.experiments.internal.report;

import java.util.List;
import org.bikesim.experiments.internal.report.Chart.Axis;
import org.bikesim.experiments.internal.report.Chart.Point;
import org.bikesim.experiments.internal.report.Chart.Series;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.optimizer.internal.BuiltInPolicies;

/** What a comparison adds when one of its policies is the replay of the operator. */
final class OperatorComparison {
  private OperatorComparison() {}

  private static boolean applies(Comparison comparison) {
    return comparison.policies().stream().anyMatch(OperatorComparison::isReplay);
  }

  static boolean isReplay(PolicyResults policy) {
    return policy.name().equals(BuiltInPolicies.OPERATOR.name());
  }

  static List<String> caveats(Comparison comparison) {
    if (!applies(comparison)) {
      return List.of();
    }
    return List.of(
        "A match between operator's replay and the status feed checks our accounting only, not the model."
            + " Its lost returns are unobserved, since a ride is recorded where it docked, and so are its kilometres.",
        comparison.hasInjectedCustomers()
            ? "The customers whom operator loses are those that inject added or moved back: estimates."
            : "Trip records hold only the customers whom the operator served, so its replay loses next"
                + " to none. For a fair comparison, run bikesim inject first.");
  }

  static List<Table> tables(Comparison comparison) {
    if (!applies(comparison)) {
      return List.of();
    }
    return List.of(
        Table.of("Service against bikes moved, on a mean test day", comparison.policies())
            .label("Policy", PolicyResults::name)
            .number("Bikes moved", p -> Words.whole(p.summary().mean(Metric.BIKES_MOVED).value()))
            .number(
                "Lost pickups", p -> Words.tenths(p.summary().mean(Metric.LOST_PICKUPS).value()))
            .number(
                "Lost returns", p -> Words.tenths(p.summary().mean(Metric.LOST_RETURNS).value()))
            .number(
                "Empty minutes", p -> Words.whole(p.summary().mean(Metric.EMPTY_MINUTES).value()))
            .number("Full minutes", p -> Words.whole(p.summary().mean(Metric.FULL_MINUTES).value()))
            .build());
  }

  /** Returns a section that is empty, and so left out, unless the operator is compared. */
  static Section section(Comparison comparison) {
    return new Section(
        "Against today",
        "operator repeats every change of stock that the day's trips do not explain; the others face"
            + " the same customers from the same opening stock. Its bikes moved are those of real"
            + " visits, but it also has the benefit of small changes, and of bikes that came on rides"
            + " from before the window or from unlisted stations. Lower and further left is better.",
        applies(comparison)
            ? List.of(
                chart(comparison, "Lost pickups", Metric.LOST_PICKUPS),
                chart(comparison, "Minutes empty", Metric.EMPTY_MINUTES))
            : List.of(),
        tables(comparison));
  }

  private static Chart chart(Comparison comparison, String name, Metric service) {
    List<Series> series =
        comparison.policies().stream()
            .map(
                policy ->
                    new Series(
                        policy.name(),
                        List.of(
                            Point.at(
                                    policy.summary().mean(Metric.BIKES_MOVED).value(),
                                    policy.summary().mean(service))
                                .labelled(policy.name()))))
            .toList();
    return new Chart.Lines(
        name + " against bikes moved",
        Axis.number("Bikes moved a day"),
        Axis.number(name + " a day"),
        series,
        null);
  }
}
