package org.bikesim.scenarios.internal.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.scenarios.internal.inject.Village.HOME;
import static org.bikesim.scenarios.internal.inject.Village.MINUTES;
import static org.bikesim.scenarios.internal.inject.Village.PARK;
import static org.bikesim.scenarios.internal.inject.Village.WORK;
import static org.bikesim.scenarios.internal.inject.Village.minutes;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;
import org.bikesim.scenarios.internal.inject.Spell.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmptyTimeTest {
  private final Village village = new Village(2, 4);

  @Test
  void aReplayIsEmptyFromTheLastPickupToTheNextReturn() {
    village.rides(0, HOME, WORK, 10, 20).rides(0, WORK, HOME, 43);
    assertThat(village.empty(0)).isEqualTo(minutes(21, 50));
  }

  @Test
  void aRideFromBeforeTheWindowBringsItsBike() {
    village.rides(0, HOME, WORK, 0, 0).rides(0, WORK, HOME, -2);
    assertThat(village.empty(0)).isEqualTo(minutes(1, 5));
  }

  @Test
  void aPickupProvesThatABikeWasThere() {
    // Half full is five bikes, so a plain replay would be empty in minutes 12, 14 and 16.
    Village busy = new Village(3, 10);
    IntStream.range(0, 3).forEach(day -> busy.rides(day, HOME, WORK, 3, 5, 7, 9, 11, 13, 15, 17));
    for (int day = 0; day < 3; day++) {
      assertThat(busy.empty(day).get(0, 18)).isEqualTo(minutes(0, 0));
    }
  }

  @Test
  void aBikeThatIsNextTakenWhereItWasLeftStoodThere() {
    village.ride("spare", 1, PARK, HOME, -60).ride("spare", 1, HOME, PARK, 300);
    village.ride("a", 1, HOME, WORK, 10).ride("b", 1, HOME, WORK, 20);
    assertThat(village.empty(1)).isEqualTo(minutes(0, 0));
    assertThat(new Village(2, 4).rides(1, HOME, WORK, 10, 20).empty(1))
        .isEqualTo(minutes(21, MINUTES));
  }

  @Test
  void aBikeThatIsNextTakenElsewhereWasMovedByTheOperator() {
    village.ride("a", 0, PARK, HOME, 3).ride("a", 0, WORK, PARK, 50);
    assertThat(village.evidence().on(LocalDate.of(2024, 4, 1)).flows())
        .contains(new Flow(HOME, 30, Cause.OPERATOR, -1), new Flow(WORK, 30, Cause.OPERATOR, 1));
  }

  @Test
  void aStandAcrossATestDayProvesNothingAboutATrainingDay() {
    Village week = new Village(5, 4).ride("a", 0, PARK, HOME, 3).ride("a", 4, HOME, PARK, 50);
    assertThat(week.evidence().on(LocalDate.of(2024, 4, 3)).flows())
        .contains(new Flow(HOME, 0, Cause.OPENING, 1));
    assertThat(week.evidence().on(LocalDate.of(2024, 4, 4)).flows())
        .contains(new Flow(HOME, 0, Cause.OPENING, 0));
  }

  @Test
  void statusOverrulesTheReplayAndAGapIsUnknown() {
    village
        .rides(0, HOME, WORK, 1, 2)
        .status(0, 0, 30, 4)
        .status(0, 30, 40, 0)
        .status(0, 100, MINUTES, 0);
    // The bikes were gone when minute 30 began, so they went during minute 29.
    assertThat(village.empty(0).stream()).hasSize(11 + 20).startsWith(29).doesNotContain(40, 99);
    InjectionTotals home =
        village.status(1, 0, MINUTES, 4).inject(Method.POOLED).report().ofStation(HOME);
    assertThat(home.emptyMinutes(Basis.STATUS)).isEqualTo(31);
    assertThat(home.unknownMinutes()).isEqualTo(60);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aReadingMayComeBeforeOrAfterItsMinutesTrips(int before) {
    village.rides(0, HOME, WORK, 10, 20).rides(0, WORK, HOME, 43);
    village.status(0, 0, 10 + before, 2).status(0, 10 + before, 20 + before, 1);
    village.status(0, 20 + before, 50 + before, 0).status(0, 50 + before, MINUTES, 1);
    assertThat(village.empty(0)).isEqualTo(minutes(21, 50));
  }

  @Test
  void betweenReadingsTripsCarryTheStockAndATruckComesMidway() {
    village.rides(0, HOME, WORK, 3);
    IntStream.range(0, 12).forEach(i -> village.reading(0, 10 * i, i == 0 ? 1 : i < 3 ? 0 : 4));
    assertThat(village.empty(0)).isEqualTo(minutes(4, 25));
  }

  @Test
  void aStationBeforeItsFirstTripIsUnknownNotEmpty() {
    village.rides(0, WORK, PARK, 5).rides(1, HOME, WORK, 10).rides(1, WORK, PARK, 5);
    InjectionTotals home = village.inject(Method.POOLED).report().ofStation(HOME);
    assertThat(home.unknownMinutes()).isEqualTo(MINUTES);
    assertThat(home.emptyMinutes()).isZero();
  }

  @Test
  void theMinuteOfTheLastPickupIsPartlyEmpty() {
    // A lone arrival falls midway on average; of k arrivals the last falls at k / (k + 1).
    assertThat(new Spell(0, 0, 1, Kind.RAN_OUT, 1).emptyShare(0, 0)).isEqualTo(0.5);
    assertThat(new Spell(0, 0, 1, Kind.RAN_OUT, 3).emptyShare(0, 0)).isEqualTo(0.25);
    // At one a minute the first arrival, given that it comes, is at 1 - 1 / (e - 1).
    assertThat(new Spell(0, 0, 1, Kind.RAN_OUT, 1).emptyShare(1, 0))
        .isCloseTo(1 / (Math.E - 1), within(1e-4));
    assertThat(new Spell(0, 0, 1, Kind.FLEETING, 1).emptyShare(0, 0.5)).isEqualTo(0.75);
  }
}
