package org.bikesim.scenarios.internal.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.RandomStream;
import org.bikesim.scenarios.internal.evidence.DayEvidence;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.bikesim.scenarios.internal.evidence.Status;
import org.junit.jupiter.api.Test;

class DiversionsTest {
  /**
   * Pairs of stations 250 m apart, whose customers all ride to or from a far hub. The first of each
   * pair is out of bikes, or of docks, for 40 minutes a day, and a known share go on to the second.
   */
  private static final class Pairs {
    static final int PAIRS = 10;
    static final int HUB = 2 * PAIRS;
    static final int DAYS = 30;
    static final int MINUTES = 360;
    static final int SPELL = 40;
    static final int RIDE = 10;
    static final double RATE = 0.3;

    final RandomStream draws = new RandomStream(1, "pairs");
    final TripEnd end;
    final double goingOn;
    final double surge;
    final Scenario scenario;
    final Map<LocalDate, DayEvidence> evidence = new HashMap<>();
    long wentOn;
    long left;

    /** The surge multiplies the second station's own demand during the spell and around it. */
    Pairs(TripEnd end, double goingOn, double surge) {
      this.end = end;
      this.goingOn = goingOn;
      this.surge = surge;
      List<Station> stations = new ArrayList<>();
      for (int s = 0; s < HUB; s++) {
        stations.add(new Station("s" + s, "Station", 0.00225 * (s % 2), s >> 1, 400));
      }
      stations.add(new Station("hub", "Hub", 1, 0, 1000));
      List<Day> days = new ArrayList<>();
      for (int day = 0; day < DAYS; day++) {
        days.add(day(LocalDate.of(2024, 4, 1).plusDays(day)));
      }
      scenario =
          Scenario.of(
              "Pairs",
              Network.of(stations),
              new Window(6 * 60, MINUTES),
              days.subList(0, DAYS / 2),
              days.subList(DAYS / 2, DAYS));
    }

    private Day day(LocalDate date) {
      List<Trip> trips = new ArrayList<>();
      List<Status> status = new ArrayList<>();
      Readout stocked = new Readout(200, 200, true, true);
      Readout out =
          end == TripEnd.PICKUP ? new Readout(0, 400, true, true) : new Readout(400, 0, true, true);
      for (int first = 0; first < HUB; first += 2) {
        int from = 60 + draws.below(200);
        status.add(new Status(first, 0, from, 1, stocked));
        status.add(new Status(first, from, from + SPELL, 1, out));
        status.add(new Status(first, from + SPELL, MINUTES, 1, stocked));
        status.add(new Status(first + 1, 0, MINUTES, 1, stocked));
        addCustomers(first, from, trips);
      }
      status.add(new Status(HUB, 0, MINUTES, 1, stocked));
      evidence.put(date, new DayEvidence(status, List.of()));
      return Day.of(date, trips);
    }

    private void addCustomers(int first, int from, List<Trip> trips) {
      for (int minute = RIDE; minute < MINUTES; minute++) {
        boolean busy = minute >= from - 45 && minute < from + SPELL + 45;
        for (int n = draws.poisson(busy ? surge * RATE : RATE); n > 0; n--) {
          trips.add(trip(first + 1, minute));
        }
        for (int n = draws.poisson(RATE); n > 0; n--) {
          if (minute < from || minute >= from + SPELL) {
            trips.add(trip(first, minute));
          } else if (draws.uniform() < goingOn) {
            trips.add(trip(first + 1, minute + end.minutesFor(0.25)));
            wentOn++;
          } else {
            left++;
          }
        }
      }
    }

    private Trip trip(int station, int minute) {
      return end == TripEnd.PICKUP
          ? new Trip(minute, station, HUB, RIDE)
          : new Trip(minute - RIDE, HUB, station, RIDE);
    }

    Injection inject(Method method) {
      return Injection.of(scenario, new Evidence(evidence), method, 1);
    }
  }

  private static long recordedAtFirstStations(Scenario scenario, TripEnd end) {
    return Days.of(scenario).stream()
        .flatMap(day -> day.trips().stream())
        .filter(trip -> !trip.injected() && end.station(trip) % 2 == 0)
        .count();
  }

  @Test
  void walkersAreMovedBackAndOnlyTheOthersAreAdded() {
    Pairs town = new Pairs(TripEnd.PICKUP, 0.5, 1);
    Injection injection = town.inject(Method.POOLED);
    InjectionTotals total = injection.report().total();
    assertThat(total.movedPickups()).isCloseTo(town.wentOn, withinPercentage(15));
    assertThat(total.injectedTrips()).isCloseTo(town.left, withinPercentage(15));
    assertThat(town.left).isBetween(injection.range().low(), injection.range().high());
    assertThat(injection.walkers().at(0.25)).isCloseTo(0.5, withinPercentage(15));
    assertThat(recordedAtFirstStations(injection.scenario(), TripEnd.PICKUP))
        .isEqualTo(recordedAtFirstStations(town.scenario, TripEnd.PICKUP) + total.movedPickups());
    assertThat(injection.holdOut().hidden()).isGreaterThan(1000);
    assertThat(injection.holdOut().error()).isBetween(-0.05, 0.05);
  }

  @Test
  void aLocalSurgeIsNotTakenForWalkers() {
    Pairs town = new Pairs(TripEnd.PICKUP, 0, 1.5);
    InjectionTotals total = town.inject(Method.POOLED).report().total();
    assertThat(total.movedPickups()).isLessThan(town.left / 10);
    assertThat(total.injectedTrips()).isCloseTo(town.left, withinPercentage(10));
  }

  @Test
  void ridersWhomAFullStationTurnedAwayAreMovedBack() {
    Pairs town = new Pairs(TripEnd.RETURN, 0.8, 1);
    Injection injection = town.inject(Method.POOLED);
    InjectionTotals total = injection.report().total();
    assertThat(total.movedReturns()).isCloseTo(town.wentOn, withinPercentage(15));
    assertThat(total.injectedTrips()).isZero();
    assertThat(recordedAtFirstStations(injection.scenario(), TripEnd.RETURN))
        .isEqualTo(recordedAtFirstStations(town.scenario, TripEnd.RETURN) + total.movedReturns());
  }

  @Test
  void thePapersMethodMovesNobody() {
    Pairs town = new Pairs(TripEnd.PICKUP, 0.5, 1);
    assertThat(town.inject(Method.PAPER).report().total().movedPickups()).isZero();
  }
}
