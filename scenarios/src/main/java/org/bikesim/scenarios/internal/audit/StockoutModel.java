package org.bikesim.scenarios.internal.audit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.bikesim.scenarios.internal.inject.DemandFit;

/**
 * The chance that a station runs empty or full within an hour, if impatient customers come at the
 * training days' rates and no truck does: the first passage of a birth-death process.
 */
final class StockoutModel {
  /** Steps are so short that a customer comes in at most this share of them. */
  private static final double BUSIEST_STEP = 0.1;

  private final DemandFit pickups;
  private final DemandFit returns;
  private final int readingMinutes;
  private final Map<Key, double[]> known = new HashMap<>();

  private record Key(int station, int hour, int docks, Stockout event) {}

  /** The feed sees only what lasts until a reading, so the forecast looks just as often. */
  StockoutModel(DemandFit pickups, DemandFit returns, int readingMinutes) {
    this.pickups = pickups;
    this.returns = returns;
    this.readingMinutes = readingMinutes;
  }

  double chance(StationHour at, Stockout event) {
    int start = at.hour() * StationHour.MINUTES;
    Key key = new Key(at.station(), at.hour(), at.bikes() + at.freeDocks(), event);
    double[] byStock =
        known.computeIfAbsent(
            key,
            k ->
                byStock(
                    k.docks(),
                    minute -> pickups.meanPerMinute(k.station(), start + minute),
                    minute -> returns.meanPerMinute(k.station(), start + minute),
                    event,
                    readingMinutes));
    return byStock[at.bikes()];
  }

  /** Returns the chance from each opening stock, by working backwards through the hour. */
  static double[] byStock(
      int docks,
      IntToDoubleFunction pickupRate,
      IntToDoubleFunction returnRate,
      Stockout event,
      int readingMinutes) {
    double[] chance = new double[docks + 1];
    for (int minute = StationHour.MINUTES - 1; minute >= 0; minute--) {
      advance(chance, pickupRate.applyAsDouble(minute), returnRate.applyAsDouble(minute));
      if (minute % readingMinutes == 0) {
        chance[0] = event.is(true, docks == 0) ? 1 : chance[0];
        chance[docks] = event.is(docks == 0, true) ? 1 : chance[docks];
      }
    }
    return Arrays.stream(chance).map(p -> Math.min(1, p)).toArray();
  }

  private static void advance(double[] chance, double pickups, double returns) {
    int steps = (int) Math.ceil((pickups + returns) / BUSIEST_STEP);
    for (int step = 0; step < steps; step++) {
      double below = chance[0];
      for (int bikes = 0; bikes < chance.length; bikes++) {
        double here = chance[bikes];
        double above = chance[Math.min(bikes + 1, chance.length - 1)];
        chance[bikes] += (pickups * (below - here) + returns * (above - here)) / steps;
        below = here;
      }
    }
  }
}
