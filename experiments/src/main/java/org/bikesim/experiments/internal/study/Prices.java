package org.bikesim.experiments.internal.study;

import org.bikesim.optimizer.PolicyOptions;

/** What a lost return, a bike moved and a kilometre cost, each in lost pickups. */
public record Prices(double lostReturn, double bike, double km) implements Measure {
  /** The name of the cost in JSON and CSV. */
  public static final String COST = "cost";

  /** The prices at which a day's cost is its lost customers. */
  public static final Prices PLAIN = new Prices(1, 0, 0);

  /** Returns the prices of a verdict. A price for distance alone only guides the policies. */
  public static Prices of(PolicyOptions options) {
    Prices given = new Prices(options.returnWeight(), options.bikePrice(), options.kmPrice());
    return given.redefineLoss() ? given : PLAIN;
  }

  /** Returns whether results are ranked by cost, and not by customers lost. */
  public boolean redefineLoss() {
    return lostReturn != 1 || bike != 0;
  }

  @Override
  public double in(DayFigures day) {
    return equals(PLAIN)
        ? day.get(Metric.LOST_TOTAL)
        : day.get(Metric.LOST_PICKUPS)
            + lostReturn * day.get(Metric.LOST_RETURNS)
            + bike * day.get(Metric.BIKES_MOVED)
            + km * day.get(Metric.TRUCK_KM);
  }
}
