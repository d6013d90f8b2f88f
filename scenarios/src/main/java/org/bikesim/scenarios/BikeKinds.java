package org.bikesim.scenarios;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What is known of a day's bikes beyond their number: which trips are electric, the e-bikes and
 * broken bikes at the opening, and the operator's moves of each kind. Immutable.
 */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class BikeKinds implements Serializable {
  private static final long serialVersionUID = 1;

  private final BitSet electricTrips;
  private final int[] ebikes;
  private final int[] broken;
  private final List<Move> classicMoves;
  private final List<Move> ebikeMoves;

  private BikeKinds(
      BitSet electricTrips,
      int[] ebikes,
      int[] broken,
      List<Move> classicMoves,
      List<Move> ebikeMoves) {
    this.electricTrips = electricTrips;
    this.ebikes = ebikes;
    this.broken = broken;
    this.classicMoves = classicMoves;
    this.ebikeMoves = ebikeMoves;
  }

  /**
   * Returns a day's kinds. Counts that do not fit the day's stock or docks are cut to fit when it
   * runs.
   *
   * @param electricTrips the indices in {@link Day#trips} of those made on an e-bike
   * @param ebikes how many of each station's starting bikes are electric
   * @param broken the broken bikes that stand beside them
   */
  public static BikeKinds of(BitSet electricTrips, int[] ebikes, int[] broken) {
    if (ebikes.length != broken.length
        || IntStream.concat(Arrays.stream(ebikes), Arrays.stream(broken)).anyMatch(n -> n < 0)) {
      throw new BadInputException(
          "Give every station 0 or more e-bikes, and as many counts of broken bikes.");
    }
    return new BikeKinds(
        (BitSet) electricTrips.clone(), ebikes.clone(), broken.clone(), List.of(), List.of());
  }

  /** Returns a copy in which these trips are the electric ones. */
  public BikeKinds withElectricTrips(BitSet trips) {
    return new BikeKinds((BitSet) trips.clone(), ebikes, broken, classicMoves, ebikeMoves);
  }

  /** Returns a copy that records the operator's moves of each kind. */
  public BikeKinds withMoves(List<Move> classic, List<Move> electric) {
    return new BikeKinds(electricTrips, ebikes, broken, byMinute(classic), byMinute(electric));
  }

  private static List<Move> byMinute(List<Move> moves) {
    return moves.stream().sorted(Comparator.comparingInt(Move::minute)).toList();
  }

  public boolean isElectric(int trip) {
    return electricTrips.get(trip);
  }

  public int electricTrips() {
    return electricTrips.cardinality();
  }

  /** Returns a fresh array of the e-bikes among each station's starting bikes. */
  public int[] startingEbikes() {
    return ebikes.clone();
  }

  /** Returns a fresh array of each station's broken bikes at the opening. */
  public int[] startingBroken() {
    return broken.clone();
  }

  /** Returns the operator's moves of one kind, by minute; none if they are unknown. */
  public List<Move> moves(boolean electric) {
    return electric ? ebikeMoves : classicMoves;
  }
}
