package org.bikesim.experiments.internal.report.audit;

import static org.bikesim.experiments.internal.report.Words.whole;
import static org.bikesim.scenarios.internal.audit.Audit.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.report.Chart;
import org.bikesim.experiments.internal.report.Chart.Axis;
import org.bikesim.experiments.internal.report.Chart.Point;
import org.bikesim.experiments.internal.report.Chart.Scale;
import org.bikesim.experiments.internal.report.Chart.Series;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.Page.Section;
import org.bikesim.experiments.internal.report.Page.Tile;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.ClockHours;
import org.bikesim.scenarios.internal.audit.Audit;
import org.bikesim.scenarios.internal.audit.AuditedDay;
import org.bikesim.scenarios.internal.audit.ForecastScore;
import org.bikesim.scenarios.internal.audit.ForecastTrial;
import org.bikesim.scenarios.internal.audit.OperatorVisit;
import org.bikesim.scenarios.internal.audit.Stockout;
import org.bikesim.scenarios.internal.audit.TrackedDay;
import org.bikesim.scenarios.internal.inject.TurnedAway;

/** Lays out the report of an audit. */
public final class AuditPage {
  private final Audit audit;
  private final List<AuditedDay> days;
  private final AuditTables tables;

  private AuditPage(Audit audit) {
    this.audit = audit;
    days = audit.days();
    tables = new AuditTables(audit);
  }

  public static Page of(Audit audit) {
    AuditPage page = new AuditPage(audit);
    List<Section> sections = new ArrayList<>();
    if (!audit.days().isEmpty()) {
      sections.addAll(List.of(page.when(), page.where(), page.operator()));
    } else if (!audit.trackedDays().isEmpty()) {
      sections.add(page.bikeIds());
    }
    if (!audit.trials().isEmpty()) {
      sections.add(page.forecasts());
    }
    Table limits = Table.of("", AuditFindings.limits(audit)).label("Limit", text -> text).build();
    sections.add(new Section("What the data cannot tell", "", List.of(), List.of(limits)));
    return new Page(
        "Audit",
        audit.scenario(),
        "Means over test days, within the window, of stations in service",
        AuditFindings.verdict(audit),
        page.tiles(),
        sections);
  }

  private List<Tile> tiles() {
    if (days.isEmpty()) {
      return audit.trackedDays().isEmpty()
          ? List.of()
          : List.of(
              tile("Bikes moved a day, by their ids", audit.trackedDays(), TrackedDay::brought));
    }
    return List.of(
        tile("Empty minutes a day", days, day -> day.empty().total()),
        tile("Full minutes a day", days, day -> day.full().total()),
        new Tile(
            "Customers lost a day",
            whole(mean(audit.atEmpty(), day -> day.total() - day.wentOn())),
            "An estimate: they left no record"),
        tile("Bikes moved a day", days, day -> OperatorVisit.bikesMoved(day.visits())));
  }

  private static <T> Tile tile(String label, List<T> some, ToDoubleFunction<T> figure) {
    Estimate mean = estimate(some, figure);
    return new Tile(
        label, whole(mean.value()), "95% interval " + Words.interval(mean, Words::whole));
  }

  private static <T> Estimate estimate(List<T> some, ToDoubleFunction<T> figure) {
    return Estimate.ofMean(some.stream().mapToDouble(figure).toArray())
        .within(0, Double.POSITIVE_INFINITY);
  }

  private Section when() {
    return new Section(
        "Through the day",
        "Means over test days, with 95% intervals shaded. Minutes are read from the status history;"
            + " the customers who met an empty or a full station are estimated.",
        List.of(
            byHour(
                "Minutes empty and full",
                "Station-minutes",
                hourly("Empty", days, (day, hour) -> day.empty().inHour(hour)),
                hourly("Full", days, (day, hour) -> day.full().inHour(hour))),
            byHour(
                "Customers turned away",
                "Customers",
                hourly("Empty", audit.atEmpty(), TurnedAway::inHour),
                hourly("Full", audit.atFull(), TurnedAway::inHour)),
            new Chart.Lines(
                "Minutes empty and full on each test day",
                new Axis("Test day", Scale.DATE),
                Axis.number("Station-minutes"),
                List.of(
                    daily("Empty", day -> day.empty().total()),
                    daily("Full", day -> day.full().total())),
                null)),
        tables.byHour());
  }

  private Section where() {
    return new Section(
        "Map",
        "A circle's area is the station's figure on a mean test day. Point at a station for it."
            + " Ctrl and scroll, or double-click, to zoom.",
        List.of(
            map(
                "Minutes empty and full",
                List.of("Minutes empty", "Minutes full"),
                s -> mean(days, day -> day.empty().atStation(s)),
                s -> mean(days, day -> day.full().atStation(s))),
            map(
                "Customers turned away",
                List.of("Met it empty", "Met it full"),
                s -> mean(audit.atEmpty(), day -> day.atStation(s)),
                s -> mean(audit.atFull(), day -> day.atStation(s)))),
        tables.worstStations());
  }

  private Section operator() {
    return new Section(
        "The operator",
        "A visit is a run of changes at one station that no ride explains, of %d bikes or more. Add"
                .formatted(OperatorVisit.FEWEST_BIKES)
            + " the policy \"operator\" to bikesim compare to set other policies against this work.",
        List.of(
            byHour(
                "Work by hour",
                "In the hour",
                hourly(
                    "Bikes dropped",
                    days,
                    (day, h) -> OperatorVisit.bikesMoved(tables.visitsIn(day, h))),
                hourly("Visits", days, (day, h) -> tables.visitsIn(day, h).size())),
            map(
                "Bikes dropped and picked up",
                List.of("Dropped", "Picked up"),
                s -> mean(days, day -> handled(day, s, 1)),
                s -> mean(days, day -> handled(day, s, -1)))),
        tables.crew());
  }

  private static int handled(AuditedDay day, int station, int sign) {
    return AuditTables.visitsAt(day, station).stream()
        .mapToInt(v -> Math.max(0, sign * v.bikes()))
        .sum();
  }

  private Section bikeIds() {
    List<TrackedDay> tracked = audit.trackedDays();
    return new Section(
        "What bike ids show",
        "A bike that is next taken elsewhere than it was left has been moved. The move is dated,"
            + " midway, only if the two rides are at most four hours apart.",
        List.of(
            byHour(
                "Moves that can be dated", "Bikes", hourly("Moved", tracked, TrackedDay::datedIn)),
            map(
                "Bikes brought and taken away",
                List.of("Brought", "Taken away"),
                s -> mean(tracked, day -> day.broughtTo(s)),
                s -> mean(tracked, day -> day.removedFrom(s)))),
        tables.bikeIds());
  }

  private Section forecasts() {
    return new Section(
        "A test that can fail",
        "From the real stock at each hour of a test day, and the training days alone, the model"
            + " gives the chance that a station is empty or full within the hour. Hours in which the"
            + " operator came are left out. Honest chances lie on the diagonal. Persistence says that"
            + " a station stays as it is; frequency is its record at that hour on training days.",
        audit.trials().stream()
            .filter(trial -> trial.event() == Stockout.EMPTY_OR_FULL)
            .map(AuditPage::reliability)
            .toList(),
        tables.forecasts());
  }

  private static Chart reliability(ForecastTrial trial) {
    return new Chart.Lines(
        "Reliability: " + AuditTables.name(trial),
        Axis.number("Chance given, %"),
        Axis.number("Came true, %"),
        List.of(
            curve("Model", trial.model()),
            curve("Frequency", trial.frequency()),
            new Series("Perfect", List.of(Point.at(0, 0), Point.at(100, 100)))),
        null);
  }

  private static Series curve(String name, ForecastScore score) {
    return new Series(
        name,
        score.reliability().stream()
            .map(bin -> Point.at(100 * bin.predicted(), 100 * bin.observed()))
            .toList());
  }

  private static Chart byHour(String title, String unit, Series... series) {
    return new Chart.Lines(
        title,
        new Axis("Start of the hour", Scale.CLOCK),
        Axis.number(unit),
        List.of(series),
        null);
  }

  private <T> Series hourly(String name, List<T> some, ToDoubleBiFunction<T, Integer> figure) {
    Window window = audit.scenario().window();
    return new Series(
        name,
        tables.hours().stream()
            .map(
                hour ->
                    Point.at(
                        window.opensAt() + ClockHours.start(window, hour),
                        estimate(some, day -> figure.applyAsDouble(day, hour))))
            .toList());
  }

  private Series daily(String name, ToDoubleFunction<AuditedDay> figure) {
    return new Series(
        name,
        days.stream()
            .map(day -> Point.at((double) day.date().toEpochDay(), figure.applyAsDouble(day)))
            .toList());
  }

  private Chart map(
      String title, List<String> names, IntToDoubleFunction first, IntToDoubleFunction second) {
    List<List<Double>> parts =
        Stream.of(first, second)
            .map(
                part ->
                    IntStream.range(0, audit.scenario().network().size())
                        .mapToDouble(part)
                        .boxed()
                        .toList())
            .toList();
    return new Chart.PieMap(title, names, parts.get(0), parts.get(1));
  }
}
