package org.bikesim.sim.internal.bound;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.bound.Multipliers.Multiplier;

/** One day in its parts, and the search for the multipliers that give the highest bound. */
final class DayRelaxation {
  /** Under carry-over, the one assumption: no rider seeks a dock for longer. */
  private static final int LONGEST_SEARCH_MINUTES = 60;

  private static final int STEPS = 400;
  private static final double FIRST_STEP = 0.4;
  private static final double LAST_STEP = 0.02;
  private static final double STRAY_STEP = 0.3;

  /** The share of the steps in which journeys grow. The rest settle the prices. */
  private static final double GROWING = 0.7;

  private final Multipliers multipliers = new Multipliers();
  private final Multiplier stray = multipliers.ofLimit(STRAY_STEP);
  private final List<StockProblem> stations = new ArrayList<>();
  private final List<Journey> journeys = new ArrayList<>();
  private final FleetBudget fleet;
  private final int mostDocks;
  private int straysAtOpening;
  private double[][] table = new double[0][];

  /** {@code earlier} are the days whose stock, loads and riders are carried into this one. */
  DayRelaxation(Scenario scenario, Settings settings, Day day, List<Day> earlier) {
    int[] docks = day.docks(scenario.network());
    int[] bikes = day.startingBikes(scenario.network());
    Network network =
        day.hasDocks() ? scenario.network().withCapacities(docks) : scenario.network();
    fleet =
        new FleetBudget(
            network, scenario.window(), settings, load(scenario, settings, earlier), multipliers);
    for (int s = 0; s < docks.length; s++) {
      int opening = earlier.isEmpty() ? bikes[s] : -1;
      stations.add(new StockProblem(s, docks[s], opening, fleet.periods(), stray));
    }
    mostDocks = Arrays.stream(docks).max().orElse(0);
    double weight = settings.policyOptions().returnWeight();
    Journey.City city =
        new Journey.City(
            network, scenario.window().minutes(), stations, multipliers, stray, weight);
    for (Day before : earlier) {
      addJourneys(city, before, (int) ChronoUnit.DAYS.between(before.date(), day.date()));
    }
    addJourneys(city, day, 0);
  }

  private static FleetBudget.Load load(Scenario scenario, Settings settings, List<Day> earlier) {
    Optional<Depot> depot = settings.fleet().depot();
    int spare = depot.map(Depot::spareBikes).orElse(0);
    int most = spare + settings.fleet().trucks().stream().mapToInt(Truck::capacity).sum();
    if (earlier.isEmpty()) {
      return new FleetBudget.Load(spare, spare, most);
    }
    if (depot.isPresent() && scenario.testDays().stream().anyMatch(Day::hasDocks)) {
      // The bikes of any station that has closed are in the depot.
      most += Arrays.stream(earlier.get(0).startingBikes(scenario.network())).sum();
    }
    return new FleetBudget.Load(0, most, most);
  }

  private void addJourneys(Journey.City city, Day day, int daysAgo) {
    for (Trip trip : day.trips()) {
      int start = trip.startMinute() - daysAgo * city.minutes();
      long ends = (long) start + trip.rideMinutes();
      if (ends >= 0) {
        journeys.add(new Journey(city, journeys.size(), trip, start));
      } else if (ends >= -LONGEST_SEARCH_MINUTES) {
        straysAtOpening++;
      }
    }
  }

  double bound() {
    double best = 0;
    for (int step = 0; step < STEPS; step++) {
      double done = (double) step / STEPS;
      best = Math.max(best, solve(done < GROWING));
      multipliers.step(FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, done));
    }
    return best;
  }

  /** Returns the bound at the present multipliers. */
  private double solve(boolean mayGrow) {
    fleet.setPrices();
    // Else a station could earn without end by passing strays to a truck, which it does not model.
    Optional<FleetBudget.Period> buyer =
        fleet.keenestBuyer().filter(period -> -period.pickupPrice() >= stray.price());
    buyer.ifPresent(period -> stray.raiseTo(-period.pickupPrice()));
    stray.add(-straysAtOpening);
    double cost = -stray.price() * straysAtOpening;
    for (StockProblem station : stations) {
      if (table.length < station.rows()) {
        table = new double[station.rows() * 5 / 4][mostDocks + 1];
      }
      cost += station.solve(table);
    }
    // What a journey adds as it grows counts from the next step on.
    for (Journey journey : journeys) {
      cost += journey.solve(mayGrow);
    }
    // While that buyer sets the strays' price, those left over tell on the buyer's own prices.
    buyer.ifPresent(period -> period.addBikes((int) Math.max(0, -stray.excess()), 0));
    return cost + fleet.settle();
  }
}
