package org.bikesim.optimizer.internal.lookahead;

/**
 * A quick estimate of what the rest of a tour can save, by which the search ranks its beginnings.
 * Time has a price in place of a limit, and each call is valued as the first at its station.
 */
final class Guide {
  /** The estimate serves the best stations in every tick anew, so later ticks are marked down. */
  private static final double WEIGHT_OF_LATER_TICKS = 0.5;

  /** On leaving a site, as {@code [tick * stops + stop][load][site]}. */
  private final double[][][] leaving;

  private final District district;
  private final Horizon horizon;
  private final double secondPrice;

  /** As {@code [to][from]}. */
  private final double[][] travelCosts;

  Guide(District district, Horizon horizon, double secondPrice) {
    this.district = district;
    this.horizon = horizon;
    this.secondPrice = secondPrice;
    travelCosts = new double[district.sites][district.sites];
    for (int from = 0; from < district.sites; from++) {
      for (int to = 0; to < district.sites; to++) {
        double seconds = district.drive[from][to];
        travelCosts[to][from] =
            seconds > horizon.tickSeconds
                ? Double.POSITIVE_INFINITY
                : district.toll[from][to] + secondPrice * seconds;
      }
    }
    leaving = new double[horizon.ticks * district.stops][][];
    leaving[leaving.length - 1] = new double[district.capacity + 1][district.sites];
    for (int call = leaving.length - 1; call > 0; call--) {
      leaving[call - 1] = before(call / district.stops, call % district.stops, leaving[call]);
    }
  }

  /** Returns the estimate on leaving this stop of this tick, as {@code [load][site]}. */
  double[][] after(int tick, int stop) {
    return leaving[tick * district.stops + stop];
  }

  private double[][] before(int tick, int stop, double[][] after) {
    boolean working = horizon.availableSeconds(district.truck, tick) > 0;
    double[][] before = new double[after.length][];
    for (int load = 0; load < after.length; load++) {
      double[] best = after[load].clone();
      for (int to = 0; working && to < best.length; to++) {
        double there = reaching(tick, stop, to, load, after);
        double[] costs = travelCosts[to];
        double withoutRepeat = best[to];
        for (int from = 0; from < best.length; from++) {
          best[from] = Math.max(best[from], there - costs[from]);
        }
        best[to] = stop == 0 ? best[to] : withoutRepeat;
      }
      for (int site = 0; working && stop == 0 && site < best.length; site++) {
        best[site] *= WEIGHT_OF_LATER_TICKS;
      }
      before[load] = best;
    }
    return before;
  }

  private double reaching(int tick, int stop, int site, int load, double[][] after) {
    int step = horizon.stepOfStop(tick, horizon.tickSeconds * (stop + 0.5) / district.stops);
    double weight = horizon.trust[tick] * horizon.discount[step];
    Forecast station = district.forecasts[site];
    float[] losses = station.lossesFrom(step);
    int met = Math.round(station.stock[step]);
    int atTick = Math.round(station.stock[horizon.stepOfTick(tick)]);
    int least = -Math.min(district.capacity - load, Math.min(met, atTick));
    int most = Math.min(load, station.capacity - Math.max(met, atTick));
    double best = after[load][site];
    for (int change = least; change <= most; change++) {
      double worth =
          weight * (losses[met] - losses[met + change])
              - secondPrice * district.work[Math.abs(change)]
              + after[load - change][site];
      best = worth > best ? worth : best;
    }
    return best;
  }
}
