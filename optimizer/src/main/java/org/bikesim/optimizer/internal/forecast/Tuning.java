package org.bikesim.optimizer.internal.forecast;

import java.util.stream.Stream;

/** The parameters of {@code lookahead} and its forecasts. Immutable. */
public final class Tuning {
  /** A parameter, with the value that {@code benchmarks/run LookaheadTuning} chose. */
  public enum Knob {
    /** The standard deviation, in minutes, over which a training customer is spread. */
    SMOOTHING(15),
    /** Under rolling learning, the age in days at which a day counts half. */
    MEMORY_DAYS(7),
    /** What a weekend day counts for on a weekday, and the reverse. */
    OTHER_DAY_TYPE(0.03),
    /** How many days of its neighbours' demand are added to a new station's own. */
    NEIGHBOUR_DAYS(0.5),
    /** The share of its neighbours' demand that a station never seen in use is taken to have. */
    UNSEEN_SHARE(0.3),
    /** The customers after whom today's level of demand counts as much as the usual one. */
    CITY_EVIDENCE(60),
    /** The same for one station's level. */
    STATION_EVIDENCE(25),
    /** The weight of where the rides under way are likely to end. */
    UNDER_WAY(1),
    /** The share of customers who come in twos. */
    PAIRS(0.5),
    /** The minutes of trucks' work after which a loss counts half, for an ample fleet. */
    HALF_LIFE(100),
    /** The customers lost without trucks, for each truck-hour, up to which a fleet is ample. */
    AMPLE_WORKLOAD(16),
    /** The customers lost elsewhere when a truck makes a visit that is not yet planned. */
    VISIT_FEE(1.5),
    /** The same for each bike that it handles. */
    BIKE_FEE(0.45),
    /** The chance in each step that such a visit is made, where it pays. */
    VISIT_CHANCE(0.4),
    /** What a loss after the window's close counts for. */
    AFTER_CLOSE(0.07),
    /** What a bike left on a truck at the end of its work costs. */
    STRANDED_BIKE(0.05),
    /** The variance that each customer before a stop adds to the stock that it meets. */
    BLUR(1),
    /** The minutes that a tour covers. */
    HORIZON(90),
    /** What a stop counts for, against the same stop half an hour sooner. */
    LATER_STOP(0.9),
    /** The same within the estimate that guides the search. */
    LATER_ESTIMATE(0.5),
    /** In that estimate, no station counts for more than the one of this rank. */
    RANK(8),
    /** The nearest stations whose need a truck weighs. */
    CANDIDATES(400),
    /** Those of them that one search looks at. */
    SITES(32),
    /** The partial tours kept for each step, over the square of the number of trucks. */
    WIDTH(160),
    /** The same for one truck at least. */
    LEAST_WIDTH(8),
    /** The next stations tried from each of them. */
    BRANCHES(12),
    /** What a customer who misses an e-bike counts for, beside one who is lost. */
    MISSED_EBIKE(1),
    /** What it must save to exchange a bike of one kind for one of the other. */
    EXCHANGE(0.25),
    /** At a tick, how many times each truck is routed. */
    PASSES(2);

    private final double chosen;

    Knob(double chosen) {
      this.chosen = chosen;
    }
  }

  public static final Tuning CHOSEN =
      new Tuning(Stream.of(Knob.values()).mapToDouble(knob -> knob.chosen).toArray());

  private final double[] values;

  private Tuning(double[] values) {
    this.values = values;
  }

  @SuppressWarnings("EnumOrdinal") // The array is private.
  public Tuning with(Knob knob, double value) {
    double[] changed = values.clone();
    changed[knob.ordinal()] = value;
    return new Tuning(changed);
  }

  @SuppressWarnings("EnumOrdinal")
  public double get(Knob knob) {
    return values[knob.ordinal()];
  }
}
