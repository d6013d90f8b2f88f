package org.bikesim.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.Chart.Axis;
import org.bikesim.experiments.internal.report.Chart.Bar;
import org.bikesim.experiments.internal.report.Chart.Point;
import org.bikesim.experiments.internal.report.Chart.Scale;
import org.bikesim.experiments.internal.report.Chart.Series;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.DayDetail;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Losses;

/** The charts of a comparison. */
final class ComparisonCharts {
  private static final Axis TIME = new Axis("Time of day", Scale.CLOCK);

  private final Comparison comparison;
  private final Network network;
  private final Window window;

  ComparisonCharts(Comparison comparison) {
    this.comparison = comparison;
    this.network = comparison.scenario().network();
    this.window = comparison.scenario().window();
  }

  Chart losses(String title) {
    List<Bar> bars =
        comparison.policies().stream().map(p -> Bar.ofLosses(p.name(), p.summary())).toList();
    return new Chart.Bars(title, "Customers a day", true, bars);
  }

  Chart differences() {
    PolicyResults base = comparison.baseline();
    Prices prices = comparison.prices();
    List<Bar> bars =
        comparison.policies().stream()
            .skip(1)
            .map(p -> Bar.ofChange(p.name(), p.summary().minus(base.summary(), prices)))
            .toList();
    String unit = prices.redefineLoss() ? "Cost a day" : "Customers a day";
    return new Chart.Bars("Change against " + base.name(), unit, false, bars);
  }

  Chart byDay() {
    return lines(
        "Customers lost on each test day",
        new Axis("Test day", Scale.DATE),
        "Customers",
        policy ->
            policy.days().stream()
                .map(DayDetail::figures)
                .map(day -> Point.at((double) day.date().toEpochDay(), day.get(Metric.LOST_TOTAL)))
                .toList());
  }

  Chart byTick(String title, ToIntFunction<Losses> kind) {
    int tickMinutes = comparison.settings().fleet().tickMinutes();
    return lines(
        title,
        new Axis("Start of the tick", Scale.CLOCK),
        "Customers in " + tickMinutes + " minutes",
        policy ->
            IntStream.range(0, policy.busiestDay().ticks())
                .mapToObj(
                    tick ->
                        Point.at(
                            window.opensAt() + tick * tickMinutes,
                            mean(policy, kind, day -> day.ticks().get(tick).losses())))
                .toList());
  }

  List<Chart> lossMaps() {
    double most = 0;
    for (PolicyResults policy : comparison.policies()) {
      for (double lost : byStation(policy, Losses::total)) {
        most = Math.max(most, lost);
      }
    }
    List<Chart> maps = new ArrayList<>();
    for (PolicyResults policy : comparison.policies()) {
      maps.add(
          new Chart.LossMap(
              policy.name() + ": " + Words.tenths(policy.meanLost()) + " lost a day",
              byStation(policy, Losses::pickups),
              byStation(policy, Losses::returns),
              most));
    }
    return maps;
  }

  List<Chart> routeMaps() {
    List<Chart> maps = new ArrayList<>();
    for (PolicyResults policy : comparison.policies()) {
      double km = policy.busiestDay().truckKm();
      if (km > 0) {
        List<List<Chart.Call>> trucks =
            IntStream.range(0, comparison.settings().fleet().trucks().size())
                .mapToObj(truck -> calls(policy, truck))
                .toList();
        maps.add(new Chart.RouteMap(policy.name() + ": " + Words.whole(km) + " km", trucks, null));
      }
    }
    return maps;
  }

  private List<Chart.Call> calls(PolicyResults policy, int truck) {
    return policy.busiestDay().route(truck).stream()
        .map(
            at ->
                new Chart.Call(
                    at.station(), window.clock(at.minute()), at.pickedUp(), at.dropped()))
        .toList();
  }

  /** Returns the stations at which the baseline loses most, worst first. */
  List<Integer> worstStations(int limit) {
    List<Double> lost = byStation(comparison.baseline(), Losses::total);
    return IntStream.range(0, network.size())
        .filter(station -> lost.get(station) > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(station -> -lost.get(station)))
        .limit(limit)
        .toList();
  }

  Chart stock(int index) {
    Station station = network.station(index);
    List<Series> series = new ArrayList<>();
    for (PolicyResults policy : comparison.policies()) {
      int[] bikes = policy.busiestDay().stock(index);
      List<Point> points =
          IntStream.range(0, bikes.length)
              .mapToObj(minute -> Point.at(window.opensAt() + minute, bikes[minute]))
              .toList();
      series.add(new Series(policy.name(), points));
    }
    Chart.Level full = new Chart.Level("full", station.capacity());
    return new Chart.Lines(Words.name(station), TIME, Axis.number("Bikes"), series, full);
  }

  /**
   * Returns the DrROBUST paper's Figure 1; on arrival, where decisions vary, it goes by the clock.
   */
  Chart runtime(String title) {
    Fleet fleet = comparison.settings().fleet();
    boolean byClock = fleet.dispatch() == Dispatch.ARRIVAL;
    IntUnaryOperator place =
        ticks ->
            byClock
                ? window.opensAt() + Math.min(ticks * fleet.tickMinutes(), window.minutes())
                : ticks;
    return lines(
        title,
        byClock ? TIME : new Axis("Decisions made", Scale.STEPS),
        "Seconds so far",
        policy -> {
          double[] seconds = policy.cumulativeDecisionSeconds();
          return IntStream.range(0, seconds.length)
              .mapToObj(i -> Point.at(place.applyAsInt(i + 1), seconds[i]))
              .toList();
        });
  }

  private Chart lines(String title, Axis x, String y, Function<PolicyResults, List<Point>> points) {
    List<Series> series =
        comparison.policies().stream().map(p -> new Series(p.name(), points.apply(p))).toList();
    return new Chart.Lines(title, x, Axis.number(y), series, null);
  }

  private List<Double> byStation(PolicyResults policy, ToIntFunction<Losses> kind) {
    return IntStream.range(0, network.size()).mapToObj(s -> lostAt(policy, s, kind)).toList();
  }

  static double lostAt(PolicyResults policy, int station, ToIntFunction<Losses> kind) {
    return policy.days().stream()
        .mapToInt(day -> kind.applyAsInt(day.stations().get(station).losses()))
        .average()
        .orElse(0);
  }

  private static Estimate mean(
      PolicyResults policy, ToIntFunction<Losses> kind, Function<DayDetail, Losses> part) {
    double[] daily = policy.days().stream().map(part).mapToDouble(kind::applyAsInt).toArray();
    return Estimate.ofMean(daily).within(0, Double.POSITIVE_INFINITY);
  }
}
