package org.bikesim.scenarios.internal.generate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.bikesim.scenarios.Window;

/** Why people ride: each purpose's share of a whole day's trips, its peak, and its two ends. */
enum Purpose {
  HOME_TO_WORK(0.15, 8.4, 0.85, Land.HOMES, Land.JOBS),
  HOME_TO_RAIL(0.008, 7.7, 0.8, Land.HOMES, Land.RAIL),
  RAIL_TO_WORK(0.035, 8.3, 0.75, Land.RAIL, Land.JOBS),
  WORK_TO_HOME(0.15, 17.7, 1.15, Land.JOBS, Land.HOMES),
  WORK_TO_RAIL(0.035, 17.2, 0.9, Land.JOBS, Land.RAIL),
  RAIL_TO_HOME(0.008, 18.3, 1.0, Land.RAIL, Land.HOMES),
  ERRAND(0.464, 14, 3.6, Land.ERRANDS, Land.ERRANDS),
  EVENING_OUT(0.15, 20.5, 2.2, Land.ERRANDS, Land.HOMES);

  /** A use of land that draws or sends riders. */
  enum Land implements ToDoubleFunction<Site> {
    HOMES,
    JOBS,
    RAIL,
    ERRANDS;

    @Override
    public double applyAsDouble(Site site) {
      return switch (this) {
        case HOMES -> site.homes();
        case JOBS -> site.jobs();
        case RAIL -> site.rail();
        case ERRANDS -> site.errands();
      };
    }
  }

  /** The share of errands that is spread evenly, so that no hour of the night is dead. */
  private static final double ROUND_THE_CLOCK = 0.04;

  final Land from;
  final Land to;
  private final double share;
  private final double peakHour;
  private final double spreadHours;

  Purpose(double share, double peakHour, double spreadHours, Land from, Land to) {
    this.share = share;
    this.peakHour = peakHour;
    this.spreadHours = spreadHours;
    this.from = from;
    this.to = to;
  }

  /** Returns its trips on a Saturday or Sunday, as a share of a weekday's. */
  double weekendLevel() {
    return from == Land.ERRANDS ? 1.2 : 0.15;
  }

  /** Returns running totals, over the window's minutes, of the share of a day's trips. */
  double[] runningShare(Window window) {
    double[] totals = new double[window.minutes()];
    Arrays.setAll(totals, minute -> sharePerHour((window.opensAt() + minute + 0.5) / 60) / 60);
    for (int minute = 1; minute < totals.length; minute++) {
      totals[minute] += totals[minute - 1];
    }
    return totals;
  }

  private double sharePerHour(double hour) {
    double z = Math.IEEEremainder(hour - peakHour, 24) / spreadHours;
    double peak = StrictMath.exp(-z * z / 2) / (spreadHours * Math.sqrt(2 * Math.PI));
    double even = this == ERRAND ? ROUND_THE_CLOCK : 0;
    return share * ((1 - even) * peak + even / 24);
  }
}
