package org.bikesim.experiments.internal.report.audit;

import static org.bikesim.experiments.internal.report.Words.tenths;
import static org.bikesim.experiments.internal.report.Words.whole;
import static org.bikesim.scenarios.internal.audit.Audit.mean;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.report.Table;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.ClockHours;
import org.bikesim.scenarios.internal.audit.Audit;
import org.bikesim.scenarios.internal.audit.AuditedDay;
import org.bikesim.scenarios.internal.audit.CrewPace;
import org.bikesim.scenarios.internal.audit.ForecastScore;
import org.bikesim.scenarios.internal.audit.ForecastTrial;
import org.bikesim.scenarios.internal.audit.OperatorVisit;
import org.bikesim.scenarios.internal.inject.HoldOut;

/** The tables of an audit. Each list is empty where the data gives no such table. */
final class AuditTables {
  private static final int STATIONS_LISTED = 10;

  private final Audit audit;
  private final List<AuditedDay> days;
  private final Network network;
  private final Window window;

  AuditTables(Audit audit) {
    this.audit = audit;
    days = audit.days();
    network = audit.scenario().network();
    window = audit.scenario().window();
  }

  List<Table> all() {
    return Stream.of(byHour(), worstStations(), crew(), bikeIds(), forecasts())
        .flatMap(List::stream)
        .toList();
  }

  List<Integer> hours() {
    return IntStream.range(0, ClockHours.count(window)).boxed().toList();
  }

  String clock(int hour) {
    return window.clock(ClockHours.start(window, hour));
  }

  List<OperatorVisit> visitsIn(AuditedDay day, int hour) {
    return day.visits().stream().filter(v -> ClockHours.of(window, v.first()) == hour).toList();
  }

  static List<OperatorVisit> visitsAt(AuditedDay day, int station) {
    return day.visits().stream().filter(visit -> visit.station() == station).toList();
  }

  /** Returns NaN if the readings cannot time a visit. */
  double hoursAtDocks(AuditedDay day) {
    return audit.readingMinutes() > CrewPace.COARSEST_READINGS
        ? Double.NaN
        : day.visits().stream().mapToInt(OperatorVisit::minutes).sum() / 60.0;
  }

  List<Table> byHour() {
    return ifAny(
        Table.of("By hour, on a mean test day", days.isEmpty() ? List.<Integer>of() : hours())
            .label("Hour", this::clock)
            .number("Empty minutes", h -> whole(mean(days, day -> day.empty().inHour(h))))
            .number("Full minutes", h -> whole(mean(days, day -> day.full().inHour(h))))
            .number("Met empty", h -> tenths(mean(audit.atEmpty(), day -> day.inHour(h))))
            .number("Met full", h -> tenths(mean(audit.atFull(), day -> day.inHour(h))))
            .number("Visits", h -> tenths(mean(days, day -> visitsIn(day, h).size())))
            .number(
                "Bikes dropped",
                h -> whole(mean(days, day -> OperatorVisit.bikesMoved(visitsIn(day, h))))));
  }

  List<Table> worstStations() {
    return ifAny(
        byStation(
                "Stations longest empty or full, on a mean test day",
                s -> mean(days, day -> day.empty().atStation(s) + day.full().atStation(s)))
            .number("Empty minutes", s -> whole(mean(days, day -> day.empty().atStation(s))))
            .number("Full minutes", s -> whole(mean(days, day -> day.full().atStation(s))))
            .number("Met empty", s -> tenths(mean(audit.atEmpty(), day -> day.atStation(s))))
            .number("Met full", s -> tenths(mean(audit.atFull(), day -> day.atStation(s))))
            .number("Visits", s -> tenths(mean(days, day -> visitsAt(day, s).size()))));
  }

  List<Table> crew() {
    return audit.crew().map(this::pace).stream().toList();
  }

  private Table pace(CrewPace crew) {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("Hours at the docks a day", tenths(mean(days, this::hoursAtDocks)));
    values.put("Seconds a bike", whole(crew.handlingSeconds()));
    values.put("Seconds a stop", whole(crew.stopSeconds()));
    values.put("Km/h between stations", tenths(crew.truckKmh()));
    values.put(
        "Measured on",
        Words.count(crew.visits(), "visit") + " and " + Words.count(crew.drives(), "moved bike"));
    values.put("Flags for compare", AuditFindings.flags(crew));
    return Table.ofValues("The crews' pace", values);
  }

  /** A status history says more of the same, so these stand in for it. */
  List<Table> bikeIds() {
    if (!days.isEmpty()) {
      return List.of();
    }
    IntToDoubleFunction brought = s -> mean(audit.trackedDays(), day -> day.broughtTo(s));
    IntToDoubleFunction removed = s -> mean(audit.trackedDays(), day -> day.removedFrom(s));
    return ifAny(
        byStation(
                "Bikes moved by their ids, on a mean test day",
                s -> brought.applyAsDouble(s) + removed.applyAsDouble(s))
            .number("Brought", s -> tenths(brought.applyAsDouble(s)))
            .number("Taken away", s -> tenths(removed.applyAsDouble(s))));
  }

  List<Table> forecasts() {
    HoldOut holdOut = audit.holdOut();
    Table.Builder<ForecastTrial> scores =
        Table.of(
                "Brier scores of the next hour, where no truck came (lower is better)",
                audit.trials())
            .label("Forecast", AuditTables::name)
            .number("Station-hours", trial -> whole(trial.model().forecasts()))
            .number("Happened", trial -> whole(trial.model().happened()))
            .number("Model", trial -> brier(trial.model()))
            .number("Persistence", trial -> brier(trial.persistence()))
            .number("Frequency", trial -> brier(trial.frequency()));
    Table.Builder<HoldOut> rates =
        Table.of(
                "Pickups hidden from the demand rates",
                holdOut.hidden() > 0 ? List.of(holdOut) : List.<HoldOut>of())
            .number("Minutes", test -> whole((double) test.minutes()))
            .number("Hidden", test -> whole((double) test.hidden()))
            .number("Recovered", test -> whole(test.recovered()))
            .number("Error", test -> Words.signedPercent(test.error()));
    return Stream.of(ifAny(scores), ifAny(rates)).flatMap(List::stream).toList();
  }

  static String name(ForecastTrial trial) {
    String event =
        switch (trial.event()) {
          case EMPTY_OR_FULL -> "Empty or full";
          case EMPTY -> "Empty";
          case FULL -> "Full";
        };
    return trial.onlyIfWorking() ? event + ", if neither yet" : event;
  }

  static String brier(ForecastScore score) {
    return score.forecasts() == 0 ? "n/a" : String.format(Locale.ROOT, "%.4f", score.brier());
  }

  private Table.Builder<Integer> byStation(String caption, IntToDoubleFunction weight) {
    double[] weights = IntStream.range(0, network.size()).mapToDouble(weight).toArray();
    List<Integer> first =
        IntStream.range(0, network.size())
            .filter(s -> weights[s] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(s -> -weights[s]))
            .limit(STATIONS_LISTED)
            .toList();
    return Table.of(caption, first).label("Station", s -> Words.name(network.station(s)));
  }

  private static List<Table> ifAny(Table.Builder<?> builder) {
    Table table = builder.build();
    return table.rows().isEmpty() ? List.of() : List.of(table);
  }
}
