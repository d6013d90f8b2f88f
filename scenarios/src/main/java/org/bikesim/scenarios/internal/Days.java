package org.bikesim.scenarios.internal;

import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;

/** Walking through a scenario's days, and making altered copies of them. */
public final class Days {
  private Days() {}

  /** Returns training and test days together, by date. */
  public static List<Day> of(Scenario scenario) {
    return Stream.concat(scenario.trainingDays().stream(), scenario.testDays().stream())
        .sorted(Comparator.comparing(Day::date))
        .toList();
  }

  public static long countTrips(Scenario scenario) {
    return of(scenario).stream().mapToLong(day -> day.trips().size()).sum();
  }

  /** Returns the day with other trips and all else the same. */
  public static Day withTrips(Day day, Network network, List<Trip> trips) {
    Day copy = Day.of(day.date(), trips);
    copy = day.hasDocks() ? copy.withDocks(day.docks(network)) : copy;
    copy = day.hasMoves() ? copy.withMoves(day.moves()) : copy;
    return day.hasStartingBikes() ? copy.withStartingBikes(day.startingBikes(network)) : copy;
  }

  /** Returns the scenario with each training day and each test day changed. */
  public static Scenario map(
      Scenario scenario, UnaryOperator<Day> training, UnaryOperator<Day> test) {
    Scenario copy =
        Scenario.of(
            scenario.name(),
            scenario.network(),
            scenario.window(),
            scenario.trainingDays().stream().map(training).toList(),
            scenario.testDays().stream().map(test).toList());
    return scenario.synthetic() ? copy.asSynthetic() : copy;
  }
}
