package org.bikesim.scenarios.internal.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bikesim.scenarios.Refusals.assertRefused;
import static org.bikesim.scenarios.internal.inject.Village.HOME;
import static org.bikesim.scenarios.internal.inject.Village.MINUTES;
import static org.bikesim.scenarios.internal.inject.Village.PARK;
import static org.bikesim.scenarios.internal.inject.Village.WORK;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InjectionTest {
  private static final int DAYS = 30;

  /** Customers come steadily, so many a minute, until the home station runs out at 07:00. */
  private static void runOutAtSeven(Village village, int day, int perMinute) {
    for (int minute = 0; minute < 60; minute++) {
      for (int n = 0; n < perMinute; n++) {
        village.rides(day, HOME, WORK, minute);
      }
      village.reading(day, minute, perMinute * (60 - minute));
    }
    village.status(day, 60, MINUTES, 0);
  }

  private static Village steadyVillage() {
    Village village = new Village(DAYS, 400);
    IntStream.range(0, DAYS).forEach(day -> runOutAtSeven(village, day, 1));
    return village;
  }

  private static List<Trip> added(List<Day> days) {
    return days.stream().flatMap(day -> day.trips().stream()).filter(Trip::injected).toList();
  }

  @Test
  void pooledCarriesTheRateThroughTheWholeEmptyHour() {
    Injection injection = steadyVillage().inject(Method.POOLED);
    InjectionTotals empty = injection.report().ofHour(1);
    assertThat(empty.emptyMinutes()).isEqualTo(60 * DAYS);
    assertThat(empty.injectedTrips()).isCloseTo(60 * DAYS, withinPercentage(8));
    // From 07:30 the nearest minute with a bike is over half an hour away.
    assertThat(empty.unsupportedMinutes()).isEqualTo(30 * DAYS);
  }

  @Test
  void paperSeesOnlyTheHalfHourAfterTheLastPickups() {
    Injection injection = steadyVillage().inject(Method.PAPER);
    assertThat(injection.report().ofHour(1).injectedTrips())
        .isCloseTo(30 * DAYS, withinPercentage(10));
    assertThat(added(Days.of(injection.scenario()))).allMatch(trip -> trip.startMinute() < 90);
  }

  @Test
  void pooledScalesForTheDaysLevel() {
    Village village = new Village(DAYS, 400);
    IntStream.range(0, DAYS).forEach(day -> runOutAtSeven(village, day, day % 3 == 1 ? 4 : 1));
    List<Day> days = Days.of(village.inject(Method.POOLED).scenario());
    List<Day> busy = IntStream.range(0, DAYS).filter(d -> d % 3 == 1).mapToObj(days::get).toList();
    assertThat(added(busy).size()).isCloseTo(4 * 60 * busy.size(), withinPercentage(10));
  }

  @ParameterizedTest
  @EnumSource
  void addedCustomersAreMarkedAndRideAsTheStationsOwnDo(Method method) {
    Village village = steadyVillage().rides(1, PARK, PARK, 70, 71, 72);
    Injection injection = village.inject(method);
    List<Day> days = Days.of(injection.scenario());
    assertThat(added(days))
        .hasSize((int) injection.report().total().injectedTrips())
        .isNotEmpty()
        .allMatch(trip -> trip.startMinute() >= 59)
        .allMatch(
            trip ->
                trip.equals(new Trip(trip.startMinute(), HOME, WORK, Village.RIDE_MINUTES, true)));
    assertThat(days.get(1).trips().stream().filter(trip -> !trip.injected()))
        .isEqualTo(Days.of(village.scenario()).get(1).trips());
  }

  @Test
  void nobodyIsAddedInAGapOfTheHistory() {
    Village gap = new Village(DAYS, 400);
    for (int day = 0; day < DAYS; day++) {
      gap.rides(day, HOME, WORK, IntStream.range(0, 30).toArray());
      gap.status(day, 0, 30, 9).status(day, 30, 40, 0).status(day, 100, MINUTES, 0);
    }
    assertThat(added(Days.of(gap.inject(Method.POOLED).scenario())))
        .anyMatch(trip -> trip.startMinute() >= 100)
        .noneMatch(trip -> trip.startMinute() >= 40 && trip.startMinute() < 100);
  }

  /** Random records of every kind, which on test days depend on the second seed. */
  private static Village randomVillage(long testSeed) {
    Village village = new Village(9, 12);
    for (int day = 0; day < 9; day++) {
      Random random = new Random(day % 3 == 0 ? day : 100 * testSeed + day);
      for (int ride = 20 + random.nextInt(40); ride > 0; ride--) {
        int origin = random.nextInt(3) == 0 ? WORK : HOME;
        village.ride(
            "bike " + random.nextInt(150),
            day,
            origin,
            random.nextInt(3),
            random.nextInt(-60, 200));
      }
      if (day >= 6) {
        village.status(day, 0, 50, 3).status(day, 50, 50 + random.nextInt(60), 0);
      }
    }
    return village;
  }

  @ParameterizedTest
  @EnumSource
  void testDaysNeverShapeTrainingDays(Method method) {
    Scenario one = randomVillage(1).inject(method).scenario();
    for (long testSeed = 2; testSeed < 6; testSeed++) {
      Scenario other = randomVillage(testSeed).inject(method).scenario();
      assertThat(added(other.trainingDays())).isNotEmpty().isEqualTo(added(one.trainingDays()));
      assertThat(added(other.testDays())).isNotEqualTo(added(one.testDays()));
    }
  }

  @Test
  void theSeedFixesTheDraws() {
    Village village = randomVillage(1);
    List<String> sums =
        IntStream.of(1, 1, 2)
            .mapToObj(
                seed -> Injection.of(village.scenario(), village.evidence(), Method.POOLED, seed))
            .map(injection -> Scenarios.checksum(injection.scenario()))
            .toList();
    assertThat(sums.get(0)).isEqualTo(sums.get(1)).isNotEqualTo(sums.get(2));
  }

  @Test
  void injectingTwiceIsRefusedEvenIfNobodyWasAdded(@TempDir Path folder) {
    Scenario once = steadyVillage().inject(Method.PAPER).scenario();
    assertRefused(() -> Injection.of(once, Evidence.NONE, Method.POOLED, 1), "already injected");

    Injection nobody = new Village(2, 4).inject(Method.POOLED);
    assertThat(nobody.report().total().injectedTrips()).isZero();
    nobody.write(folder);
    assertRefused(
        () -> Injection.of(ScenarioFolder.open(folder), Method.POOLED, 1), "already injected");
  }
}
