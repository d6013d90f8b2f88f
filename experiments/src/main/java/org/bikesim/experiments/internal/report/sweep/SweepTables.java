package org.bikesim.experiments.internal.report.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bikesim.experiments.internal.report.FeatureTables;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.sweep.Cell;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.experiments.internal.sweep.SweepResults.Curve;
import org.bikesim.experiments.internal.sweep.SweepResults.Outcome;

/** The tables of a sweep, which the terminal and the page share. */
public final class SweepTables {
  private record Step(Curve curve, Outcome from, Outcome to) {
    Estimate change(Metric metric) {
      return to.summary().minus(from.summary(), metric);
    }
  }

  private final SweepResults results;

  public SweepTables(SweepResults results) {
    this.results = results;
  }

  /** Returns those that the terminal shows. */
  public List<Table> main() {
    List<Table> tables = all();
    if (results.study().varies(Cell.TRUCKS)) {
      tables.add(fleets());
    }
    tables.addAll(new BatterySweep(results).tables());
    tables.addAll(new RewardSweep(results).tables());
    return tables;
  }

  /** Returns those that list every combination of settings. */
  List<Table> all() {
    List<Table> tables = new ArrayList<>(List.of(outcomes()));
    if (results.isPriced()) {
      results.rankings().forEach(ranked -> tables.add(costs(ranked)));
    }
    List<Outcome> outcomes = results.outcomes();
    tables.addAll(
        FeatureTables.of(outcomes, Outcome::summary, caption -> bySettings(caption, outcomes)));
    return tables;
  }

  private Table.Builder<Outcome> bySettings(String caption, List<Outcome> outcomes) {
    Table.Builder<Outcome> table =
        Table.of(caption, outcomes).label("Policy", outcome -> outcome.cell().policy());
    for (String key : results.study().varied()) {
      if (!key.equals(Cell.POLICY)) {
        table.label(key, outcome -> outcome.cell().get(key));
      }
    }
    return table;
  }

  private Table costs(List<Outcome> ranked) {
    Outcome best = ranked.get(0);
    Function<Outcome, Estimate> excess = o -> o.summary().minus(best.summary(), best.prices());
    return bySettings("Cost, mean a test day: " + Words.cost(best.prices()), ranked)
        .number("Cost", o -> Words.tenths(o.cost().value()))
        .number("95% interval", o -> Words.interval(o.cost(), Words::tenths))
        .number("Above the least", o -> Words.signed(excess.apply(o).value()))
        .number("Paired interval", o -> Words.interval(excess.apply(o), Words::signed))
        .number("Bikes moved", mean(Metric.BIKES_MOVED))
        .build();
  }

  private Table outcomes() {
    return bySettings("Customers lost, mean a test day", results.outcomes())
        .number("Pickups", mean(Metric.LOST_PICKUPS))
        .number("Returns", mean(Metric.LOST_RETURNS))
        .number("Total", mean(Metric.LOST_TOTAL))
        .number(
            "95% interval", o -> Words.interval(o.summary().mean(Metric.LOST_TOTAL), Words::tenths))
        .number("Service level", o -> Words.percent(o.summary().serviceLevel().value()))
        .number("Truck km", mean(Metric.TRUCK_KM))
        .build();
  }

  private static Function<Outcome, String> mean(Metric metric) {
    return outcome -> Words.tenths(outcome.summary().mean(metric).value());
  }

  Table fleets() {
    double target = results.study().target();
    Function<Curve, Estimate> served =
        curve -> curve.firstToServe(target).orElse(curve.last()).summary().serviceLevel();
    return Table.of(
            "Fewest trucks that serve " + Words.exactPercent(target) + " of customers",
            results.curves(Cell.TRUCKS))
        .label("Policy", Curve::name)
        .number(
            "Trucks",
            curve ->
                curve
                    .firstToServe(target)
                    .map(point -> point.cell().get(Cell.TRUCKS))
                    .orElse("not with " + curve.last().cell().get(Cell.TRUCKS)))
        .number("Service level", curve -> Words.percent(served.apply(curve).value()))
        .number("95% interval", curve -> Words.interval(served.apply(curve), Words::percent))
        .build();
  }

  /** Returns what each step along a setting changes, leaving out curves that it leaves flat. */
  Table steps(String caption, String along) {
    List<Step> steps = new ArrayList<>();
    for (Curve curve : results.curves(along)) {
      List<Outcome> points = curve.points();
      if (points.stream().mapToDouble(Outcome::meanLost).distinct().count() > 1) {
        for (int i = 1; i < points.size(); i++) {
          steps.add(new Step(curve, points.get(i - 1), points.get(i)));
        }
      }
    }
    return Table.of(caption, steps)
        .label("Policy", step -> step.curve().name())
        .label(along, step -> step.from().cell().get(along) + " to " + step.to().cell().get(along))
        .number("Lost a day", step -> Words.signed(step.change(Metric.LOST_TOTAL).value()))
        .number(
            "95% interval", step -> Words.interval(step.change(Metric.LOST_TOTAL), Words::signed))
        .number("Truck km", step -> Words.signed(step.change(Metric.TRUCK_KM).value()))
        .build();
  }
}
