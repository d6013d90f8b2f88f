package org.bikesim.scenarios.internal.inject;

/**
 * How many customers may really be missing from the records, given what the pooled method added.
 * The margins cover the trials in docs/lost-demand.md; they are no confidence interval.
 *
 * @param low the fewest
 * @param high the most
 */
public record PlausibleRange(long low, long high) {
  /** The rates' error on hidden pickups. */
  private static final double RATE_ERROR = 0.1;

  // The truth over the number added, without a status history.
  private static final double REPLAY_LOW = 0.5;
  private static final double REPLAY_HIGH = 1.5;

  static PlausibleRange of(InjectionTotals total, DiversionShare walkers) {
    double added = (double) total.injectedTrips;
    double byReplay = (double) total.injectedByReplay;
    double byStatus = added - byReplay;
    double turnedAway = byStatus * (1 + (double) total.movedPickups / Math.max(1, added));
    double ofRates = RATE_ERROR * byStatus;
    double ofWalkers = 2 * walkers.standardError() * turnedAway;
    // Two standard deviations of the difference between two Poisson counts: the draw and the day.
    double margin = Math.sqrt(ofRates * ofRates + ofWalkers * ofWalkers + 8 * added);
    return new PlausibleRange(
        Math.max(0, Math.round(byStatus + REPLAY_LOW * byReplay - margin)),
        Math.round(byStatus + REPLAY_HIGH * byReplay + margin));
  }
}
