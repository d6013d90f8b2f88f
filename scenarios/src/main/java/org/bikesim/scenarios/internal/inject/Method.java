package org.bikesim.scenarios.internal.inject;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;

/** How the rate of customers at an empty station is estimated. */
public enum Method {
  /** The station's observed rate in the previous time step. */
  PAPER,
  /** Pickups for each non-empty minute, pooled over days and slots, scaled for the day's level. */
  POOLED;

  /** Returns the rates on each day, by its index in the pool. */
  IntFunction<DemandRates> fit(List<Availability> pool, int stations, int minutes) {
    return switch (this) {
      case PAPER -> day -> new PreviousStepRates(pool.get(day), stations, minutes);
      case POOLED -> new PooledRates(pool, stations, minutes)::on;
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
