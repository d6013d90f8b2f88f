package org.bikesim.scenarios.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.evidence.EvidenceBuilder;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * In each of 24 pairs of stations a crew loads 3 to 6 bikes, one a minute, drives 1 to 3 km in two
 * minutes plus five a kilometre, and unloads. One of the bikes is ridden before and after.
 */
class CrewPaceTest {
  private static final int PAIRS = 24;
  private static final int HUB = 2 * PAIRS;
  private static final int MINUTES = 180;
  private static final int OPENING = 10;
  private static final double DEGREES_A_KM = 1 / 111.195;
  private static final LocalDate DATE = LocalDate.of(2024, 4, 2);

  enum Feed {
    EVERY_MINUTE,
    CHANGES_AND_EVERY_5_MINUTES,
    EVERY_10_MINUTES
  }

  private static Audit audit(Feed feed, boolean bikeIds) {
    List<Station> stations = new ArrayList<>();
    List<Trip> trips = new ArrayList<>();
    for (int pair = 0; pair < PAIRS; pair++) {
      stations.add(new Station("from" + pair, "From", 0, pair, 20));
      stations.add(new Station("to" + pair, "To", km(pair) * DEGREES_A_KM, pair, 20));
      trips.add(new Trip(pair, HUB, 2 * pair, 5));
      trips.add(new Trip(100 + pair, 2 * pair + 1, HUB, 5));
    }
    stations.add(new Station("hub", "Hub", 1, 0, 100));
    Scenario scenario =
        Scenario.of(
            "Pairs",
            Network.of(stations),
            new Window(6 * 60, MINUTES),
            List.of(Day.of(DATE.minusDays(1), List.of(new Trip(0, HUB, HUB, 5)))),
            List.of(Day.of(DATE, trips)));
    EvidenceBuilder log = new EvidenceBuilder(scenario);
    for (int i = 0; i < trips.size(); i++) {
      Trip trip = trips.get(i);
      log.ride(
          bikeIds ? "bike" + i / 2 : null,
          trip.origin(),
          time(trip.startMinute()),
          trip.destination(),
          time(trip.startMinute() + 5));
    }
    for (int p = 0; p < PAIRS; p++) {
      int pair = p;
      int bikes = 3 + pair % 4;
      int drop = 40 + bikes + 2 + 5 * km(pair);
      read(log, feed, 2 * pair, m -> OPENING + done(m, pair + 5, 1) - done(m, 40, bikes));
      read(log, feed, 2 * pair + 1, m -> OPENING + done(m, drop, bikes) - done(m, 100 + pair, 1));
    }
    return Audit.of(scenario, log.build(), 1);
  }

  private static int km(int pair) {
    return 1 + pair % 3;
  }

  /** Returns how many of these bikes, one a minute from the start, a reading has seen go. */
  private static int done(int minute, int start, int bikes) {
    return Math.max(0, Math.min(bikes, minute - start));
  }

  private static void read(EvidenceBuilder log, Feed feed, int station, IntUnaryOperator stock) {
    for (int minute = 0; minute < MINUTES; minute++) {
      boolean due =
          switch (feed) {
            case EVERY_MINUTE -> true;
            case CHANGES_AND_EVERY_5_MINUTES ->
                minute % 5 == 0 || stock.applyAsInt(minute) != stock.applyAsInt(minute - 1);
            case EVERY_10_MINUTES -> minute % 10 == 0;
          };
      if (due) {
        log.status(station, time(minute), Readout.of(stock.applyAsInt(minute)));
      }
    }
  }

  private static LocalDateTime time(int minute) {
    return DATE.atTime(6, 0).plusMinutes(minute);
  }

  @ParameterizedTest
  @EnumSource(names = {"EVERY_MINUTE", "CHANGES_AND_EVERY_5_MINUTES"})
  void thePaceIsRecovered(Feed feed) {
    CrewPace pace = audit(feed, true).crew().orElseThrow();
    assertThat(pace.visits()).isEqualTo(2 * PAIRS);
    assertThat(pace.drives()).isEqualTo(PAIRS);
    assertThat(pace.handlingSeconds()).isCloseTo(60, within(0.5));
    assertThat(pace.stopSeconds()).isCloseTo(120, within(0.5));
    assertThat(pace.truckKmh()).isCloseTo(12, within(0.05));
  }

  @Test
  void withoutBikeIdsNoDriveIsTimed() {
    CrewPace pace = audit(Feed.EVERY_MINUTE, false).crew().orElseThrow();
    assertThat(pace.handlingSeconds()).isCloseTo(60, within(0.5));
    assertThat(pace.truckKmh()).isNaN();
  }

  @Test
  void distantReadingsShowTheVisitsButNoPace() {
    Audit audit = audit(Feed.EVERY_10_MINUTES, true);
    assertThat(audit.readingMinutes()).isEqualTo(10);
    assertThat(audit.days().get(0).visits()).isNotEmpty();
    assertThat(audit.crew()).isEmpty();
  }
}
