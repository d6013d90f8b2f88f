package org.bikesim.experiments.internal.plan;

import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.importing.CurrentStock;

/** Takes closed stations and broken docks out of a scenario, so that no policy can use them. */
final class Closures {
  private final Scenario scenario;
  private final CurrentStock stock;
  private final int[] docks;

  Closures(Scenario scenario, CurrentStock stock) {
    this.scenario = scenario;
    this.stock = stock;
    int[] working = stock.workingDocks();
    docks = IntStream.range(0, working.length).map(s -> stock.isOpen(s) ? working[s] : 0).toArray();
  }

  /** Returns the bikes that a truck can reach now. */
  int[] bikes() {
    return withinDocks(stock.bikes());
  }

  /** Returns the training days on the docks that work, without pickups at closed stations. */
  Scenario scenario() {
    List<Day> training = scenario.trainingDays().stream().map(this::close).toList();
    List<Day> unusedTestDay = List.of(Day.of(scenario.testDays().get(0).date(), List.of()));
    return Scenario.of(scenario.name(), network(), scenario.window(), training, unusedTestDay);
  }

  private int[] withinDocks(int[] bikes) {
    return IntStream.range(0, bikes.length).map(s -> Math.min(bikes[s], docks[s])).toArray();
  }

  private Day close(Day day) {
    return Day.of(day.date(), day.trips().stream().filter(t -> stock.isOpen(t.origin())).toList())
        .withStartingBikes(withinDocks(day.startingBikes(scenario.network())));
  }

  private Network network() {
    Network whole = scenario.network();
    List<Station> stations = IntStream.range(0, whole.size()).mapToObj(this::station).toList();
    Network network = Network.of(stations).withDetourFactor(whole.detourFactor());
    if (whole.hasRoadKm()) {
      network = network.withRoadKm(table(whole::distanceKm));
    }
    return whole.hasRoadMinutes()
        ? network.withRoadMinutes(table((a, b) -> whole.driveSeconds(a, b, 1) / 60))
        : network;
  }

  private Station station(int index) {
    Station listed = scenario.network().station(index);
    return new Station(listed.id(), listed.name(), listed.lat(), listed.lon(), docks[index]);
  }

  private double[][] table(ToDoubleBiFunction<Integer, Integer> cell) {
    int size = docks.length;
    return IntStream.range(0, size)
        .mapToObj(
            a -> IntStream.range(0, size).mapToDouble(b -> cell.applyAsDouble(a, b)).toArray())
        .toArray(double[][]::new);
  }
}
