package org.bikesim.scenarios.internal.inject;

/**
 * Minutes in which a station's recorded pickups may be fewer than its customers.
 *
 * @param station the station's index
 * @param from its first minute after the window opens
 * @param until the first minute after it
 * @param kind why
 * @param pickups those recorded in it, unless it is {@link Kind#UNKNOWN}
 * @param chance how sure it is: 1 unless it comes from a weighted replay
 */
record Spell(int station, int from, int until, Kind kind, int pickups, double chance) {
  Spell(int station, int from, int until, Kind kind, int pickups) {
    this(station, from, until, kind, pickups, 1);
  }

  /** Why customers may be missing. */
  enum Kind {
    /** There was no bike. */
    EMPTY,
    /** One minute in which the last bike was taken, so that anyone later in it found none. */
    RAN_OUT,
    /** One minute that began with no bike, so that anyone before the first return found none. */
    REFILLED,
    /** One minute that was both refilled and ran out. */
    FLEETING,
    /** A gap in the status history, or a station that may not have been in service. */
    UNKNOWN
  }

  boolean refilled() {
    return kind == Kind.REFILLED || kind == Kind.FLEETING;
  }

  /**
   * Returns the part of each of its minutes that had no bike.
   *
   * @param rate customers a minute
   * @param refillDelay the part of a refilled minute that passes before the bike comes
   */
  double emptyShare(double rate, double refillDelay) {
    return switch (kind) {
      case EMPTY -> 1;
      case UNKNOWN -> 0;
      case RAN_OUT -> 1 - lastPickupTime(rate);
      case REFILLED -> refillDelay;
      case FLEETING -> 1 - (1 - refillDelay) * lastPickupTime(rate * (1 - refillDelay));
    };
  }

  /** The mean time of a Poisson process's k-th arrival, given that it came within the minute. */
  private double lastPickupTime(double rate) {
    // With N arrivals in the minute it comes at k / (N + 1); average that over N >= k.
    double weight = 1;
    double total = 0;
    double time = 0;
    for (int arrivals = pickups; weight > 1e-6 * total && total < 1e100; arrivals++) {
      total += weight;
      time += weight * pickups / (arrivals + 1);
      weight *= rate / (arrivals + 1);
    }
    return time / total;
  }
}
