package org.bikesim.scenarios.internal.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.RandomStream;

/**
 * Thins a day's trips, or adds trips borrowed from other days of the same role. Copying a day's own
 * trips would send customers in pairs, and so overstate the losses.
 */
public final class DemandScaler implements UnaryOperator<Day> {
  private static final int LARGEST_FACTOR = 100;
  private static final int JITTER_MINUTES = 5;

  private final Scenario scenario;
  private final List<Day> pool;
  private final double[] runningTrips;
  private final double factor;
  private final long seed;

  private DemandScaler(Scenario scenario, List<Day> pool, double factor, long seed) {
    this.scenario = scenario;
    this.pool = pool;
    this.factor = factor;
    this.seed = seed;
    runningTrips = new double[pool.size()];
    for (int day = 0; day < pool.size(); day++) {
      runningTrips[day] = (day == 0 ? 0 : runningTrips[day - 1]) + pool.get(day).trips().size();
    }
  }

  public static Scenario scale(Scenario scenario, double factor, long seed) {
    if (!(factor > 0 && factor <= LARGEST_FACTOR)) {
      throw new BadInputException(
          "The demand level is %s; give more than 0 and at most %d."
              .formatted(factor, LARGEST_FACTOR));
    }
    if (factor == 1) {
      return scenario;
    }
    SizeLimits.checkTrips(
        Math.round(factor * (double) Days.countTrips(scenario)),
        Days.of(scenario).size(),
        "Lower the demand level");
    return Days.map(
        scenario,
        new DemandScaler(scenario, scenario.trainingDays(), factor, seed),
        new DemandScaler(scenario, scenario.testDays(), factor, seed));
  }

  @Override
  public Day apply(Day day) {
    // The draws do not depend on the factor, so a higher level keeps a lower one's customers.
    RandomStream draws = new RandomStream(seed, "demand level", day.date().toEpochDay());
    List<Trip> trips = new ArrayList<>();
    for (Trip trip : day.trips()) {
      if (draws.uniform() < factor) {
        trips.add(trip);
      }
    }
    long extra = (long) Math.floor((factor - 1) * day.trips().size() + draws.uniform());
    Predicate<Trip> open = Days.usesOpenStations(day, scenario.network());
    for (long n = 0; n < extra; n++) {
      Days.firstOf(() -> borrowed(draws), open).ifPresent(trips::add);
    }
    return Days.withTrips(day, scenario.network(), trips);
  }

  private Trip borrowed(RandomStream draws) {
    List<Trip> lender = pool.get(draws.pick(runningTrips)).trips();
    Trip trip = lender.get(draws.below(lender.size()));
    int moved = trip.startMinute() + draws.below(2 * JITTER_MINUTES + 1) - JITTER_MINUTES;
    int minute = moved >= 0 && moved < scenario.window().minutes() ? moved : trip.startMinute();
    return new Trip(minute, trip.origin(), trip.destination(), trip.rideMinutes(), trip.injected());
  }
}
