package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.SplittableRandom;

/**
 * Random numbers that are a function of who asks. A shared stream would hand a customer different
 * numbers under different policies, and comparisons would no longer be paired.
 */
record KeyedRandom(long key) implements Serializable {
  /** Returns the draws of someone who is told apart by these further numbers. */
  KeyedRandom of(long... identity) {
    long mixed = mix(key);
    for (long part : identity) {
      mixed = mix(mixed ^ part);
    }
    return new KeyedRandom(mixed);
  }

  /** Returns a number from 0 up to 1. */
  double uniform(long which) {
    return (mix(mix(key) ^ which) >>> 11) * 0x1.0p-53;
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** Returns a lognormal factor with mean 1 and this coefficient of variation. */
  double factor(double variation) {
    if (variation == 0) {
      return 1;
    }
    double radius = Math.sqrt(-2 * StrictMath.log1p(-uniform(0)));
    double normal = radius * StrictMath.cos(2 * Math.PI * uniform(1));
    double variance = StrictMath.log1p(variation * variation);
    return StrictMath.exp(Math.sqrt(variance) * normal - variance / 2);
  }
}
