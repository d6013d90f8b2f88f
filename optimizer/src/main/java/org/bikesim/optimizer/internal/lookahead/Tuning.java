package org.bikesim.optimizer.internal.lookahead;

/**
 * The parameters of {@code lookahead}.
 *
 * @param halfLifeMinutes a loss this far ahead counts half, since a later route may prevent it
 * @param jitterMinutes the standard deviation of the shift given to each replayed customer
 * @param borrowedShare the share of a replayed day's customers swapped for other days'
 * @param knockOn the weight of what a served customer's bike does at the end of the ride
 * @param ticks how many ticks are routed, of which only the first is driven
 * @param trust what a stop counts for, against the same stop a tick sooner
 */
public record Tuning(
    double halfLifeMinutes,
    double jitterMinutes,
    double borrowedShare,
    double knockOn,
    int ticks,
    double trust) {
  /** Chosen by cross-validation on training days: {@code benchmarks/run LookaheadTuning}. */
  public static final Tuning CHOSEN = new Tuning(1440, 20, 0.25, 1, 4, 0.9);

  /** Returns what a loss this many minutes ahead counts for. */
  float discount(double minutes) {
    return (float) StrictMath.pow(0.5, minutes / halfLifeMinutes);
  }
}
