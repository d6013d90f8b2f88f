package org.bikesim.optimizer.internal.forecast;

/**
 * The customers to expect at each station in each step, from the window's opening to past its
 * close.
 */
public final class Rates {
  public static final int STEP_MINUTES = 5;

  /** As {@code [station][step]}. */
  private final float[][] pickups;

  private final float[][] returns;

  Rates(float[][] pickups, float[][] returns) {
    this.pickups = pickups;
    this.returns = returns;
  }

  /** Returns how many steps cover so many minutes. */
  public static int steps(int minutes) {
    return (minutes + STEP_MINUTES - 1) / STEP_MINUTES;
  }

  public int steps() {
    return pickups[0].length;
  }

  /** Returns a station's pickups by step. Do not change them. */
  public float[] pickups(int station) {
    return pickups[station];
  }

  /** Returns a station's returns by step. Do not change them. */
  public float[] returns(int station) {
    return returns[station];
  }

  /** Returns the pickups to expect at a station before a minute. */
  double pickupsBefore(int station, int minute) {
    double sum = 0;
    for (int step = 0; step < Math.min(steps(), steps(minute)); step++) {
      sum += pickups[station][step] * Math.min(1, (double) minute / STEP_MINUTES - step);
    }
    return sum;
  }
}
