package org.bikesim.scenarios.internal;

import java.util.SplittableRandom;

/**
 * A stream of random draws that depends only on its keys. It uses {@link StrictMath} so that a seed
 * gives the same city on every machine.
 */
public final class RandomStream {
  private final SplittableRandom random;

  public RandomStream(long seed, String purpose, long... keys) {
    long state = mix(mix(seed) + purpose.hashCode());
    for (long key : keys) {
      state = mix(state + key);
    }
    random = new SplittableRandom(state);
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** Returns a number from 0 up to, but not including, 1. */
  public double uniform() {
    return random.nextDouble();
  }

  public double between(double low, double high) {
    return low + (high - low) * uniform();
  }

  public int below(int bound) {
    return (int) (uniform() * bound);
  }

  /** Returns a standard normal variate, by the Box-Muller transform. */
  public double normal() {
    return StrictMath.sqrt(2 * exponential()) * StrictMath.cos(2 * Math.PI * uniform());
  }

  /** Returns a log-normal factor whose mean is 1. */
  public double factor(double spread) {
    return StrictMath.exp(spread * normal() - spread * spread / 2);
  }

  /** Returns an exponential variate whose mean is 1. */
  public double exponential() {
    return -StrictMath.log(1 - uniform());
  }

  /** Returns a Poisson variate, in time proportional to its mean. */
  public int poisson(double mean) {
    int count = 0;
    for (double time = exponential(); time < mean; time += exponential()) {
      count++;
    }
    return count;
  }

  /** Returns an index, each as likely as its step in these running totals of weights. */
  public int pick(double[] runningTotals) {
    double target = uniform() * runningTotals[runningTotals.length - 1];
    int low = 0;
    int high = runningTotals.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runningTotals[middle] > target) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
