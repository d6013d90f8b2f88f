package org.bikesim.experiments.internal.report;

import static org.bikesim.experiments.internal.report.Words.interval;
import static org.bikesim.experiments.internal.report.Words.tenths;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.report.Page.Tile;
import org.bikesim.experiments.internal.store.Manifest;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.scenarios.Network;
import org.bikesim.sim.Losses;

/** Lays out the report of a comparison. */
final class ComparisonPage {
  private static final int STATIONS_CHARTED = 6;
  private static final int STATIONS_LISTED = 10;

  private final Comparison comparison;
  private final Manifest manifest;
  private final ComparisonTables tables;
  private final ComparisonCharts charts;
  private final String busiestDay;

  ComparisonPage(Comparison comparison, Manifest manifest) {
    this.comparison = comparison;
    this.manifest = manifest;
    this.tables = new ComparisonTables(comparison);
    this.charts = new ComparisonCharts(comparison);
    this.busiestDay = comparison.baseline().busiestDay().date() + ", the busiest test day";
  }

  Page page() {
    List<Section> sections =
        List.of(
            policies(),
            OperatorComparison.section(comparison),
            FeatureComparison.section(comparison),
            customers(),
            when(),
            where(),
            routes(),
            stock(),
            closing(),
            runtime(),
            repeat());
    return new Page(
        "Policy comparison",
        comparison.scenario(),
        Words.settings(comparison.settings()),
        Verdict.of(comparison),
        tiles(),
        sections.stream().filter(s -> !s.charts().isEmpty() || !s.tables().isEmpty()).toList());
  }

  private List<Tile> tiles() {
    PolicyResults best = comparison.ranked().get(0);
    PolicyResults baseline = comparison.baseline();
    Summary summary = best.summary();
    Prices prices = comparison.prices();
    Estimate cost = summary.mean(prices);
    Estimate service = summary.serviceLevel();
    List<Tile> tiles = new ArrayList<>();
    tiles.add(
        new Tile(
            (prices.redefineLoss() ? "Cost" : "Lost") + " a day, " + best.name(),
            tenths(cost.value()),
            note(cost, Words::tenths)));
    if (!best.name().equals(baseline.name())) {
      Estimate change = summary.relativeChange(baseline.summary(), prices);
      tiles.add(
          new Tile(
              "Against " + baseline.name(),
              Words.signedPercent(change.value()),
              note(change, Words::signedPercent)));
    }
    tiles.add(
        new Tile("Service level", Words.percent(service.value()), note(service, Words::percent)));
    tiles.add(
        new Tile(
            "Truck km a day",
            OperatorComparison.isReplay(best)
                ? "n/a"
                : Words.whole(summary.mean(Metric.TRUCK_KM).value()),
            Words.whole(summary.mean(Metric.BIKES_MOVED).value()) + " bikes moved"));
    return tiles;
  }

  private static String note(Estimate estimate, DoubleFunction<String> number) {
    return "95% interval " + interval(estimate, number);
  }

  private Section policies() {
    boolean several = comparison.policies().size() > 1;
    Chart losses = charts.losses("Customers lost");
    return new Section(
        "Policies",
        "A pickup is lost when a customer finds no bike, and a return when they find no dock. The"
            + " service level is the share of customers who suffer neither. Whiskers are 95%"
            + " confidence intervals over test days. Every policy faces the same customers, so"
            + " judge a difference by its paired interval, not by whether two whiskers overlap.",
        several ? List.of(losses, charts.differences()) : List.of(losses),
        tables.ranking());
  }

  private Section customers() {
    boolean injected = comparison.hasInjectedCustomers();
    return new Section(
        "Customers",
        injected
            ? "Observed customers are in the operator's records. Injected ones are estimates of"
                + " those who met an empty station and left no record."
            : "No lost demand was injected. Trip records hold only customers who found a bike, so"
                + " losses on real records are understated; bikesim inject estimates the rest.",
        List.of(),
        injected
            ? List.of(tables.observedAndInjected(), tables.minutes())
            : List.of(tables.minutes()));
  }

  private Section when() {
    return new Section(
        "Through the day",
        "Means over test days, with 95% intervals shaded.",
        List.of(
            charts.byTick("Lost pickups", Losses::pickups),
            charts.byTick("Lost returns", Losses::returns),
            charts.byDay()),
        List.of());
  }

  private Section where() {
    Network network = comparison.scenario().network();
    Table.Builder<Integer> worst =
        Table.of(
                "Customers lost a day where " + comparison.baseline().name() + " loses most",
                charts.worstStations(STATIONS_LISTED))
            .label("Station", station -> network.station(station).name())
            .label("Id", station -> network.station(station).id())
            .number("Docks", station -> Words.whole(network.station(station).capacity()));
    for (PolicyResults policy : comparison.policies()) {
      worst.number(policy.name(), s -> tenths(ComparisonCharts.lostAt(policy, s, Losses::total)));
    }
    Table table = worst.build();
    return new Section(
        "Map of losses",
        "A circle's area is the customers lost there on a mean test day, on one scale for all"
            + " maps. Point at a station for its figures. Ctrl and scroll, or double-click, to zoom.",
        charts.lossMaps(),
        table.rows().isEmpty() ? List.of() : List.of(table));
  }

  private Section routes() {
    List<Chart> maps = charts.routeMaps();
    return new Section(
        "Truck routes",
        "The routes of "
            + busiestDay
            + ", from the ring where each truck starts."
            + " Point at a route to pick it out.",
        maps,
        maps.isEmpty() ? List.of() : List.of(tables.trucks()));
  }

  private Section stock() {
    return new Section(
        "Worst stations",
        "Bikes in stock on %s, at the stations where %s loses most."
            .formatted(busiestDay, comparison.baseline().name()),
        charts.worstStations(STATIONS_CHARTED).stream().map(charts::stock).toList(),
        List.of());
  }

  private Section closing() {
    return new Section(
        "At the close",
        comparison.settings().carryOver()
            ? "Each day begins as the last one ended, and every interval allows for that."
            : "Each day starts afresh, so what a policy leaves behind costs it nothing here. --carry-over runs days in a row.",
        List.of(),
        List.of(tables.closing()));
  }

  private Section runtime() {
    return new Section(
        "Runtime",
        "Wall-clock times on the machine that ran the study; these alone differ between repeats."
            + " Where a solver failed, the best valid plan was used.",
        List.of(charts.runtime("Cumulative time to decide, mean a test day")),
        List.of(tables.runtime()));
  }

  private Section repeat() {
    Map<String, String> settings = new LinkedHashMap<>(manifest.settings());
    settings.put("seed", Long.toString(manifest.seed()));
    settings.put("scenario checksum", manifest.scenario().checksum());
    manifest.plugins().forEach((sum, name) -> settings.put("plugin " + name, sum));
    return new Section(
        "Repeat it",
        "In this folder, \"bikesim compare --manifest manifest.json\" repeats the study and confirms"
            + " its figures. days.csv, ticks.csv and stations.csv hold the data behind this page.",
        List.of(),
        List.of(tables.descriptions(), Table.ofValues("Settings", settings)));
  }
}
