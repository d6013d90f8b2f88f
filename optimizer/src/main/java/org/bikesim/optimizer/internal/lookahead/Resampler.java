package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Makes days that one station might have had. Twenty real days are too few to show a rare rush, so
 * each is varied: its customers come a little earlier or later, and some come from other days.
 */
final class Resampler {
  private final int[][] days;
  private final int[] pooled;
  private final double usualCustomers;
  private final int minutes;
  private final Tuning tuning;
  private final SplittableRandom random;

  Resampler(
      int[][] days, double usualCustomers, int minutes, Tuning tuning, SplittableRandom random) {
    this.days = days;
    this.pooled = Arrays.stream(days).flatMapToInt(Arrays::stream).toArray();
    this.usualCustomers = usualCustomers;
    this.minutes = minutes;
    this.tuning = tuning;
    this.random = random;
  }

  /** Returns a variation of this training day, in order. */
  int[] vary(int day) {
    if (pooled.length == 0) {
      // It may have opened since. With no customers at all it would be used as a dump.
      int strangers = poisson(tuning.borrowedShare() * usualCustomers);
      return random.ints(strangers, 0, Arrivals.customer(minutes, false)).sorted().toArray();
    }
    int[] own = days[day];
    int borrowed = poisson(tuning.borrowedShare() * pooled.length / days.length);
    int[] varied = new int[own.length + borrowed];
    int count = 0;
    for (int customer : own) {
      if (random.nextDouble() >= tuning.borrowedShare()) {
        varied[count++] = shifted(customer);
      }
    }
    for (int drawn = 0; drawn < borrowed; drawn++) {
      varied[count++] = shifted(pooled[random.nextInt(pooled.length)]);
    }
    Arrays.sort(varied, 0, count);
    return Arrays.copyOf(varied, count);
  }

  private int poisson(double mean) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  private int shifted(int customer) {
    int minute = Arrivals.minute(customer);
    int moved = minute + (int) Math.round(tuning.jitterMinutes() * random.nextGaussian());
    return moved < 0 || moved >= minutes
        ? customer
        : Arrivals.customer(moved, Arrivals.isPickup(customer));
  }
}
