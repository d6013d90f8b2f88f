package org.bikesim.scenarios;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The trips that start within the window on one date, the stock they start from, the docks that
 * stand that day and, where they are known, the operator's own moves. Immutable.
 */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Day implements Serializable {
  private static final long serialVersionUID = 1;
  private final LocalDate date;
  private final List<Trip> trips;
  private final int @Nullable [] startingBikes;
  private final int @Nullable [] docks;
  private final @Nullable List<Move> moves;
  private final @Nullable BikeKinds kinds;
  private final @Nullable List<Trip> laterTrips;

  private Day(
      LocalDate date,
      List<Trip> trips,
      int @Nullable [] startingBikes,
      int @Nullable [] docks,
      @Nullable List<Move> moves,
      @Nullable BikeKinds kinds,
      @Nullable List<Trip> laterTrips) {

    this.kinds = kinds;
    this.date = date;
    this.trips = trips;
    this.startingBikes = startingBikes;
    this.docks = docks;
    this.moves = moves;
    this.laterTrips = laterTrips;
  }

  /** Returns a day on which every station starts half full, rounded down. */
  public static Day of(LocalDate date, List<Trip> trips) {
    return new Day(date, packed(trips), null, null, null, null, null);
  }

  private static List<Trip> packed(List<Trip> trips) {
    return new PackedTrips(
        trips.stream().sorted(Comparator.comparingInt(Trip::startMinute)).toList());
  }

  /** Returns a copy that starts with this many bikes at each station. */
  public Day withStartingBikes(int[] bikes) {
    return new Day(date, trips, bikes.clone(), docks, moves, kinds, laterTrips);
  }

  /**
   * Returns a copy on which each station has this many docks: 0 if it is closed, and at most its
   * capacity in the network.
   */
  public Day withDocks(int[] docks) {
    return new Day(date, trips, startingBikes, docks.clone(), moves, kinds, laterTrips);
  }

  /** Returns a copy that records these as all the operator's moves. There may be none. */
  public Day withMoves(List<Move> moves) {
    List<Move> sorted = moves.stream().sorted(Comparator.comparingInt(Move::minute)).toList();
    return new Day(date, trips, startingBikes, docks, sorted, kinds, laterTrips);
  }

  /** Returns a copy that tells e-bikes from classic bikes, and knows of broken ones. */
  public Day withKinds(BikeKinds kinds) {
    return new Day(date, trips, startingBikes, docks, moves, kinds, laterTrips);
  }

  /** Returns the kinds of bike, if the records or the generator give any. */
  public Optional<BikeKinds> kinds() {
    return Optional.ofNullable(kinds);
  }

  /**
   * Returns a copy that knows the trips which start in the six hours after the window closes, with
   * minutes counted on from its opening. They are never simulated; a policy may learn from them.
   */
  public Day withLaterTrips(List<Trip> later) {
    return new Day(date, trips, startingBikes, docks, moves, kinds, packed(later));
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
        : Arrays.stream(docks(network)).map(count -> count / 2).toArray();
  }

  /** Returns whether the docks were given for this day, and are not the network's by default. */
  public boolean hasDocks() {
    return docks != null;
  }

  /** Returns a fresh array of each station's docks on this day. One with none is closed. */
  public int[] docks(Network network) {
    return docks != null
        ? docks.clone()
        : network.stations().stream().mapToInt(Station::capacity).toArray();
  }

  /** Returns whether the operator's moves are known, as they are from a status history. */
  public boolean hasMoves() {
    return moves != null;
  }

  /** Returns the operator's moves by minute, or none if they are unknown. */
  public List<Move> moves() {
    return moves != null ? moves : List.of();
  }

  public boolean hasLaterTrips() {
    return laterTrips != null;
  }

  /** Returns the trips after the window by start minute, or none if they are unknown. */
  public List<Trip> laterTrips() {
    return laterTrips != null ? laterTrips : List.of();
  }

  /** Sixteen bytes a trip, so that months of a large city fit in a small heap. */
  private static final class PackedTrips extends AbstractList<Trip>
      implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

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
