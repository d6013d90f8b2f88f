package org.bikesim.scenarios.internal.evidence;

import java.util.List;

/**
 * Bikes that reached or left a station other than on one of the day's trips.
 *
 * @param station the station's index
 * @param minute minutes after the window opens
 * @param cause how it is known
 * @param bikes how many arrived; negative if they left
 */
public record Flow(int station, int minute, Cause cause, int bikes) {
  /** How a flow is known. Stored by name. */
  public enum Cause {
    /** The bikes whose ids place them at the station when the window opens. */
    OPENING,
    /** A ride that began before the window, or whose other end is not a station. */
    RIDE,
    /** The operator's move, shown by a bike that starts elsewhere than it last ended. */
    OPERATOR,
    /**
     * A bike that is taken though no ride brought it, or, if negative, one that is returned and not
     * next taken from here. It came or went at an unknown time, so it proves no stock.
     */
    UNPROVEN
  }

  /** A move is dated only if the rides before and after it are at most this far apart. */
  public static final int LONGEST_DATED_MOVE = 4 * 60;

  private static final List<Cause> CAUSES = List.of(Cause.values());

  long pack() {
    return (long) station << 48
        | (long) minute << 36
        | (long) CAUSES.indexOf(cause) << 32
        | Integer.toUnsignedLong(bikes);
  }

  static Flow unpack(long bits) {
    return new Flow(
        (int) (bits >> 48),
        (int) (bits >> 36) & 0xfff,
        CAUSES.get((int) (bits >> 32) & 0xf),
        (int) bits);
  }
}
