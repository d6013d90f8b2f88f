package org.bikesim.optimizer.internal.lookahead;

/**
 * The parameters of {@code lookahead}.
 *
 * @param halfLifeMinutes a loss this far ahead counts half, at the {@link Discount}'s usual
 *     workload
 * @param jitterMinutes the standard deviation of the shift given to each replayed customer
 * @param borrowedShare the share of a replayed day's customers swapped for other days'
 * @param knockOn the weight of what a served customer's bike does at the end of the ride
 * @param visitFee the customers lost elsewhere when a truck makes a {@link LaterVisit}
 * @param blur the variance that each customer expected before a stop adds to the stock it meets
 * @param ticks how many ticks are routed, of which only the first is driven
 * @param trust what a stop counts for, against the same stop a tick sooner
 */
public record Tuning(
    double halfLifeMinutes,
    double jitterMinutes,
    double borrowedShare,
    double knockOn,
    double visitFee,
    double blur,
    int ticks,
    double trust) {
  /** Chosen by cross-validation on training days: {@code benchmarks/run LookaheadTuning}. */
  public static final Tuning CHOSEN = new Tuning(60, 20, 0.25, 1, 1.5, 1, 4, 0.9);
}
