package org.bikesim.optimizer.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;

/**
 * The customers that each station loses on a mean day, by its docks and its opening stock, if all
 * who set out for it arrive. Safe to share between threads.
 */
public final class StationLosses {
  /** A station of this size stands for one whose valet takes any number of bikes. */
  public static final int MOST_DOCKS = 1000;

  /** Too small to outweigh one customer in a thousand days. */
  private static final double TIE_BREAK = 1e-5;

  /** A first stretch without trips is a closure if this many were to be expected in it. */
  private static final int TRIPS_THAT_SHOW_A_CLOSURE = 5;

  private static final int SLOTS_A_STATION = 2 * 24 * 60;

  private final Network network;

  /** By station and open day: the runs of returns (+) and pickups (-), in order. */
  private final List<List<int[]>> runs;

  private final Map<Integer, double[]> curves = new ConcurrentHashMap<>();

  private StationLosses(Network network, List<List<int[]>> runs) {
    this.network = network;
    this.runs = runs;
  }

  public static StationLosses of(Network network, Window window, List<Day> days) {
    List<List<int[]>> runs = new ArrayList<>();
    network.stations().forEach(station -> runs.add(new ArrayList<>()));
    for (Day day : days.stream().sorted(Comparator.comparing(Day::date)).toList()) {
      int[] events = events(day, window);
      int[] docks = day.docks(network);
      int end = 0;
      for (int station = 0; station < docks.length; station++) {
        int start = end;
        while (end < events.length && events[end] / SLOTS_A_STATION == station) {
          end++;
        }
        if (docks[station] > 0) {
          runs.get(station).add(runs(events, start, end));
        }
      }
    }
    return new StationLosses(network, runs.stream().map(StationLosses::sinceOpening).toList());
  }

  /** Sorts by station, then by minute, with a minute's returns (even) before its pickups (odd). */
  private static int[] events(Day day, Window window) {
    IntStream.Builder events = IntStream.builder();
    for (Trip trip : day.trips()) {
      events.add(trip.origin() * SLOTS_A_STATION + 2 * trip.startMinute() + 1);
      if (trip.rideMinutes() < window.minutes() - trip.startMinute()) {
        events.add(
            trip.destination() * SLOTS_A_STATION + 2 * (trip.startMinute() + trip.rideMinutes()));
      }
    }
    return events.build().sorted().toArray();
  }

  private static int[] runs(int[] events, int start, int end) {
    int[] runs = new int[end - start];
    int count = 0;
    for (int i = start; i < end; i++) {
      count += i == start || events[i] % 2 != events[i - 1] % 2 ? 1 : 0;
      runs[count - 1] += events[i] % 2 == 0 ? 1 : -1;
    }
    return Arrays.copyOf(runs, count);
  }

  /** Leaves out the days before a station was built, which would make it look quiet. */
  private static List<int[]> sinceOpening(List<int[]> days) {
    int silent = (int) days.stream().takeWhile(day -> day.length == 0).count();
    long trips = days.stream().flatMapToInt(Arrays::stream).mapToLong(Math::abs).sum();
    boolean opensLate = trips * silent >= (long) TRIPS_THAT_SHOW_A_CLOSURE * (days.size() - silent);
    return opensLate ? days.subList(silent, days.size()) : days;
  }

  /** Returns the losses on one of several interleaved folds of the days, or on all the others. */
  public StationLosses fold(int fold, int folds, boolean heldOut) {
    return new StationLosses(
        network,
        runs.stream()
            .map(
                days ->
                    IntStream.range(0, days.size())
                        .filter(day -> (day % folds == fold) == heldOut)
                        .mapToObj(days::get)
                        .toList())
            .toList());
  }

  /** Returns false for a station with no trip to learn from, or with unlimited docks. */
  public boolean isKnown(int station) {
    return !runs.get(station).isEmpty() && network.station(station).capacity() < MOST_DOCKS;
  }

  public double lost(int station, int docks, int bikes) {
    return curves
        .computeIfAbsent(station * (MOST_DOCKS + 1) + docks, key -> curve(station, docks))[bikes];
  }

  /** Returns the losses, with ties broken towards room for unseen days on both sides. */
  public double cost(int station, int docks, int bikes) {
    return lost(station, docks, bikes) + TIE_BREAK / (bikes + 1) + TIE_BREAK / (docks - bikes + 1);
  }

  /**
   * On one day the best opening stocks form an interval, and each bike outside it loses one more
   * customer. One pass from the close back to the opening finds it.
   */
  private double[] curve(int station, int docks) {
    double[] lost = new double[docks + 1];
    for (int[] day : runs.get(station)) {
      int least = 0;
      int most = docks;
      int unavoidable = 0;
      for (int i = day.length - 1; i >= 0; i--) {
        unavoidable += Math.max(0, Math.max(day[i] - most, least - day[i] - docks));
        least = Math.max(0, Math.min(docks, least - day[i]));
        most = Math.max(0, Math.min(docks, most - day[i]));
      }
      for (int bikes = 0; bikes <= docks; bikes++) {
        lost[bikes] += unavoidable + Math.max(0, Math.max(least - bikes, bikes - most));
      }
    }
    Arrays.setAll(lost, bikes -> lost[bikes] / Math.max(1, runs.get(station).size()));
    return lost;
  }
}
