package org.bikesim.optimizer.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Brute force on towns of three stations, with losses counted minute by minute. */
class AllocationTest {
  private static final int STATIONS = 3;
  private static final Window WINDOW = new Window(0, 20);

  private static Network town(int... docks) {
    return Network.of(
        IntStream.range(0, docks.length)
            .mapToObj(s -> new Station("s" + s, "", 0, s * 0.01, docks[s]))
            .toList());
  }

  private static List<Day> days(Random random) {
    List<Day> days = new ArrayList<>();
    for (int d = 1; d <= 3; d++) {
      List<Trip> trips = new ArrayList<>();
      for (int i = 0; i < 14; i++) {
        int origin = i < STATIONS ? i : random.nextInt(2);
        trips.add(
            new Trip(random.nextInt(20), origin, random.nextInt(STATIONS), 1 + random.nextInt(5)));
      }
      days.add(Day.of(LocalDate.of(2021, 3, d), trips));
    }
    return days;
  }

  private static double replay(List<Day> days, int station, int docks, int opening) {
    int lost = 0;
    for (Day day : days) {
      int bikes = opening;
      for (int minute = 0; minute < WINDOW.minutes(); minute++) {
        for (Trip trip : day.trips()) {
          bikes +=
              trip.destination() == station && trip.startMinute() + trip.rideMinutes() == minute
                  ? 1
                  : 0;
        }
        lost += Math.max(0, bikes - docks);
        bikes = Math.min(bikes, docks);
        for (Trip trip : day.trips()) {
          bikes -= trip.origin() == station && trip.startMinute() == minute ? 1 : 0;
        }
        lost += Math.max(0, -bikes);
        bikes = Math.max(bikes, 0);
      }
    }
    return (double) lost / days.size();
  }

  /** The least loss from this station on, over every layout of exactly so many docks and bikes. */
  private static double least(
      List<Day> days, int[] old, int station, int docks, int bikes, int gains, boolean shrinks) {
    if (station == STATIONS) {
      return docks == 0 && bikes == 0 ? 0 : Double.POSITIVE_INFINITY;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int d = shrinks ? 1 : old[station]; d <= Math.min(docks, old[station] + gains); d++) {
      for (int b = 0; b <= Math.min(d, bikes); b++) {
        double rest =
            least(
                days,
                old,
                station + 1,
                docks - d,
                bikes - b,
                gains - Math.max(0, d - old[station]),
                shrinks);
        if (rest < least) {
          least = Math.min(least, rest + replay(days, station, d, b));
        }
      }
    }
    return least;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyStepIsTheBestLayoutWithinSoManyDocks(boolean adding) {
    Random random = new Random(1);
    for (int town = 0; town < 40; town++) {
      int[] docks = random.ints(STATIONS, 1, 6).toArray();
      int[] usual = Arrays.stream(docks).map(d -> random.nextInt(d + 1)).toArray();
      Network network = town(docks);
      List<Day> days = days(random);
      StationLosses losses = StationLosses.of(network, WINDOW, days);
      DockLimits limits = new DockLimits(network, s -> true);
      IntStream.range(0, STATIONS)
          .forEach(s -> limits.set(s, OptionalInt.of(1), OptionalInt.empty()));
      DockDescent descent = new DockDescent(losses, limits, docks, usual, adding);
      for (int steps = 0; steps <= 3; steps++) {
        int total = Arrays.stream(docks).sum() + (adding ? steps : 0);
        assertThat(descent.lost(losses))
            .as("town %d after %d steps", town, steps)
            .isCloseTo(
                least(days, docks, 0, total, Arrays.stream(usual).sum(), steps, !adding),
                within(1e-9));
        descent.step();
      }
    }
  }

  @Test
  void theFirstMovesMendBrokenLimits() {
    Network network = town(9, 9, 9);
    StationLosses losses = StationLosses.of(network, WINDOW, days(new Random(2)));
    DockLimits limits = new DockLimits(network, s -> true);
    limits.set(0, OptionalInt.empty(), OptionalInt.of(5));
    limits.set(1, OptionalInt.of(11), OptionalInt.of(11));
    assertThat(limits.forcedMoves()).isEqualTo(4);
    DockDescent descent =
        new DockDescent(losses, limits, new int[] {9, 9, 9}, new int[] {4, 4, 4}, false);
    IntStream.range(0, 4).forEach(move -> descent.step());
    assertThat(descent.docks()).containsExactly(5, 11, 11);
  }

  @Test
  void aStationIsJudgedOnlySinceItOpenedAndLeftAloneIfItNeverDid() {
    List<Day> days =
        List.of(
            Day.of(LocalDate.of(2021, 3, 1), List.of(new Trip(0, 0, 0, 1))),
            Day.of(LocalDate.of(2021, 3, 2), Collections.nCopies(6, new Trip(0, 1, 0, 99))));
    StationLosses losses = StationLosses.of(town(8, 8, 8), WINDOW, days);
    assertThat(losses.lost(1, 8, 0)).isEqualTo(6);
    assertThat(StockAllocation.best(losses, new int[] {8, 8, 8}, new int[] {4, 3, 4}, 0))
        .containsExactly(1, 6, 4);
  }
}
