package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.Kinds;
import org.bikesim.scenarios.internal.RandomStream;

/**
 * Which kind of bike customers wanted. While a station had one kind only, some of its recorded
 * riders had come for the other, and more had come for it and left.
 */
final class KindDemand {
  /** A station's own share counts as much as the city's after this many free choices. */
  private static final double CITY_CHOICES = 20;

  private final Network network;
  private final int minutes;

  /** By station, the share who took an e-bike while both kinds stood there. */
  private final double[] wantEbike;

  KindDemand(Scenario scenario, List<Day> days) {
    network = scenario.network();
    minutes = scenario.window().minutes();
    double[] choices = new double[network.size()];
    double[] electric = new double[network.size()];
    for (Day day : days) {
      BitSet forced = hadNoChoice(day);
      for (int i = forced.nextClearBit(0);
          day.kinds().isPresent() && i < day.trips().size();
          i = forced.nextClearBit(i + 1)) {
        choices[day.trips().get(i).origin()]++;
        electric[day.trips().get(i).origin()] += day.kinds().get().isElectric(i) ? 1 : 0;
      }
    }
    double city = Arrays.stream(electric).sum() / Math.max(1, Arrays.stream(choices).sum());
    wantEbike = new double[network.size()];
    Arrays.setAll(
        wantEbike, s -> (electric[s] + CITY_CHOICES * city) / (choices[s] + CITY_CHOICES));
  }

  static boolean knowsStockByKind(Day day) {
    return day.kinds()
        .filter(kinds -> !kinds.moves(true).isEmpty() || !kinds.moves(false).isEmpty())
        .isPresent();
  }

  /** Returns the trips that began while their station had none of the other kind. */
  private BitSet hadNoChoice(Day day) {
    BitSet forced = new BitSet();
    if (knowsStockByKind(day)) {
      BitSet noClassic = lacking(Kinds.only(false, day, network));
      BitSet noEbike = lacking(Kinds.only(true, day, network));
      for (int i = 0; i < day.trips().size(); i++) {
        Trip trip = day.trips().get(i);
        BitSet lacksOther = day.kinds().orElseThrow().isElectric(i) ? noClassic : noEbike;
        forced.set(i, lacksOther.get(trip.origin() * minutes + trip.startMinute()));
      }
    }
    return forced;
  }

  /** Replays one kind, and returns the station-minutes that offered no bike of it. */
  private BitSet lacking(Day ofKind) {
    int[][] arriving = new int[network.size()][minutes];
    int[][] leaving = new int[network.size()][minutes];
    ofKind.moves().forEach(move -> arriving[move.station()][move.minute()] += move.bikes());
    for (Trip trip : ofKind.trips()) {
      leaving[trip.origin()][trip.startMinute()]++;
      if (trip.rideMinutes() < minutes - trip.startMinute()) {
        arriving[trip.destination()][trip.startMinute() + trip.rideMinutes()]++;
      }
    }
    int[] stock = ofKind.startingBikes(network);
    BitSet lacking = new BitSet();
    for (int s = 0; s < stock.length; s++) {
      for (int minute = 0; minute < minutes; minute++) {
        stock[s] += arriving[s][minute];
        lacking.set(s * minutes + minute, stock[s] <= 0 && leaving[s][minute] == 0);
        stock[s] = Math.max(0, stock[s] - leaving[s][minute]);
      }
    }
    return lacking;
  }

  /**
   * Returns the recorded kind of each of a day's trips, and a drawn one for each added after them.
   */
  BitSet kindsOf(Day day, List<Trip> trips, RandomStream draws) {
    BitSet electric = new BitSet();
    for (int i = 0; i < trips.size(); i++) {
      electric.set(
          i,
          i < day.trips().size()
              ? day.kinds().orElseThrow().isElectric(i)
              : draws.uniform() < wantEbike[trips.get(i).origin()]);
    }
    return electric;
  }

  /**
   * Gives those who switched the kind that they came for, and appends those who left instead. Of
   * all who came, a share q wanted the missing kind and s of those switched, so each recorded rider
   * is one of them with chance qs / (1 - q + qs), and stands for q(1 - s) / (1 - q + qs) who left.
   */
  void restore(
      Day day,
      List<Trip> trips,
      BitSet electric,
      double switchShare,
      Journeys journeys,
      RandomStream draws) {
    Predicate<Trip> open = Days.usesOpenStations(day, network);
    for (int i : hadNoChoice(day).stream().toArray()) {
      Trip trip = day.trips().get(i);
      boolean missing = !electric.get(i);
      double wanted = missing ? wantEbike[trip.origin()] : 1 - wantEbike[trip.origin()];
      // One rider proves that some ride at all, however few the shares say.
      double riding = Math.max(1 / CITY_CHOICES, 1 - wanted + wanted * switchShare);
      if (draws.uniform() < wanted * switchShare / riding) {
        electric.set(i, missing);
      }
      for (int n = draws.poisson(wanted * (1 - switchShare) / riding); n > 0; n--) {
        Days.firstOf(() -> journeys.draw(trip.origin(), trip.startMinute(), draws), open)
            .ifPresent(
                left -> {
                  electric.set(trips.size(), missing);
                  trips.add(left);
                });
      }
    }
  }
}
