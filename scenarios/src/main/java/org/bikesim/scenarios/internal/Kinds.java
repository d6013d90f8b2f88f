package org.bikesim.scenarios.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;

/** Draws kinds of bike where none are recorded, and splits a day by kind. */
public final class Kinds {
  private Kinds() {}

  /** Returns the share of these days' trips that are known to be electric. */
  public static double electricShare(List<Day> days) {
    double electric =
        days.stream()
            .flatMap(day -> day.kinds().stream())
            .mapToLong(BikeKinds::electricTrips)
            .sum();
    return electric / Math.max(1, days.stream().mapToLong(day -> day.trips().size()).sum());
  }

  /**
   * Makes this share of the trips and of the starting bikes electric. A trip's kind depends on that
   * trip alone, and a higher share keeps a lower one's e-bike rides.
   */
  public static BikeKinds drawn(Day day, Network network, double share, long seed) {
    BitSet electric = new BitSet();
    int index = 0;
    for (Trip trip : day.trips()) {
      electric.set(index++, draw(day, trip, seed) < share);
    }
    return BikeKinds.of(
        electric,
        shareOf(day.startingBikes(network), share),
        day.kinds().map(BikeKinds::startingBroken).orElseGet(() -> new int[network.size()]));
  }

  private static double draw(Day day, Trip trip, long seed) {
    return new RandomStream(
            seed,
            "kind of bike",
            day.date().toEpochDay(),
            trip.startMinute(),
            trip.origin(),
            trip.destination(),
            trip.rideMinutes())
        .uniform();
  }

  /** Rounds each count's share so that the total has the share too. */
  public static int[] shareOf(int[] counts, double share) {
    int[] parts = new int[counts.length];
    long total = 0;
    for (int i = 0; i < counts.length; i++) {
      long before = Math.round(share * (double) total);
      total += counts[i];
      parts[i] = (int) (Math.round(share * (double) total) - before);
    }
    return parts;
  }

  /** Gives a day with other trips the original's kinds. A new trip is drawn by the day's share. */
  static BikeKinds carriedOver(Day original, BikeKinds kinds, Day copy) {
    Map<Trip, List<Boolean>> known = new HashMap<>();
    for (int i = 0; i < original.trips().size(); i++) {
      known
          .computeIfAbsent(original.trips().get(i), trip -> new ArrayList<>(1))
          .add(kinds.isElectric(i));
    }
    double share = electricShare(List.of(original));
    BitSet electric = new BitSet();
    for (int i = 0; i < copy.trips().size(); i++) {
      Trip trip = copy.trips().get(i);
      List<Boolean> twins = known.getOrDefault(trip, List.of());
      electric.set(i, twins.isEmpty() ? draw(copy, trip, 0) < share : twins.remove(0));
    }
    return kinds.withElectricTrips(electric);
  }

  /**
   * Returns the day with other trips, in any order, of which those at these indices are electric.
   */
  public static Day withTrips(Day day, Network network, List<Trip> trips, BitSet electric) {
    List<Integer> order =
        IntStream.range(0, trips.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> trips.get(i).startMinute()))
            .toList();
    BitSet sorted = new BitSet();
    IntStream.range(0, order.size()).filter(i -> electric.get(order.get(i))).forEach(sorted::set);
    return Days.withTrips(day, network, trips)
        .withKinds(day.kinds().orElseThrow().withElectricTrips(sorted));
  }

  /** Returns the starting e-bikes, cut to the day's starting bikes. */
  public static int[] startingEbikes(Day day, BikeKinds kinds, Network network) {
    int[] bikes = day.startingBikes(network);
    int[] ebikes = kinds.startingEbikes();
    Arrays.setAll(ebikes, s -> Math.min(ebikes[s], bikes[s]));
    return ebikes;
  }

  /** Returns the day as it is for one kind alone: its trips, its stock and its moves. */
  public static Day only(boolean electric, Day day, Network network) {
    BikeKinds kinds = day.kinds().orElseThrow();
    int[] bikes = day.startingBikes(network);
    int[] ebikes = startingEbikes(day, kinds, network);
    Arrays.setAll(bikes, s -> electric ? ebikes[s] : bikes[s] - ebikes[s]);
    List<Trip> trips =
        IntStream.range(0, day.trips().size())
            .filter(trip -> kinds.isElectric(trip) == electric)
            .mapToObj(day.trips()::get)
            .toList();
    Day part = Day.of(day.date(), trips).withStartingBikes(bikes).withMoves(kinds.moves(electric));
    return day.hasDocks() ? part.withDocks(day.docks(network)) : part;
  }
}
