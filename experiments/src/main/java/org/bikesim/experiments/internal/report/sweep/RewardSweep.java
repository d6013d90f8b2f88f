package org.bikesim.experiments.internal.report.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bikesim.experiments.internal.report.Chart;
import org.bikesim.experiments.internal.report.Chart.Axis;
import org.bikesim.experiments.internal.report.Chart.Point;
import org.bikesim.experiments.internal.report.Chart.Series;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.experiments.internal.sweep.Cell;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.experiments.internal.sweep.SweepResults.Curve;
import org.bikesim.experiments.internal.sweep.SweepResults.Outcome;

/** What a sweep finds when it varies the budget of rewards: what they buy, beside a truck. */
final class RewardSweep {

  /** A budget, beside the least one tried under the same conditions. */
  private record Purchase(Curve curve, Outcome with) {
    Outcome without() {
      return curve.points().get(0);
    }

    Estimate saved() {
      return without().summary().minus(with.summary(), Metric.LOST_TOTAL);
    }

    double paid() {
      return paidIn(with) - paidIn(without());
    }

    double savedByEach() {
      return paid() > 0 ? saved().value() / paid() : Double.NaN;
    }

    double minutesWalked() {
      return with.summary().minus(without().summary(), Metric.MINUTES_WALKED).value();
    }
  }

  private final SweepResults results;
  private final List<Purchase> purchases = new ArrayList<>();

  RewardSweep(SweepResults results) {
    this.results = results;
    for (Curve curve : results.curves(Cell.REWARD_BUDGET)) {
      curve.points().stream().skip(1).forEach(point -> purchases.add(new Purchase(curve, point)));
    }
  }

  private static double paidIn(Outcome outcome) {
    Summary summary = outcome.summary();
    return summary.metrics().contains(Metric.REWARDS_PAID)
        ? summary.mean(Metric.REWARDS_PAID).value()
        : 0;
  }

  /** Returns what each truck of the next larger fleet saves instead; NaN if none was tried. */
  private double savedByTruck(Purchase purchase) {
    Outcome base = purchase.without();
    for (Curve curve : results.curves(Cell.TRUCKS)) {
      int place = curve.points().indexOf(base);
      if (place >= 0 && place + 1 < curve.points().size()) {
        Outcome more = curve.points().get(place + 1);
        return (base.meanLost() - more.meanLost())
            / (more.cell().number(Cell.TRUCKS) - base.cell().number(Cell.TRUCKS));
      }
    }
    return Double.NaN;
  }

  /** Returns what the largest budget buys under the first conditions in which any is paid. */
  List<String> findings() {
    return purchases.stream()
        .filter(purchase -> purchase.paid() > 0 && purchase.with().equals(purchase.curve().last()))
        .limit(1)
        .map(this::sentence)
        .toList();
  }

  private String sentence(Purchase purchase) {
    double truck = savedByTruck(purchase);
    return "Under %s, %s rewards a day save %s customers%s."
        .formatted(
            purchase.curve().name(),
            Words.tenths(purchase.paid()),
            Words.withInterval(purchase.saved(), Words::tenths),
            Double.isNaN(truck) ? "" : "; one more truck saves " + Words.tenths(truck));
  }

  List<Table> tables() {
    if (purchases.isEmpty()) {
      return List.of();
    }
    Table.Builder<Purchase> table =
        Table.of("What rewards buy, a day, against the least budget", purchases)
            .label("Policy", purchase -> purchase.curve().name())
            .number("Budget", purchase -> purchase.with().cell().get(Cell.REWARD_BUDGET))
            .number("Paid", purchase -> Words.tenths(purchase.paid()))
            .number("Minutes walked", purchase -> Words.signed(purchase.minutesWalked()))
            .number("Customers saved", purchase -> Words.tenths(purchase.saved().value()))
            .number("95% interval", purchase -> Words.interval(purchase.saved(), Words::tenths))
            .number("By 100 rewards", purchase -> Words.tenths(100 * purchase.savedByEach()));
    if (results.study().varies(Cell.TRUCKS)) {
      table.number("By one more truck", purchase -> Words.tenths(savedByTruck(purchase)));
    }
    return List.of(table.build());
  }

  Optional<Section> section() {
    if (purchases.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Section(
            "What a reward buys",
            "A reward moves a customer's start or end to a nearby station, which has the effect of"
                + " moving one bike. Who takes one, and how far they walk for it, is assumed."
                + (results.study().varies(Cell.TRUCKS)
                    ? " The truck is added in place of the rewards."
                    : " Vary trucks as well to set a truck beside them."),
            PolicyCharts.of(results.curves(Cell.REWARD_BUDGET), RewardSweep::chart),
            tables()));
  }

  private static Chart chart(List<Curve> curves) {
    return new Chart.Lines(
        "Losses against rewards under " + curves.get(0).policy(),
        Axis.number("Rewards paid a day"),
        Axis.number("Customers lost a day"),
        curves.stream().map(RewardSweep::series).toList(),
        null);
  }

  private static Series series(Curve curve) {
    return new Series(
        curve.name(),
        curve.points().stream()
            .map(o -> Point.at(paidIn(o), o.summary().mean(Metric.LOST_TOTAL)))
            .toList());
  }
}
