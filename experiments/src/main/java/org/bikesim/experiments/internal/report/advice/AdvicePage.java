package org.bikesim.experiments.internal.report.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.advice.Advice;
import org.bikesim.experiments.internal.advice.Appraisal;
import org.bikesim.experiments.internal.advice.Curve;
import org.bikesim.experiments.internal.advice.Tonight;
import org.bikesim.experiments.internal.report.Chart;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.report.Page.Tile;
import org.bikesim.experiments.internal.report.Verdict;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.SettingTable;

/** Lays out the report of {@code advise}. */
final class AdvicePage {
  private final Advice advice;
  private final AdviceTables tables;
  private final Appraisal today;
  private final Scenario city;

  AdvicePage(Advice advice) {
    this.advice = advice;
    tables = new AdviceTables(advice);
    today = advice.today();
    city = advice.request().scenario();
  }

  Page page() {
    List<Section> sections = new ArrayList<>(List.of(stations(), ranking(), night()));
    advice.curves().forEach(curve -> sections.add(curve(curve)));
    sections.add(tables.service().section());
    sections.add(assumptions());
    Verdict verdict =
        new AdviceVerdict(advice).verdict().heeding(new Cautions(advice.warnings(), false));
    return new Page("Advice", city, subtitle(), verdict, tiles(), sections);
  }

  private String subtitle() {
    Settings settings = advice.request().settings();
    String flags =
        SettingTable.changed(settings).stream()
            .filter(setting -> !setting.key().equals("trucks"))
            .map(setting -> " " + SettingTable.asFlag(setting, settings))
            .collect(Collectors.joining());
    return "Chosen on the training days and judged on %s; seed %d%s"
        .formatted(
            Words.count(today.days().size(), "test day"),
            settings.seed(),
            flags.isEmpty() ? "" : "; with" + flags);
  }

  private List<Tile> tiles() {
    Map<Appraisal, String> labels = new LinkedHashMap<>();
    labels.put(today, "Lost a day, no day trucks");
    labels.putIfAbsent(advice.dawn(), "With the advised stock");
    labels.putIfAbsent(advice.docks(), "With moved docks too");
    labels.putIfAbsent(advice.best(), "With the full plan");
    return labels.entrySet().stream()
        .map(
            each ->
                new Tile(
                    each.getValue(),
                    Words.tenths(each.getKey().lost().value()),
                    "95% interval " + Words.interval(each.getKey().lost(), Words::tenths)))
        .toList();
  }

  private Section stations() {
    List<Chart> maps = new ArrayList<>();
    maps.add(
        map(
            "Advised opening stock, against today's",
            "bikes",
            s -> advice.dawn().bikes(s) - today.bikes(s)));
    if (!advice.docks().equals(advice.dawn())) {
      List<Integer> docks = advice.docks().proposal().layout().docks();
      maps.add(
          map("Docks to move", "docks", s -> docks.get(s) - city.network().station(s).capacity()));
    }
    return new Section(
        "Stations",
        "A circle's area is the size of the change. Point at a station for its figures. Ctrl and scroll, or double-click, to zoom. stations.csv holds the table.",
        maps,
        List.of(tables.stations()));
  }

  private Chart map(String title, String things, IntUnaryOperator change) {
    return new Chart.ChangeMap(
        title, things, IntStream.range(0, city.network().size()).map(change).boxed().toList());
  }

  private Section ranking() {
    return new Section(
        "Ranking",
        "Net value is the worth of the customers saved, less the extra cost: wages, kilometres, a day's share of docks and bikes, and any night work beyond what restoring today's opening stock takes. Every proposal faces the same customers. The advice above was chosen without these days, so a close rival may rank higher here.",
        List.of(),
        List.of(tables.ranking()));
  }

  private Section night() {
    Tonight tonight = advice.tonight();
    List<List<Chart.Call>> calls =
        tonight.routes().stream()
            .map(
                route ->
                    route.stops().stream()
                        .map(
                            stop ->
                                new Chart.Call(
                                    stop.station(),
                                    tonight.clock(stop.arrival()),
                                    stop.pickedUp(),
                                    stop.dropped()))
                        .toList())
            .toList();
    return new Section(
        "Night work",
        DriverSheets.premise(advice)
            + " "
            + DriverSheets.FILE
            + " has a page to print for each driver.",
        calls.isEmpty()
            ? List.of()
            : List.of(new Chart.RouteMap("Routes to the advised stock", calls, tonight.depot())),
        calls.isEmpty() ? List.of(tables.nights()) : List.of(tables.tonight(), tables.nights()));
  }

  private Section curve(Curve<Appraisal> curve) {
    List<Chart.Point> points =
        curve.steps().entrySet().stream()
            .map(step -> Chart.Point.at(step.getKey(), step.getValue().lost()))
            .toList();
    return new Section(
        curve.heading(),
        finding(curve) + " " + curve.text(),
        List.of(
            new Chart.Lines(
                "Customers lost, by " + curve.unit(),
                new Chart.Axis(AdviceTables.capitalised(curve.unit()), Chart.Scale.STEPS),
                Chart.Axis.number("Lost a day"),
                List.of(new Chart.Series("Test days, with 95% interval", points)),
                new Chart.Level("Today", today.lost().value()))),
        List.of(tables.curve(curve)));
  }

  private static String finding(Curve<Appraisal> curve) {
    int plateau = Curve.plateau(curve);
    Appraisal enough = Objects.requireNonNull(curve.steps().get(plateau));
    return curve.steps().tailMap(plateau, false).values().stream()
        .map(larger -> larger.saved(enough))
        .max(Comparator.comparingDouble(Estimate::value))
        .map(
            more ->
                "On unseen days, no gain is proven from more %s than %s: the best larger step saves a further %s a day."
                    .formatted(
                        curve.unit(),
                        Words.whole(plateau),
                        Words.withInterval(more, Words::tenths)))
        .orElse(
            "On unseen days, more %s still helped at %s, the most tried."
                .formatted(curve.unit(), Words.whole(plateau)));
  }

  private Section assumptions() {
    return new Section(
        "Prices",
        "Give your own with --prices FILE. Trip records hold only customers who found a bike, so losses are understated unless bikesim inject has added the rest. The folders dawn, docks and plan are scenarios that compare and gui open: the advised stock, that with the moved docks, and the full plan's docks and bikes.",
        List.of(),
        List.of(tables.prices()));
  }
}
