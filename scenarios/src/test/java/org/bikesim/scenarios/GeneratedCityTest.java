package org.bikesim.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.bikesim.scenarios.Refusals.assertRefused;

import java.time.DayOfWeek;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.bikesim.scenarios.internal.Days;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedCityTest {
  private static final Scenario CITY = Scenarios.builtIn();

  /** Users' manifests and checkpoints name the built-in city by this sum. */
  @Test
  void theBuiltInCityNeverChanges() {
    assertThat(Scenarios.checksum(CITY))
        .isEqualTo("eb07cbf0c2fe28e48778a17042406e1d5c331300fb4814f2593fda66190bb07a");
  }

  @Test
  void theBuiltInCityIsSyntheticAndOfHubwaysSize() {
    assertThat(CITY.synthetic()).isTrue();
    assertThat(CITY.network().size()).isEqualTo(95);
    assertThat(CITY.trainingDays()).hasSize(20);
    assertThat(CITY.testDays()).hasSize(40);
    assertThat(Days.of(CITY).get(3)).isSameAs(CITY.trainingDays().get(1));
    assertThat(Days.of(CITY))
        .extracting(day -> day.date().getDayOfWeek())
        .doesNotContain(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
  }

  @Test
  void thereAreGoodAndBadDays() {
    IntSummaryStatistics trips =
        Days.of(CITY).stream().mapToInt(day -> day.trips().size()).summaryStatistics();
    assertThat(trips.getMin()).isLessThan(550);
    assertThat(trips.getMax()).isGreaterThan(1000);
  }

  @Test
  void commutersPeakTwiceAndTheTideAtTheRailHubTurns() {
    Scenario city = Scenarios.generate(40, 2000, 6, Window.parse("00:00-24:00"), 3);
    assertThat(city.network().station(0).name()).isEqualTo("Central Station");
    assertThat(count(city, 8, trip -> true)).isGreaterThan(2 * count(city, 10, trip -> true));
    assertThat(count(city, 17, trip -> true)).isGreaterThan(count(city, 14, trip -> true));
    assertThat(count(city, 8, trip -> trip.origin() == 0))
        .isGreaterThan(count(city, 8, trip -> trip.destination() == 0));
    assertThat(count(city, 17, trip -> trip.origin() == 0))
        .isLessThan(count(city, 17, trip -> trip.destination() == 0));
  }

  private static long count(Scenario city, int hour, Predicate<Trip> which) {
    return Days.of(city).stream()
        .flatMap(day -> day.trips().stream())
        .filter(which.and(trip -> trip.startMinute() / 60 == hour))
        .count();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 500, 20, 06:00-12:00",
    "30, 400, 20, 23:00-03:00",
    "30, 400, 20, 03:00-03:01",
    "600, 9000, 2, 00:00-24:00"
  })
  void theWindowHoldsTheTripsAskedFor(int stations, int trips, int days, String window) {
    Scenario city = Scenarios.generate(stations, trips, days, Window.parse(window), 7);
    assertThat(city.network().size()).isEqualTo(stations);
    assertThat(Days.countTrips(city)).isCloseTo((long) trips * days, withinPercentage(6));
  }

  @Test
  void theSeedFixesTheCity() {
    List<String> sums =
        List.of(5L, 5L, 5L + (1L << 32)).stream()
            .map(seed -> Scenarios.checksum(Scenarios.generate(12, 60, 3, Window.MORNING, seed)))
            .toList();
    assertThat(sums.get(0)).isEqualTo(sums.get(1)).isNotEqualTo(sums.get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 850, 60, --stations is 1",
    "5001, 850, 60, --stations is 5001",
    "95, 0, 60, --trips-per-day is 0",
    "95, 850, 1, --days is 1",
    "95, 1000000, 1000, the limit is"
  })
  void senselessSizesAreRefused(int stations, int trips, int days, String words) {
    assertRefused(() -> Scenarios.generate(stations, trips, days, Window.MORNING, 1), words);
  }

  @Test
  void aHigherDemandLevelKeepsEveryCustomerOfALowerOne() {
    List<Trip> lower = List.of();
    for (double level : new double[] {0.5, 1, 1.5, 3}) {
      Scenario scaled = Scenarios.scaleDemand(CITY, level, 1);
      assertThat((double) Days.countTrips(scaled))
          .isCloseTo(level * Days.countTrips(CITY), withinPercentage(2));
      List<Trip> trips = scaled.testDays().get(0).trips();
      assertThat(trips.containsAll(lower)).isTrue();
      lower = trips;
    }
    assertRefused(() -> Scenarios.scaleDemand(CITY, 0, 1), "demand level");
  }

  @Test
  void scaledTrainingDaysOweNothingToTestDays() {
    Scenario other = Days.map(CITY, day -> day, day -> Day.of(day.date(), List.of()));
    assertThat(Scenarios.scaleDemand(other, 2, 1).trainingDays().get(0).trips())
        .isEqualTo(Scenarios.scaleDemand(CITY, 2, 1).trainingDays().get(0).trips());
  }
}
