package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.bikesim.agents.Population;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.internal.bound.LowerBound;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LowerBoundTest {
  private static final PolicyProvider RANDOM = Towns.eitherWay(Towns::randomPlan);

  private static double bound(Scenario town, Settings settings) {
    return LowerBound.of(town, settings, town.testDays().get(0));
  }

  /** Three stations of two docks, a kilometre apart, and 12 customers in 14 minutes. */
  static Scenario tinyDay(long seed) {
    Random random = new Random(seed);
    List<Trip> trips = new ArrayList<>();
    while (trips.size() < 12) {
      trips.add(
          new Trip(
              random.nextInt(14), random.nextInt(3), random.nextInt(3), 1 + random.nextInt(4)));
    }
    Day day = Day.of(Towns.DATE, trips).withStartingBikes(random.ints(3, 0, 3).toArray());
    return Towns.of(Towns.street(2, 2, 2), new Window(360, 14), day);
  }

  static Settings tinyFleet(Dispatch dispatch) {
    return Settings.defaults()
        .withFleet(
            Fleet.defaults()
                .withTrucks(1, 2)
                .withStops(2)
                .withTickMinutes(7)
                .withHandlingSeconds(60)
                .withStopSeconds(90)
                .withDispatch(dispatch));
  }

  @ParameterizedTest
  @EnumSource(Dispatch.class)
  void bruteForceNeverBeatsIt(Dispatch dispatch) {
    double bounds = 0;
    for (int seed = 0; seed < 20; seed++) {
      double bound = bound(tinyDay(seed), tinyFleet(dispatch));
      assertThat(bound)
          .as("seed %d", seed)
          .isLessThanOrEqualTo(BruteForce.fewestLost(tinyDay(seed), tinyFleet(dispatch)));
      bounds += bound;
    }
    assertThat(bounds).isPositive();
  }

  @Test
  void withoutTrucksItIsNearTheTruthAndNeverAbove() {
    Settings settings = Settings.defaults().withFleet(Fleet.defaults().withTrucks(List.of()));
    double bounds = 0;
    int losses = 0;
    for (int seed = 0; seed < 100; seed++) {
      Scenario town = Towns.random(7919L * seed);
      int lost = Towns.run(town, Towns.IDLE, settings).result().lostTotal();
      double bound = bound(town, settings);
      assertThat(bound).as("seed %d", seed).isLessThanOrEqualTo(lost);
      bounds += bound;
      losses += lost;
    }
    assertThat(bounds).isGreaterThan(0.8 * losses);
  }

  @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
  void noPolicyBeatsItEvenAfterLearningTheDay(@ForAll long seed) {
    Scenario random = Towns.random(seed);
    Day day = random.testDays().get(0);
    Day twin = Day.of(day.date().minusDays(7), day.trips());
    Scenario town = Scenario.of("", random.network(), random.window(), List.of(twin), List.of(day));
    Random draws = new Random(seed + 2);
    Fleet fleet = Towns.randomFleet(seed).withDispatch(Dispatch.values()[draws.nextInt(2)]);
    Settings settings =
        Settings.defaults()
            .withFleet(draws.nextInt(3) > 0 ? fleet : fleet.withDepot(new Depot(50, 0, 4)))
            .withDriveVariation(draws.nextInt(4) == 0 ? 0.8 : 0)
            .withPolicyOptions(
                PolicyOptions.defaults()
                    .withReturnWeight(draws.nextInt(5) / 2.0)
                    .withBikePrice(draws.nextInt(2) * 0.3));
    double bound = bound(town, settings);
    List<PolicyProvider> policies = new ArrayList<>(Catalogue.builtIn().policies());
    policies.add(RANDOM);
    for (PolicyProvider policy : policies) {
      DayResult result = Simulation.of(town, policy, settings).run(day);
      assertThat(bound)
          .as(policy.name())
          .isLessThanOrEqualTo(
              result.lostPickups()
                  + settings.policyOptions().returnWeight() * result.lostReturns()
                  + settings.policyOptions().bikePrice() * result.bikesMoved());
    }
  }

  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void itHoldsForDaysInARowWithShiftsDepotsAndClosures(@ForAll long seed) {
    Scenario week = Towns.randomWeek(seed);
    Settings crews = Towns.randomCrews(seed).withPopulation(Population.impatient());
    Settings settings = crews.withFleet(crews.fleet().withFeatures(Features.none()));
    Optional<RunningDay> today =
        Optional.of(Simulation.of(week, RANDOM, settings).start(week.testDays().get(0), e -> {}));
    for (; today.isPresent(); today = today.get().next()) {
      assertThat(LowerBound.of(week, settings, today.get().day()))
          .isLessThanOrEqualTo(today.get().finish().lostTotal());
    }
  }

  @Test
  void aLostPickupTakesItsReturnWithIt() {
    Scenario town =
        Towns.hour(
            Towns.street(2, 2, 2), Towns.ints(0, 0, 2), new Trip(0, 0, 1, 5), new Trip(9, 1, 0, 5));
    Fleet none = Fleet.defaults().withTrucks(List.of());
    assertThat(bound(town, Settings.defaults().withFleet(none))).isEqualTo(2);
  }

  @Test
  void aTruckHelpsOnlyOnItsShift() {
    Scenario town = Towns.hour(Towns.street(4, 4), Towns.ints(4, 0), new Trip(25, 1, 0, 50));
    Fleet fleet = Fleet.defaults().withTrucks(1, 1);
    assertThat(bound(town, Settings.defaults().withFleet(fleet))).isZero();
    Fleet late = fleet.withTrucks(List.of(new Truck(1, Window.parse("06:30-07:00"))));
    assertThat(bound(town, Settings.defaults().withFleet(late))).isEqualTo(1);
  }
}
