package org.bikesim.scenarios.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;

/** Walking through a scenario's days, and making altered copies of them. */
public final class Days {
  /** How long after the window a day's later trips may start. */
  public static final int LATER_MINUTES = 6 * 60;

  private static final int MOST_DRAWS = 1000;

  private Days() {}

  /** Returns training and test days together, by date. */
  public static List<Day> of(Scenario scenario) {
    return Stream.concat(scenario.trainingDays().stream(), scenario.testDays().stream())
        .sorted(Comparator.comparing(Day::date))
        .toList();
  }

  public static boolean isWeekend(LocalDate date) {
    return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
  }

  public static long countTrips(Scenario scenario) {
    return of(scenario).stream().mapToLong(day -> day.trips().size()).sum();
  }

  /** Returns a test of whether a trip avoids the stations that this day closes. */
  public static Predicate<Trip> usesOpenStations(Day day, Network network) {
    int[] docks = day.docks(network);
    return trip -> !day.hasDocks() || (docks[trip.origin()] > 0 && docks[trip.destination()] > 0);
  }

  /** Draws until a trip passes the test, and gives up where hardly any does. */
  public static Optional<Trip> firstOf(Supplier<Trip> draw, Predicate<Trip> test) {
    for (int attempt = 0; attempt < MOST_DRAWS; attempt++) {
      Trip trip = draw.get();
      if (test.test(trip)) {
        return Optional.of(trip);
      }
    }
    return Optional.empty();
  }

  /** Returns the day with other trips and all else the same. */
  public static Day withTrips(Day day, Network network, List<Trip> trips) {
    Day copy = Day.of(day.date(), trips);
    if (day.kinds().isPresent()) {
      copy = copy.withKinds(Kinds.carriedOver(day, day.kinds().get(), copy));
    }
    copy = day.hasDocks() ? copy.withDocks(day.docks(network)) : copy;
    copy = day.hasLaterTrips() ? copy.withLaterTrips(day.laterTrips()) : copy;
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
