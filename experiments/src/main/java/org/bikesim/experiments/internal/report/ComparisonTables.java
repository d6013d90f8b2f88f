package org.bikesim.experiments.internal.report;

import static org.bikesim.experiments.internal.report.Words.interval;
import static org.bikesim.experiments.internal.report.Words.percent;
import static org.bikesim.experiments.internal.report.Words.signed;
import static org.bikesim.experiments.internal.report.Words.signedPercent;
import static org.bikesim.experiments.internal.report.Words.tenths;
import static org.bikesim.experiments.internal.report.Words.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Measure;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.study.Summary;

/** The tables of a comparison, which the terminal and the page share. */
public final class ComparisonTables {
  private final Comparison comparison;

  public ComparisonTables(Comparison comparison) {
    this.comparison = comparison;
  }

  /** Returns those that the terminal shows. */
  public List<Table> main() {
    List<Table> tables = ranking();
    if (comparison.hasInjectedCustomers()) {
      tables.add(observedAndInjected());
    }
    tables.addAll(OperatorComparison.tables(comparison));
    tables.addAll(FeatureComparison.tables(comparison));
    tables.add(minutes());
    tables.add(closing());
    tables.add(runtime());
    return tables;
  }

  /** Returns those on which the verdict rests. */
  List<Table> ranking() {
    List<Table> tables = new ArrayList<>(List.of(losses()));
    if (comparison.prices().redefineLoss()) {
      tables.add(costs());
    }
    if (comparison.policies().size() > 1) {
      tables.add(differences());
    }
    return tables;
  }

  private Table costs() {
    Prices prices = comparison.prices();
    return byPolicy("Cost, mean a test day: " + Words.cost(prices))
        .number("Cost", mean(prices))
        .number("95% interval", p -> interval(p.summary().mean(prices), Words::tenths))
        .number("Worst day", p -> tenths(p.summary().max(prices)))
        .number("Bikes moved", mean(Metric.BIKES_MOVED))
        .build();
  }

  private Table losses() {
    return byPolicy("Customers lost, mean a test day")
        .number("Pickups", mean(Metric.LOST_PICKUPS))
        .number("Returns", mean(Metric.LOST_RETURNS))
        .number("Total", mean(Metric.LOST_TOTAL))
        .number("95% interval", p -> interval(p.summary().mean(Metric.LOST_TOTAL), Words::tenths))
        .number("Worst day", p -> whole(p.summary().max(Metric.LOST_TOTAL)))
        .number("Service level", p -> percent(p.summary().serviceLevel().value()))
        .number(
            "Truck km",
            p -> OperatorComparison.isReplay(p) ? "n/a" : mean(Metric.TRUCK_KM).apply(p))
        .build();
  }

  private Table differences() {
    Summary base = comparison.baseline().summary();
    Prices prices = comparison.prices();
    Function<PolicyResults, Estimate> change = p -> p.summary().minus(base, prices);
    Function<PolicyResults, Estimate> share = p -> p.summary().relativeChange(base, prices);
    return Table.of(
            "Change in %s against %s, paired by day"
                .formatted(
                    prices.redefineLoss() ? "cost" : "customers lost",
                    comparison.baseline().name()),
            comparison.policies().subList(1, comparison.policies().size()))
        .label("Policy", PolicyResults::name)
        .number("A day", p -> signed(change.apply(p).value()))
        .number("95% interval", p -> interval(change.apply(p), Words::signed))
        .number("Relative", p -> signedPercent(share.apply(p).value()))
        .number("95% interval", p -> interval(share.apply(p), Words::signedPercent))
        .number(
            "Better on",
            p -> p.summary().daysBetterThan(base, prices) + " of " + base.days() + " days")
        .build();
  }

  Table observedAndInjected() {
    Summary any = comparison.baseline().summary();
    return byPolicy(
            "Lost of %s observed and %s injected customers, mean a test day"
                .formatted(
                    tenths(any.mean(Metric.OBSERVED_CUSTOMERS).value()),
                    tenths(any.mean(Metric.INJECTED_CUSTOMERS).value())))
        .number("Observed pickups", mean(Metric.OBSERVED_LOST_PICKUPS))
        .number("Observed returns", mean(Metric.OBSERVED_LOST_RETURNS))
        .number("Injected pickups", mean(Metric.INJECTED_LOST_PICKUPS))
        .number("Injected returns", mean(Metric.INJECTED_LOST_RETURNS))
        .build();
  }

  Table minutes() {
    return byPolicy("Minutes of all customers and all stations, mean a test day")
        .number("Waited", mean(Metric.MINUTES_WAITED))
        .number("Walked", mean(Metric.MINUTES_WALKED))
        .number("Detoured", mean(Metric.MINUTES_DETOURED))
        .number("Stations empty", mean(Metric.EMPTY_MINUTES))
        .number("Stations full", mean(Metric.FULL_MINUTES))
        .build();
  }

  Table trucks() {
    return byPolicy("The trucks' work, mean a test day")
        .number("Kilometres", mean(Metric.TRUCK_KM))
        .number("Bikes moved", mean(Metric.BIKES_MOVED))
        .number("Planned bikes skipped", mean(Metric.BIKES_SKIPPED))
        .number("Late routes", mean(Metric.LATE_ROUTES))
        .build();
  }

  Table closing() {
    return byPolicy("When the window closes, mean a test day")
        .number("Bikes on trucks", mean(Metric.CLOSING_BIKES_ON_TRUCKS))
        .number("Stations empty", mean(Metric.CLOSING_EMPTY_STATIONS))
        .number("Stations full", mean(Metric.CLOSING_FULL_STATIONS))
        .build();
  }

  Table runtime() {
    return byPolicy("Runtime, in milliseconds")
        .number("Learning", p -> whole(p.learningMillis()))
        .number("Median decision", p -> tenths(p.summary().medianDecisionMillis()))
        .number("Longest decision", p -> tenths(p.summary().maxDecisionMillis()))
        .number("Solver failures", p -> Long.toString(p.summary().count(Metric.SOLVER_FAILURES)))
        .build();
  }

  /** Returns the layout of the DrROBUST paper's Table 2. */
  public Table spread(String caption) {
    return byPolicy(caption)
        .number("Pickups: mean", mean(Metric.LOST_PICKUPS))
        .number("max", p -> whole(p.summary().max(Metric.LOST_PICKUPS)))
        .number("stdev", p -> tenths(p.summary().stdev(Metric.LOST_PICKUPS)))
        .number("Returns: mean", mean(Metric.LOST_RETURNS))
        .number("max", p -> whole(p.summary().max(Metric.LOST_RETURNS)))
        .number("stdev", p -> tenths(p.summary().stdev(Metric.LOST_RETURNS)))
        .number("Total", mean(Metric.LOST_TOTAL))
        .number("Truck km", mean(Metric.TRUCK_KM))
        .build();
  }

  Table descriptions() {
    return byPolicy("Policies").label("What it does", PolicyResults::description).build();
  }

  private Table.Builder<PolicyResults> byPolicy(String caption) {
    return Table.of(caption, comparison.policies()).label("Policy", PolicyResults::name);
  }

  private static Function<PolicyResults, String> mean(Measure measure) {
    return policy -> tenths(policy.mean(measure));
  }
}
