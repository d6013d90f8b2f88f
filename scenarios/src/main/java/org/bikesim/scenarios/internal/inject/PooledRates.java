package org.bikesim.scenarios.internal.inject;

import static org.bikesim.scenarios.internal.inject.Exposure.SLOT_MINUTES;

import java.util.Arrays;
import java.util.List;

/**
 * Pickups for each minute with a bike, pooled over days and neighbouring slots: {@code rate = day's
 * level * station's rate in the slot}. The level follows the whole city through the day, as weather
 * does. Where a station has few such minutes, its rate follows the city's profile through the day.
 */
final class PooledRates {
  private static final int ROUNDS = 6;

  /** Each narrower pool of slots, this many to either side, corrects the wider one before it. */
  private static final int[] POOL_REACHES = {8, 4, 2, 1, 0};

  /** A pool counts as much as the wider estimate once it holds this many pickups. */
  private static final double PRIOR_PICKUPS = 20;

  /** A day's level stays near 1 until it rests on more pickups than this. */
  private static final double LEVEL_PRIOR_PICKUPS = 5;

  // An hour's level leaves the day's once the city expects this many pickups in it.
  private static final double WEATHER_PRIOR_PICKUPS = 50;
  private static final int WEATHER_REACH = 2;

  /** A rate is unsupported with fewer minutes than this, over all days, within half an hour. */
  private static final double SUPPORT_MINUTES = 30;

  private static final int SUPPORT_REACH = 2;

  /** The refill delay if returns fall anywhere in their minute. */
  private static final double EVEN_DELAY = 0.5;

  /** Ride times are rounded down, so a return may come later still; but a pickup shows it came. */
  private static final double LONGEST_DELAY = 0.95;

  private final List<Exposure> days;
  private final int stations;
  private final int slots;
  private final double[][] levels;
  private final double[][] pickups;
  private final double[][] minutes;
  private final double[][] rates;
  private double refillDelay = EVEN_DELAY;

  PooledRates(List<Availability> pool, int stations, int windowMinutes) {
    this.stations = stations;
    days = pool.stream().map(day -> new Exposure(day, stations, windowMinutes)).toList();
    slots = Exposure.slots(windowMinutes);
    levels = new double[days.size()][slots];
    Arrays.stream(levels).forEach(day -> Arrays.fill(day, 1));
    pickups = new double[stations][slots];
    minutes = new double[stations][slots];
    rates = new double[stations][slots];
    double[] profile = new double[slots];
    Arrays.fill(profile, 1);
    for (int round = 0; round < ROUNDS; round++) {
      pool();
      profile = cityProfile(profile);
      fitStations(profile);
      fitLevels();
      fitRefillDelay();
    }
  }

  /** Returns the rates on the day at this index of the pool. */
  DemandRates on(int day) {
    return new DemandRates() {
      @Override
      public double perMinute(int station, int minute) {
        return levels[day][minute / SLOT_MINUTES] * rates[station][minute / SLOT_MINUTES];
      }

      @Override
      public double refillDelay() {
        return refillDelay;
      }

      @Override
      public boolean supported(int station, int minute) {
        return around(minutes[station], minute / SLOT_MINUTES, SUPPORT_REACH) >= SUPPORT_MINUTES;
      }
    };
  }

  /** Sums over the days, a busy day's minutes counting for more. */
  private void pool() {
    for (int s = 0; s < stations; s++) {
      Arrays.fill(pickups[s], 0);
      Arrays.fill(minutes[s], 0);
    }
    for (int d = 0; d < days.size(); d++) {
      Exposure day = days.get(d);
      day.measure(on(d));
      for (int s = 0; s < stations; s++) {
        for (int slot = 0; slot < slots; slot++) {
          pickups[s][slot] += day.pickups[s][slot];
          minutes[s][slot] += levels[d][slot] * day.minutes[s][slot];
        }
      }
    }
  }

  /** Weighs stations by size, or the peak would sag just when the busiest of them are empty. */
  private double[] cityProfile(double[] previous) {
    double[] counts = new double[slots];
    double[] weights = new double[slots];
    for (int s = 0; s < stations; s++) {
      double size = ratio(pickups[s], times(minutes[s], previous));
      for (int slot = 0; slot < slots; slot++) {
        counts[slot] += pickups[s][slot];
        weights[slot] += size * minutes[s][slot];
      }
    }
    return smoothRatios(counts, weights);
  }

  private void fitStations(double[] profile) {
    for (int s = 0; s < stations; s++) {
      rates[s] = times(profile, smoothRatios(pickups[s], times(minutes[s], profile)));
    }
  }

  private void fitLevels() {
    for (int d = 0; d < days.size(); d++) {
      Exposure day = days.get(d);
      double[] seen = new double[slots];
      double[] expected = new double[slots];
      for (int s = 0; s < stations; s++) {
        for (int slot = 0; slot < slots; slot++) {
          seen[slot] += day.pickups[s][slot];
          expected[slot] += rates[s][slot] * day.minutes[s][slot];
        }
      }
      double whole =
          (Arrays.stream(seen).sum() + LEVEL_PRIOR_PICKUPS)
              / (Arrays.stream(expected).sum() + LEVEL_PRIOR_PICKUPS);
      double[] level = levels[d];
      Arrays.setAll(
          level,
          slot ->
              (around(seen, slot, WEATHER_REACH) + WEATHER_PRIOR_PICKUPS * whole)
                  / (around(expected, slot, WEATHER_REACH) + WEATHER_PRIOR_PICKUPS));
    }
  }

  /**
   * Refilled minutes have fewer pickups than others by the part that they were still empty: half or
   * more in a real city, and none in records of a simulation that puts each minute's returns first.
   */
  private void fitRefillDelay() {
    double seen = PRIOR_PICKUPS * (1 - EVEN_DELAY);
    double expected = PRIOR_PICKUPS;
    for (int d = 0; d < days.size(); d++) {
      DemandRates day = on(d);
      for (Spell spell : days.get(d).availability.spells()) {
        if (spell.refilled()) {
          seen += spell.pickups();
          double rate = day.perMinute(spell.station(), spell.from());
          expected += rate * (1 - day.emptyShare(spell)) / (1 - refillDelay);
        }
      }
    }
    refillDelay = Math.max(0, Math.min(LONGEST_DELAY, 1 - seen / expected));
  }

  /** Returns counts over weights in each slot, shrunk towards that of ever wider neighbourhoods. */
  private static double[] smoothRatios(double[] counts, double[] weights) {
    double[] ratios = new double[counts.length];
    double overall = ratio(counts, weights);
    if (overall == 0) {
      return ratios;
    }
    Arrays.fill(ratios, overall);
    for (int reach : POOL_REACHES) {
      double[] expected = times(weights, ratios);
      for (int slot = 0; slot < ratios.length; slot++) {
        ratios[slot] *=
            (around(counts, slot, reach) + PRIOR_PICKUPS)
                / (around(expected, slot, reach) + PRIOR_PICKUPS);
      }
    }
    return ratios;
  }

  private static double around(double[] values, int slot, int reach) {
    double sum = 0;
    for (int i = Math.max(0, slot - reach); i <= Math.min(values.length - 1, slot + reach); i++) {
      sum += values[i];
    }
    return sum;
  }

  private static double ratio(double[] counts, double[] weights) {
    double weight = Arrays.stream(weights).sum();
    return weight > 0 ? Arrays.stream(counts).sum() / weight : 0;
  }

  private static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    Arrays.setAll(product, i -> a[i] * b[i]);
    return product;
  }
}
