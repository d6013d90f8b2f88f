package org.bikesim.experiments.internal.plan;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;

/** Takes the docks and the pickups from closed stations, so that no policy can use them. */
final class Closures {
  private Closures() {}

  static Scenario apply(Scenario scenario, IntPredicate open) {
    if (IntStream.range(0, scenario.network().size()).allMatch(open)) {
      return scenario;
    }
    List<Day> training =
        scenario.trainingDays().stream().map(day -> close(day, scenario.network(), open)).toList();
    List<Day> unusedTestDay = List.of(Day.of(scenario.testDays().get(0).date(), List.of()));
    return Scenario.of(
        scenario.name(),
        close(scenario.network(), open),
        scenario.window(),
        training,
        unusedTestDay);
  }

  private static Day close(Day day, Network network, IntPredicate open) {
    int[] bikes = day.startingBikes(network);
    return Day.of(day.date(), day.trips().stream().filter(t -> open.test(t.origin())).toList())
        .withStartingBikes(
            IntStream.range(0, bikes.length).map(s -> open.test(s) ? bikes[s] : 0).toArray());
  }

  private static Network close(Network whole, IntPredicate open) {
    List<Station> stations =
        IntStream.range(0, whole.size())
            .mapToObj(s -> open.test(s) ? whole.station(s) : withoutDocks(whole.station(s)))
            .toList();
    Network network = Network.of(stations).withDetourFactor(whole.detourFactor());
    if (whole.hasRoadKm()) {
      network = network.withRoadKm(table(whole.size(), whole::distanceKm));
    }
    return whole.hasRoadMinutes()
        ? network.withRoadMinutes(table(whole.size(), (a, b) -> whole.driveSeconds(a, b, 1) / 60))
        : network;
  }

  private static Station withoutDocks(Station station) {
    return new Station(station.id(), station.name(), station.lat(), station.lon(), 0);
  }

  private static double[][] table(int size, ToDoubleBiFunction<Integer, Integer> cell) {
    return IntStream.range(0, size)
        .mapToObj(
            a -> IntStream.range(0, size).mapToDouble(b -> cell.applyAsDouble(a, b)).toArray())
        .toArray(double[][]::new);
  }
}
