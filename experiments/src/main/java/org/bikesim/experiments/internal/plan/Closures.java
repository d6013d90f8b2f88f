package org.bikesim.experiments.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.importing.CurrentStock;

/**
 * Takes out of a scenario what the status rules out, so that no policy plans for it: closed
 * stations, broken docks, pickups where no bike is rented and returns where none is taken.
 */
final class Closures {
  private final Scenario scenario;
  private final CurrentStock stock;
  private final int[] docks;
  private final int[] returnedAt;
  private final int minute;

  /** The free docks of stations that take returns but do not rent, which policies do not see. */
  private final int[] hiddenDocks;

  Closures(Scenario scenario, CurrentStock stock, int minute) {
    this.scenario = scenario;
    this.stock = stock;
    this.minute = minute;
    int[] working = stock.workingDocks();
    int[] bikes = stock.bikes();
    docks = new int[working.length];
    hiddenDocks = new int[working.length];
    for (int s = 0; s < docks.length; s++) {
      // Only a station without a free dock is safe from every policy's drops.
      boolean takesDrops = stock.isRenting(s) && stock.isReturning(s);
      docks[s] = takesDrops ? working[s] : stock.isOpen(s) ? bikes[s] : 0;
      hiddenDocks[s] = stock.isReturning(s) ? working[s] - docks[s] : 0;
    }
    returnedAt = IntStream.range(0, docks.length).map(this::nearestReturning).toArray();
  }

  /** Riders go on to the nearest station that takes their bike, if there is one. */
  private int nearestReturning(int station) {
    if (stock.isReturning(station)) {
      return station;
    }
    return IntStream.range(0, docks.length)
        .map(rank -> scenario.network().nearest(station, rank))
        .filter(stock::isReturning)
        .findFirst()
        .orElse(station);
  }

  /** Returns the bikes that a truck can reach now. */
  int[] bikes() {
    return withinDocks(stock.bikes());
  }

  /** Returns the training days as they would go with the stations as they are now. */
  Scenario scenario() {
    List<Day> training = scenario.trainingDays().stream().map(this::close).toList();
    List<Day> unusedTestDay = List.of(Day.of(scenario.testDays().get(0).date(), List.of()));
    Network network = scenario.network().withCapacities(docks);
    return Scenario.of(scenario.name(), network, scenario.window(), training, unusedTestDay);
  }

  private int[] withinDocks(int[] bikes) {
    return IntStream.range(0, bikes.length).map(s -> Math.min(bikes[s], docks[s])).toArray();
  }

  private Day close(Day day) {
    int[] room = hiddenDocks.clone();
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : day.trips()) {
      if (stock.isRenting(trip.origin())) {
        int to = returnedAt[trip.destination()];
        int ride = trip.rideMinutes();
        // A return that a hidden dock will take is no concern of the plan: it ends after the
        // window.
        if (trip.startMinute() + ride >= minute && room[to]-- > 0) {
          ride = scenario.window().minutes();
        }
        trips.add(new Trip(trip.startMinute(), trip.origin(), to, ride, trip.injected()));
      }
    }
    return Day.of(day.date(), trips)
        .withStartingBikes(withinDocks(day.startingBikes(scenario.network())));
  }
}
