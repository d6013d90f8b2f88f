package org.bikesim.scenarios;

import java.time.LocalDate;
import java.util.AbstractList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The trips that start within the window on one date, and the stock they start from. Immutable. */
public final class Day {
  private final LocalDate date;
  private final List<Trip> trips;
  private final int @Nullable [] startingBikes;

  private Day(LocalDate date, List<Trip> trips, int @Nullable [] startingBikes) {
    this.date = date;
    this.trips = trips;
    this.startingBikes = startingBikes;
  }

  /** Returns a day on which every station starts half full, rounded down. */
  public static Day of(LocalDate date, List<Trip> trips) {
    List<Trip> sorted = trips.stream().sorted(Comparator.comparingInt(Trip::startMinute)).toList();
    return new Day(date, new PackedTrips(sorted), null);
  }

  /** Returns a copy that starts with this many bikes at each station. */
  public Day withStartingBikes(int[] bikes) {
    return new Day(date, trips, bikes.clone());
  }

  /** Returns the date on which the window opens. */
  public LocalDate date() {
    return date;
  }

  /** Returns the trips by start minute, and within a minute in the order they were given. */
  public List<Trip> trips() {
    return trips;
  }

  /** Returns whether the starting stock was given, and is not the default of half full. */
  public boolean hasStartingBikes() {
    return startingBikes != null;
  }

  /** Returns a fresh array of the bikes at each station when the window opens. */
  public int[] startingBikes(Network network) {
    return startingBikes != null
        ? startingBikes.clone()
        : network.stations().stream().mapToInt(station -> station.capacity() / 2).toArray();
  }

  /** Sixteen bytes a trip, so that months of a large city fit in a small heap. */
  private static final class PackedTrips extends AbstractList<Trip> implements RandomAccess {
    private final int[] fields;
    private final BitSet injected = new BitSet();

    PackedTrips(List<Trip> trips) {
      fields = new int[4 * trips.size()];
      for (int i = 0; i < trips.size(); i++) {
        Trip trip = trips.get(i);
        fields[4 * i] = trip.startMinute();
        fields[4 * i + 1] = trip.origin();
        fields[4 * i + 2] = trip.destination();
        fields[4 * i + 3] = trip.rideMinutes();
        injected.set(i, trip.injected());
      }
    }

    @Override
    public Trip get(int i) {
      return new Trip(
          fields[4 * i], fields[4 * i + 1], fields[4 * i + 2], fields[4 * i + 3], injected.get(i));
    }

    @Override
    public int size() {
      return fields.length / 4;
    }
  }
}
