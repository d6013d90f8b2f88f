package org.bikesim.optimizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.internal.BuiltInPolicies;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TrainingTest {
  private static final Scenario CITY =
      Scenarios.generate(15, 500, 9, Window.parse("07:00-09:00"), 1);

  static Stream<Named<PolicyProvider>> policiesThatLearn() {
    return BuiltInPolicies.all().stream()
        .filter(provider -> !provider.name().equals("static"))
        .map(provider -> Named.of(provider.name(), provider));
  }

  @ParameterizedTest
  @MethodSource("policiesThatLearn")
  void testDaysCannotChangeWhatAPolicyLearnsThoughTrainingDaysDo(PolicyProvider provider) {
    List<Day> training = CITY.trainingDays();
    List<Day> test = CITY.testDays();
    List<List<List<Stop>>> plans = plans(provider, training, test);
    assertThat(plans(provider, training, reversed(test.subList(0, 2)))).isEqualTo(plans);
    assertThat(plans(provider, reversed(training), test)).isNotEqualTo(plans);
  }

  private static List<Day> reversed(List<Day> days) {
    return days.stream()
        .map(day -> Day.of(day.date(), day.trips().stream().map(TrainingTest::reversed).toList()))
        .toList();
  }

  private static Trip reversed(Trip trip) {
    return new Trip(trip.startMinute(), trip.destination(), trip.origin(), trip.rideMinutes());
  }

  private static List<List<List<Stop>>> plans(
      PolicyProvider provider, List<Day> training, List<Day> test) {
    Scenario scenario = Scenario.of("city", CITY.network(), CITY.window(), training, test);
    Fleet fleet = Fleet.defaults().withTrucks(1, 20);
    Policy policy =
        provider.learn(Training.of(scenario, fleet), PolicyOptions.defaults()).forNewDay();
    int[] bikes = CITY.testDays().get(0).startingBikes(CITY.network());
    List<TruckState> trucks = List.of(new TruckState("1", 0, 20, 5, 0, 1800));
    return IntStream.of(0, 30, 60, 90)
        .mapToObj(minute -> Snapshot.of(CITY.network(), fleet, minute, bikes, trucks))
        .map(snapshot -> policy.plan(snapshot).routes())
        .toList();
  }

  @Test
  void aTickCountsPickupsFromItsFirstMinuteUpToTheNextTicks() {
    List<Trip> trips =
        IntStream.of(29, 30, 30, 59, 60).mapToObj(m -> new Trip(m, 1, 0, 5)).toList();
    List<Day> days =
        List.of(Day.of(LocalDate.EPOCH, trips), Day.of(LocalDate.EPOCH.plusDays(1), List.of()));
    Scenario scenario = Scenario.of("city", CITY.network(), CITY.window(), days, CITY.testDays());
    int[][] pickups = Training.of(scenario, Fleet.defaults()).pickups(30, 60);
    assertThat(pickups[0]).containsExactly(0, 0);
    assertThat(pickups[1]).containsExactly(3, 0);
  }
}
