package org.bikesim.experiments.internal.report;

import static org.bikesim.experiments.internal.report.Words.tenths;
import static org.bikesim.experiments.internal.report.Words.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.scenarios.Network;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Losses;
import org.bikesim.sim.Simulation;

/** What {@code run} prints. */
public final class DayText {
  private static final int STATIONS_LISTED = 5;

  private record Line(String name, String value) {}

  private DayText() {}

  public static String of(Simulation simulation, DayResult day) {
    List<String> parts = new ArrayList<>();
    parts.add(Words.name(simulation.scenario()) + ": " + Words.size(simulation.scenario()));
    parts.add(Words.settings(simulation.settings()));
    parts.add("");
    parts.add(
        Table.of(
                day.date() + " under " + simulation.policyName(),
                lines(day, Prices.of(simulation.settings().policyOptions())))
            .label("Measure", Line::name)
            .number("Value", Line::value)
            .build()
            .text());
    if (day.lostTotal() > 0) {
      parts.add(worstStations(simulation.scenario().network(), day).text());
    }
    return String.join(System.lineSeparator(), parts);
  }

  private static List<Line> lines(DayResult day, Prices prices) {
    DayFigures figures = DayFigures.of(day);
    Summary summary = new Summary(List.of(figures));
    Losses lost = day.losses();
    List<Line> lines = new ArrayList<>();
    lines.add(new Line("Customers", whole(day.customers())));
    lines.add(new Line("Lost pickups", whole(lost.pickups())));
    lines.add(new Line("Lost returns", whole(lost.returns())));
    if (day.injectedCustomers() > 0) {
      lines.add(new Line("Injected customers", whole(day.injectedCustomers())));
      lines.add(new Line("Lost pickups of the injected", whole(lost.injectedPickups())));
      lines.add(new Line("Lost returns of the injected", whole(lost.injectedReturns())));
    }
    if (prices.redefineLoss()) {
      lines.add(new Line("Cost: " + Words.cost(prices), tenths(prices.in(figures))));
    }
    lines.add(new Line("Service level", Words.percent(summary.serviceLevel().value())));
    lines.add(new Line("Minutes waited", Long.toString(day.minutesWaited())));
    lines.add(new Line("Minutes walked", Long.toString(day.minutesWalked())));
    lines.add(new Line("Minutes detoured", Long.toString(day.minutesDetoured())));
    lines.add(new Line("Station minutes empty", whole(day.emptyMinutes())));
    lines.add(new Line("Station minutes full", whole(day.fullMinutes())));
    lines.add(new Line("Truck km", tenths(day.truckKm())));
    lines.add(new Line("Bikes moved", whole(day.bikesMoved())));
    lines.add(new Line("Planned bikes skipped", whole(day.bikesSkipped())));
    lines.add(new Line("Late routes", whole(day.lateRoutes())));
    lines.add(new Line("Bikes on trucks at the close", whole(day.closingBikesOnTrucks())));
    lines.add(new Line("Stations empty at the close", whole(day.closingEmptyStations())));
    lines.add(new Line("Stations full at the close", whole(day.closingFullStations())));
    summary.metrics().stream()
        .filter(Metric::isOfFeature)
        .forEach(
            metric ->
                lines.add(new Line(metric.featureLabel(), whole((int) summary.count(metric)))));
    lines.add(new Line("Median decision, ms", tenths(summary.medianDecisionMillis())));
    lines.add(new Line("Longest decision, ms", tenths(summary.maxDecisionMillis())));
    return lines;
  }

  private static Table worstStations(Network network, DayResult day) {
    List<Integer> worst =
        IntStream.range(0, network.size())
            .filter(station -> day.lossesAt(station).total() > 0)
            .boxed()
            .sorted(Comparator.comparingInt(station -> -day.lossesAt(station).total()))
            .limit(STATIONS_LISTED)
            .toList();
    return Table.of("Where most customers were lost", worst)
        .label("Station", station -> network.station(station).name())
        .label("Id", station -> network.station(station).id())
        .number("Pickups", station -> whole(day.lossesAt(station).pickups()))
        .number("Returns", station -> whole(day.lossesAt(station).returns()))
        .build();
  }
}
