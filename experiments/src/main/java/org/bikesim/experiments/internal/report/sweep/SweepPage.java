package org.bikesim.experiments.internal.report.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.report.Chart;
import org.bikesim.experiments.internal.report.Chart.Axis;
import org.bikesim.experiments.internal.report.Chart.Point;
import org.bikesim.experiments.internal.report.Chart.Scale;
import org.bikesim.experiments.internal.report.Chart.Series;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.sweep.Cell;
import org.bikesim.experiments.internal.sweep.Study;
import org.bikesim.experiments.internal.sweep.StudyRecord;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.experiments.internal.sweep.SweepResults.Curve;
import org.bikesim.experiments.internal.sweep.SweepResults.Outcome;

/** Lays out the report of a sweep. */
final class SweepPage {
  private static final int MOST_CONDITIONS_CHARTED = 12;
  private static final int MOST_BARS = 30;
  private static final Axis TRUCKS = new Axis("Trucks", Scale.STEPS);
  private static final Axis LOST = Axis.number("Customers lost a day");

  private final SweepResults results;
  private final StudyRecord record;
  private final Study study;
  private final SweepTables tables;

  SweepPage(SweepResults results, StudyRecord record) {
    this.results = results;
    this.record = record;
    this.study = results.study();
    this.tables = new SweepTables(results);
  }

  Page page() {
    List<Section> sections = new ArrayList<>();
    new BatterySweep(results).section().ifPresent(sections::add);
    new RewardSweep(results).section().ifPresent(sections::add);
    if (study.varies(Cell.TRUCKS)) {
      sections.add(fleet());
    }
    if (study.varies(Cell.KM_PRICE)) {
      sections.add(price());
    }
    sections.add(outcomes(sections.isEmpty()));
    sections.add(repeat());
    return new Page(
        "Sweep",
        study.scenario(),
        Words.size(study),
        SweepVerdict.of(results),
        List.of(),
        sections);
  }

  private Section fleet() {
    Chart.Level target =
        new Chart.Level("target " + Words.exactPercent(study.target()), 100 * study.target());
    List<Chart> charts = new ArrayList<>();
    for (List<Curve> curves : charted(Cell.TRUCKS)) {
      List<Series> lost = series(curves, o -> byTrucks(o, o.summary().mean(Metric.LOST_TOTAL)));
      List<Series> served = series(curves, o -> byTrucks(o, o.summary().serviceLevel().percent()));
      charts.add(new Chart.Lines(title("Customers lost", curves), TRUCKS, LOST, lost, null));
      Axis percent = new Axis("Customers served, %", Scale.PERCENT);
      charts.add(new Chart.Lines(title("Service level", curves), TRUCKS, percent, served, target));
    }
    return new Section(
        "How many trucks",
        "Bands are 95% confidence intervals over test days. The service level is the share of"
            + " customers who find both a bike and a dock. A fleet is enough when the whole"
            + " interval of its service level meets the target."
            + uncharted(Cell.TRUCKS),
        charts,
        filled(
            tables.fleets(), tables.steps("What more trucks change, paired by day", Cell.TRUCKS)));
  }

  private static Point byTrucks(Outcome outcome, Estimate y) {
    return Point.at(outcome.cell().number(Cell.TRUCKS), y);
  }

  private Section price() {
    List<Chart> charts = new ArrayList<>();
    for (List<Curve> curves : charted(Cell.KM_PRICE)) {
      List<Series> series =
          series(
              curves,
              o ->
                  Point.at(
                          o.summary().mean(Metric.TRUCK_KM).value(),
                          o.summary().mean(Metric.LOST_TOTAL))
                      .labelled(o.cell().get(Cell.KM_PRICE)));
      String title = title("Losses against distance, by km price", curves);
      charts.add(new Chart.Lines(title, Axis.number("Truck km a day"), LOST, series, null));
    }
    return new Section(
        "The price of a kilometre",
        "Each point is labelled with its price: the lost customers that a policy accepts to save one"
            + " kilometre. Whiskers are 95% confidence intervals over test days."
            + uncharted(Cell.KM_PRICE),
        charts,
        filled(tables.steps("What a higher price changes, paired by day", Cell.KM_PRICE)));
  }

  private List<List<Curve>> charted(String along) {
    return results.curvesByConditions(along).values().stream()
        .limit(MOST_CONDITIONS_CHARTED)
        .toList();
  }

  private String uncharted(String along) {
    return results.curvesByConditions(along).size() > MOST_CONDITIONS_CHARTED
        ? " The first "
            + MOST_CONDITIONS_CHARTED
            + " sets of conditions are drawn; the tables hold all."
        : "";
  }

  private static List<Series> series(List<Curve> curves, Function<Outcome, Point> point) {
    return curves.stream()
        .map(curve -> new Series(curve.policy(), curve.points().stream().map(point).toList()))
        .toList();
  }

  private static String title(String subject, List<Curve> curves) {
    Cell conditions = curves.get(0).conditions();
    return conditions.values().isEmpty() ? subject : subject + ": " + conditions;
  }

  private static List<Table> filled(Table... tables) {
    return Stream.of(tables).filter(table -> !table.rows().isEmpty()).toList();
  }

  private Section outcomes(boolean drawn) {
    List<Chart.Bar> bars =
        results.outcomes().stream()
            .map(o -> Chart.Bar.ofLosses(results.name(o), o.summary()))
            .toList();
    return new Section(
        "All settings",
        "Seeds of one day are averaged first, so intervals are over test days.",
        drawn && bars.size() <= MOST_BARS
            ? List.of(new Chart.Bars("Customers lost", "Customers a day", true, bars))
            : List.of(),
        tables.all());
  }

  private Section repeat() {
    Map<String, String> values = new LinkedHashMap<>();
    record.grid().forEach((key, list) -> values.put(key, String.join("; ", list)));
    values.put("scenario checksum", record.scenarioChecksum());
    record.plugins().forEach((sum, name) -> values.put("plugin " + name, sum));
    return new Section(
        "The study",
        "Settings not listed have their defaults. runs.csv holds every simulated day, and"
            + " summary.csv every combination.",
        List.of(),
        List.of(Table.ofValues("Settings", values)));
  }
}
