package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The shipped policies, with all their ideas on, in simulation. */
class PoliciesTest {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();

  private static Settings with(Fleet fleet) {
    return Settings.defaults().withFleet(fleet);
  }

  private static int lost(Scenario city, String policy, Settings settings) {
    Simulation simulation = Simulation.of(city, CATALOGUE.policy(policy), settings);
    return city.testDays().stream().mapToInt(day -> simulation.run(day).lostTotal()).sum();
  }

  @ParameterizedTest
  @EnumSource(Dispatch.class)
  void lookaheadBeatsGreedyAndDrRobustWhichBothBeatNoTrucks(Dispatch dispatch) {
    Scenario generated = Scenarios.generate(30, 450, 30, Window.MORNING, 5);
    Scenario city =
        Scenario.of(
            "city",
            generated.network(),
            generated.window(),
            generated.trainingDays(),
            generated.testDays().subList(0, 6));
    Settings settings = with(Fleet.defaults().withTrucks(1, 20).withDispatch(dispatch));

    int none = lost(city, "static", settings);
    int lookahead = lost(city, "lookahead", settings);

    assertThat(lost(city, "greedy", settings)).isStrictlyBetween(lookahead, none);
    assertThat(lost(city, "drrobust", settings)).isStrictlyBetween(lookahead, none);
  }

  @ParameterizedTest
  @CsvSource({"lookahead, TICK", "lookahead, ARRIVAL", "greedy, ARRIVAL"})
  void nothingAfterADecisionCanChangeIt(String policy, Dispatch dispatch) {
    Scenario city = Scenarios.generate(15, 300, 6, Window.MORNING, 2);
    Day day = city.testDays().get(1);
    int now = 150;
    // Later customers, where and when unfinished rides end, and every later day all change.
    List<Trip> changed =
        day.trips().stream()
            .map(
                trip ->
                    trip.startMinute() >= now
                        ? new Trip(trip.startMinute(), 0, 1, 9)
                        : trip.startMinute() + trip.rideMinutes() > now
                            ? new Trip(trip.startMinute(), trip.origin(), 2, trip.rideMinutes() + 7)
                            : trip)
            .toList();
    UnaryOperator<Day> change =
        each ->
            each.date().isBefore(day.date())
                ? each
                : Day.of(each.date(), each.equals(day) ? changed : List.of());
    Settings settings =
        with(Fleet.defaults().withTrucks(2, 20).withDispatch(dispatch)).withRollingLearning(true);

    List<List<String>> plans =
        Stream.of(city, Days.map(city, change, change))
            .map(
                each ->
                    Simulation.of(each, CATALOGUE.policy(policy), settings)
                        .run(each.testDays().get(1))
                        .decisions())
            .flatMap(
                all ->
                    Stream.of(true, false)
                        .map(
                            early ->
                                all.stream()
                                    .filter(d -> d.minute() <= now == early)
                                    .map(d -> d.minute() + " " + d.plan())
                                    .toList()))
            .toList();

    assertThat(plans.get(2)).isEqualTo(plans.get(0)).anyMatch(plan -> plan.contains("Stop"));
    assertThat(plans.get(3)).isNotEqualTo(plans.get(1));
  }

  @Test
  void onArrivalALoneTruckFindsItsWayToTheTownThatNeedsIt() {
    // The largest station, where the truck starts, is three hours from the others.
    Network towns =
        Network.of(
            List.of(
                new Station("far", "", 0, 60 / 111.195, 40),
                new Station("home", "", 0, 0, 20),
                new Station("work", "", 0, 0.01, 20)));
    List<Trip> commute =
        IntStream.range(0, 40).mapToObj(i -> new Trip(240 + 3 * i, 1, 2, 6)).toList();
    Scenario city =
        Scenario.of(
            "bay",
            towns,
            Window.MORNING,
            List.of(Day.of(Towns.DATE, commute)),
            List.of(Day.of(Towns.DATE.plusDays(1), commute)));
    Fleet one = Fleet.defaults().withTrucks(1, 20);

    assertThat(lost(city, "lookahead", with(one)))
        .isEqualTo(lost(city, "static", with(one)))
        .isEqualTo(30);
    assertThat(lost(city, "lookahead", with(one.withDispatch(Dispatch.ARRIVAL)))).isLessThan(5);
  }

  @Test
  void aNightShiftPreparesTheMorning() {
    List<Trip> morning =
        IntStream.range(0, 16).mapToObj(i -> new Trip(300 + 3 * i, 0, 1, 6)).toList();
    List<Day> days =
        IntStream.range(0, 3).mapToObj(day -> Day.of(Towns.DATE.plusDays(day), morning)).toList();
    Scenario city =
        Scenario.of(
            "town",
            Towns.street(20, 20),
            Window.parse("03:00-03:00"),
            days.subList(0, 1),
            days.subList(1, 3));
    Fleet night =
        Fleet.defaults()
            .withTrucks(List.of(new Truck(20, Window.parse("23:00-02:00"))))
            .withDispatch(Dispatch.ARRIVAL);

    DayResult second =
        Simulation.of(city, CATALOGUE.policy("lookahead"), with(night).withCarryOver(true))
            .run(days.get(2));

    assertThat(second.stock(0)[0]).isGreaterThanOrEqualTo(16);
    assertThat(second.lostTotal()).isZero();
  }

  @Property(tries = 40, seed = "31")
  void theirPlansAreLegalInAnyTownForAnyCrew(@ForAll long seed) {
    Scenario week = Towns.randomWeek(seed);
    Scenario town =
        Scenario.of(
            "town",
            week.network(),
            week.window(),
            List.of(Day.of(Towns.DATE.minusDays(1), week.testDays().get(0).trips())),
            week.testDays().subList(0, 2));
    for (String policy : List.of("lookahead", "greedy")) {
      DayResult second =
          Simulation.of(town, CATALOGUE.policy(policy), Towns.randomCrews(seed))
              .run(town.testDays().get(1));

      assertThat(second.customers()).isEqualTo(town.testDays().get(1).trips().size());
    }
  }
}
