package org.bikesim.experiments.internal.report.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.report.Chart;
import org.bikesim.experiments.internal.report.Chart.Axis;
import org.bikesim.experiments.internal.report.Chart.Point;
import org.bikesim.experiments.internal.report.Chart.Scale;
import org.bikesim.experiments.internal.report.Chart.Series;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.sweep.Cell;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.experiments.internal.sweep.SweepResults.Curve;
import org.bikesim.experiments.internal.sweep.SweepResults.Outcome;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.ChargingStations;
import org.bikesim.sim.internal.settings.SettingTable;

/** What a sweep finds when it varies the swap vans or the stations that charge. */
final class BatterySweep {
  /** Vans are enough once they make this share of the most that any number tried saves. */
  private static final double ENOUGH = 0.9;

  private static final int MOST_SENTENCES = 3;
  private static final int MOST_NAMES = 40;
  private static final Metric MISSED = Metric.MISSED_EBIKES;

  /** An outcome, beside the one that differs from it only in having the first of these settings. */
  private record Change(Outcome from, Outcome to) {
    Estimate in(Metric metric) {
      return to.summary().minus(from.summary(), metric);
    }
  }

  private final SweepResults results;
  private final List<Change> changes = new ArrayList<>();

  BatterySweep(SweepResults results) {
    this.results = results;
    Map<Cell, Outcome> firsts = new HashMap<>();
    for (Outcome outcome : results.outcomes()) {
      Cell others =
          outcome.cell().keeping(key -> !key.equals(Cell.SWAP_VANS) && !key.equals(Cell.CHARGING));
      Outcome first = hasEbikes(outcome) ? firsts.putIfAbsent(others, outcome) : null;
      if (first != null) {
        changes.add(new Change(first, outcome));
      }
    }
  }

  private static boolean hasEbikes(Outcome outcome) {
    return outcome.summary().metrics().contains(MISSED);
  }

  private static double missed(Outcome outcome) {
    return outcome.summary().mean(MISSED).value();
  }

  private List<Curve> vanCurves() {
    return results.curves(Cell.SWAP_VANS).stream().filter(c -> hasEbikes(c.last())).toList();
  }

  List<String> findings() {
    List<String> sentences = new ArrayList<>();
    vanCurves().stream().limit(MOST_SENTENCES).map(BatterySweep::vans).forEach(sentences::add);
    changes.stream()
        .filter(change -> differsOnlyInCharging(change.from().cell(), change.to().cell()))
        .limit(MOST_SENTENCES)
        .map(this::charging)
        .forEach(sentences::add);
    if (changes.stream().anyMatch(change -> !change.to().cell().carriesOver())) {
      sentences.add(
          "Each day starts afresh, so what swaps and charging leave for the next day is not counted. carry-over: true runs the days in a row.");
    }
    return sentences;
  }

  private static boolean differsOnlyInCharging(Cell one, Cell other) {
    return one.keeping(Cell.SWAP_VANS::equals).equals(other.keeping(Cell.SWAP_VANS::equals));
  }

  private static String vans(Curve curve) {
    Outcome fewest = curve.points().get(0);
    Outcome best =
        curve.points().stream().min(Comparator.comparingDouble(BatterySweep::missed)).orElseThrow();
    Estimate most = fewest.summary().minus(best.summary(), MISSED);
    if (most.value() <= 0) {
      return "Under %s, these days show no gain from more than %s: %s e-bikes are missed a day."
          .formatted(curve.name(), vans(fewest), Words.tenths(missed(fewest)));
    }
    Outcome enough =
        curve.points().stream()
            .filter(point -> missed(fewest) - missed(point) >= ENOUGH * most.value())
            .findFirst()
            .orElse(best);
    return "Under %s, missed e-bikes fall from %s a day with %s to %s with %s%s%s"
        .formatted(
            curve.name(),
            Words.tenths(missed(fewest)),
            vans(fewest),
            Words.tenths(missed(enough)),
            vans(enough),
            enough.equals(curve.last()) ? ", the most tried." : "; more add little.",
            most.excludesZero() ? "" : " These days are too few or too unlike to prove it.");
  }

  private static String vans(Outcome point) {
    return Words.count((long) point.cell().number(Cell.SWAP_VANS), "swap van");
  }

  private String charging(Change change) {
    return "Under %s, missed e-bikes change by %s a day against charging %s."
        .formatted(
            results.name(change.to()),
            Words.withInterval(change.in(MISSED), Words::signed),
            change.from().cell().get(Cell.CHARGING));
  }

  List<Table> tables() {
    if (changes.isEmpty()) {
      return List.of();
    }
    Table table =
        Table.of("What swap vans and charging change, paired by day", changes)
            .label("Settings", change -> results.name(change.to()))
            .label("Against", change -> upkeep(change.from()))
            .number("Missed e-bikes", change -> Words.signed(change.in(MISSED).value()))
            .number("95% interval", change -> Words.interval(change.in(MISSED), Words::signed))
            .number("Lost", change -> Words.signed(change.in(Metric.LOST_TOTAL).value()))
            .build();
    return results.study().varies(Cell.CHARGING) ? List.of(table, stations()) : List.of(table);
  }

  private String upkeep(Outcome outcome) {
    return outcome
        .cell()
        .keeping(
            key ->
                List.of(Cell.SWAP_VANS, Cell.CHARGING).contains(key) && results.study().varies(key))
        .toString();
  }

  private Table stations() {
    List<Cell> choices =
        changes.stream()
            .flatMap(change -> Stream.of(change.from(), change.to()))
            .map(o -> o.cell().keeping(List.of("ebikes", "ebike-share", Cell.CHARGING)::contains))
            .distinct()
            .toList();
    return Table.of("The stations that charge", choices)
        .label(Cell.CHARGING, choice -> choice.get(Cell.CHARGING))
        .label("Stations", this::names)
        .build();
  }

  private String names(Cell choice) {
    Scenario scenario = results.study().scenario();
    Settings settings =
        SettingTable.read(choice.values(), results.study().seeds().get(0), Catalogue.builtIn());
    int[] stations = ChargingStations.of(scenario, settings);
    String names =
        IntStream.of(stations)
            .limit(MOST_NAMES)
            .mapToObj(station -> Words.name(scenario.network().station(station)))
            .collect(Collectors.joining("; "));
    return stations.length > MOST_NAMES
        ? names + " and " + (stations.length - MOST_NAMES) + " more"
        : names;
  }

  Optional<Section> section() {
    if (changes.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Section(
            "Swap vans and charging",
            "An e-bike is missed when a customer comes for one and finds none. Vans are enough once"
                + " they make nine tenths of the most that any number tried saves. The battery's"
                + " range and the time of a swap are assumptions. The table has the paired intervals.",
            PolicyCharts.of(vanCurves(), BatterySweep::chart),
            tables()));
  }

  private static Chart chart(List<Curve> curves) {
    return new Chart.Lines(
        "Missed e-bikes under " + curves.get(0).policy(),
        new Axis("Swap vans", Scale.STEPS),
        Axis.number("Missed e-bikes a day"),
        curves.stream().map(BatterySweep::series).toList(),
        null);
  }

  private static Series series(Curve curve) {
    return new Series(
        curve.name(),
        curve.points().stream()
            .map(o -> Point.at(o.cell().number(Cell.SWAP_VANS), missed(o)))
            .toList());
  }
}
