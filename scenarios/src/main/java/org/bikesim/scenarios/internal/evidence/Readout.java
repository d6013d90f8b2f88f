package org.bikesim.scenarios.internal.evidence;

/**
 * What a status feed shows of a station at one time.
 *
 * @param bikes the bikes available, cut to {@link #MOST}
 * @param freeDocks the docks that take a return, or {@link #UNKNOWN}
 * @param renting whether it lets bikes go
 * @param returning whether it takes them back
 */
public record Readout(int bikes, int freeDocks, boolean renting, boolean returning) {
  public static final int UNKNOWN = -1;
  public static final int MOST = 1000;

  /** The width of {@link #pack}. */
  static final int BITS = 22;

  public Readout {
    bikes = Math.min(MOST, bikes);
    freeDocks = Math.min(MOST, freeDocks);
  }

  /** Returns the readout of a station in service, from a feed that gives only its bikes. */
  public static Readout of(int bikes) {
    return new Readout(bikes, UNKNOWN, true, true);
  }

  /** Returns the free docks, or if the feed does not say, all of these that hold no bike. */
  public int freeDocksOf(int docks) {
    // A valet station has the most docks there can be, whatever its feed says.
    return freeDocks != UNKNOWN && docks < MOST ? freeDocks : Math.max(0, docks - bikes);
  }

  /** Returns it as a number that sorts those that rent first, and then by bikes. */
  public int pack() {
    return (renting ? 0 : 1 << 21) | bikes << 11 | (freeDocks + 1) << 1 | (returning ? 0 : 1);
  }

  public static Readout unpack(int bits) {
    return new Readout(
        bits >> 11 & 0x3ff, (bits >> 1 & 0x3ff) - 1, (bits & 1 << 21) == 0, (bits & 1) == 0);
  }
}
