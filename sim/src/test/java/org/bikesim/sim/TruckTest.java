package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.sim.Towns.IDLE;
import static org.bikesim.sim.Towns.firstRoute;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.plugin;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.agents.Event.Kind;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Towns.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TruckTest {
  private static final Fleet ONE = Fleet.defaults().withTrucks(1, 20);
  private static final Scenario QUIET = hour(street(30, 20, 20), ints(20, 0, 0));

  private static Settings with(Fleet fleet) {
    return Settings.defaults().withFleet(fleet);
  }

  @Test
  void bikesMoveOneAtATimeAndSecondsCarryOver() {
    // Loads at 45, 90 and 135 s; drives 180 s; unloads at 360, 405 and 450 s.
    Run day =
        run(
            QUIET,
            firstRoute(new Stop(0, 3, 0), new Stop(1, 0, 3)),
            with(ONE.withHandlingSeconds(45)));
    assertThat(day.minutesOf(Kind.TRUCK_PICKUP)).containsExactly(1, 2, 3);
    assertThat(day.minutesOf(Kind.TRUCK_DROP)).containsExactly(6, 7, 8);
    assertThat(day.result().route(0))
        .containsExactly(new Visit(0, 0, 0, 0), new Visit(1, 0, 3, 0), new Visit(6, 1, 0, 3));
    assertThat(day.result().truckKm(0)).isEqualTo(1);
    assertThat(day.result().bikesMoved()).isEqualTo(3);
  }

  @Test
  void eachStopCostsItsFixedTime() {
    // 120 + 30 s to load, 180 s to drive, 120 + 30 s to unload.
    Run day =
        run(
            QUIET,
            firstRoute(new Stop(0, 1, 0), new Stop(1, 0, 1)),
            with(ONE.withStopSeconds(120)));
    assertThat(day.minutesOf(Kind.TRUCK_PICKUP)).containsExactly(3);
    assertThat(day.minutesOf(Kind.TRUCK_DROP)).containsExactly(8);
  }

  @ParameterizedTest
  @CsvSource({"0", "30"})
  void aRouteThatFillsItsTickIsDoneInTime(int minute) {
    // 12 bikes on and off at 60 s each, and 6 minutes of driving.
    List<List<Stop>> routes = List.of(List.of(new Stop(0, 12, 0), new Stop(2, 0, 12)));
    PolicyProvider policy =
        plugin(now -> now.minute() == minute ? Plan.of(routes) : Plan.idle(now));
    Run day = run(QUIET, policy, with(ONE.withHandlingSeconds(60)));
    assertThat(day.bikesAtEnd(2)).isEqualTo(12);
    assertThat(day.result().lateRoutes()).isZero();
    assertThat(day.result().truckKm(minute / 30)).isEqualTo(2);
    assertThat(day.result().decisions().get(1).snapshot().bikes(2)).isEqualTo(minute == 0 ? 12 : 0);
  }

  @Test
  void aBikeThatACustomerTookIsSkippedAtBothEnds() {
    Scenario town = hour(street(30, 20), ints(2, 0), new Trip(0, 0, 0, 50));
    Run day = run(town, firstRoute(new Stop(0, 2, 0), new Stop(1, 0, 2)), with(ONE));
    assertThat(day.of(Kind.SKIPPED_PICKUP)).hasSize(1);
    assertThat(day.of(Kind.SKIPPED_DROP)).hasSize(1);
    assertThat(day.bikesAtEnd(1)).isEqualTo(1);
  }

  @Test
  void trucksOfMixedSizesStartEmptyAtTheLargestStations() {
    Fleet fleet = ONE.withTrucks(List.of(new Truck(5), new Truck(40)));
    Run day = run(hour(street(10, 20, 20), ints(0, 0, 0)), IDLE, with(fleet));
    assertThat(day.result().decisions().get(0).snapshot().trucks())
        .containsExactly(
            new TruckState("1", 1, 5, 0, 0, 1800), new TruckState("2", 2, 40, 0, 0, 1800));
  }

  @Test
  void aTruckWorksOnlyItsShift() {
    Fleet fleet = ONE.withTrucks(List.of(new Truck(20, Window.parse("06:10-06:45"))));
    Run day = run(QUIET, firstRoute(new Stop(0, 1, 0)), with(fleet));
    assertThat(day.result().decisions().stream().map(d -> d.snapshot().trucks().get(0)))
        .containsExactly(
            new TruckState("1", 0, 20, 0, 600, 1200), new TruckState("1", 0, 20, 1, 0, 900));
    assertThat(day.minutesOf(Kind.TRUCK_PICKUP)).containsExactly(11);
  }

  @Test
  void aLateTruckIsPlannedFromWhereItWillBe() {
    // A planned drive of 29 minutes, between a pickup and a drop of half a minute each.
    Network far = street(30, 20).withRoadMinutes(new double[][] {{0, 29}, {29, 0}});
    int stillDriving = 0;
    for (int seed = 0; seed < 40; seed++) {
      Run day =
          run(
              hour(far, ints(5, 0)),
              firstRoute(new Stop(0, 1, 0), new Stop(1, 0, 1)),
              with(ONE).withDriveVariation(0.2).withSeed(seed));
      TruckState truck = day.result().decisions().get(1).snapshot().trucks().get(0);
      if (truck.readySeconds() > 0) {
        stillDriving++;
        assertThat(truck.station()).isEqualTo(1);
        assertThat(truck.load()).isEqualTo(1);
        assertThat(truck.readySeconds() + truck.availableSeconds()).isCloseTo(1800, within(1e-9));
        assertThat(day.minutesOf(Kind.TRUCK_ARRIVAL))
            .endsWith(30 + (int) Math.ceil(truck.readySeconds() / 60));
        assertThat(day.minutesOf(Kind.TRUCK_LATE)).containsExactly(30);
      }
    }
    assertThat(stillDriving).isBetween(10, 28);
  }

  @Test
  void drivingTimesHaveThePlannedMeanAndTheGivenSpread() {
    Network far = street(30, 20).withRoadMinutes(new double[][] {{0, 20}, {20, 0}});
    Scenario town = hour(far, ints(0, 0));
    double[] minutes =
        IntStream.range(0, 2000)
            .mapToObj(seed -> with(ONE).withDriveVariation(0.25).withSeed(seed))
            .map(settings -> run(town, firstRoute(new Stop(1, 0, 0)), settings))
            // An arrival is reported at the next whole minute.
            .mapToDouble(day -> day.minutesOf(Kind.TRUCK_ARRIVAL).get(0) - 0.5)
            .toArray();
    double variance = Arrays.stream(minutes).map(m -> (m - 20) * (m - 20)).average().orElseThrow();
    assertThat(Arrays.stream(minutes).average().orElseThrow()).isCloseTo(20, within(0.4));
    assertThat(Math.sqrt(variance)).isCloseTo(5, within(0.4));
  }
}
