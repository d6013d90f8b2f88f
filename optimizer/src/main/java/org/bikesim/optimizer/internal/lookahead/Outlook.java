package org.bikesim.optimizer.internal.lookahead;

import java.util.function.IntFunction;

/**
 * What one station can expect to lose, in pickups and returns, from any time to the end of the
 * window if no truck comes: Raviv and Kolka's dissatisfaction function, with far losses discounted.
 */
final class Outlook {
  static final int STEP_MINUTES = 5;

  /** As {@code [step][bikes]}; the last step lies past the window. */
  private final float[][] losses;

  /** The mean change of stock within a step, as {@code [step][bikes]}. */
  private final float[][] drifts;

  private final float[] pickupCosts;
  private final float stepDiscount;
  private final int capacity;

  /**
   * Learns from a number of replayed days.
   *
   * @param days gives each replay's {@link Arrivals}, in order
   * @param pickupCosts what a lost pickup costs in each step; a lost return costs 1
   */
  Outlook(int capacity, IntFunction<int[]> days, int replays, float[] pickupCosts, Tuning tuning) {
    this.capacity = capacity;
    this.pickupCosts = pickupCosts;
    stepDiscount = tuning.discount(STEP_MINUTES);
    losses = new float[pickupCosts.length + 1][capacity + 1];
    drifts = new float[pickupCosts.length + 1][capacity + 1];
    for (int replay = 0; replay < replays; replay++) {
      replayBackwards(days.apply(replay), 1f / replays);
    }
  }

  /** Returns how many steps cover a window. */
  static int steps(int windowMinutes) {
    return (windowMinutes + STEP_MINUTES - 1) / STEP_MINUTES;
  }

  int capacity() {
    return capacity;
  }

  /** Returns the expected losses from this step on, by stock. Do not change them. */
  float[] lossesFrom(int step) {
    return losses[Math.min(losses.length - 1, step)];
  }

  /** Returns the stock to expect a step later. */
  float stockAfter(int step, float bikes) {
    return within(bikes + between(drifts[Math.min(drifts.length - 1, step)], bikes));
  }

  /** Returns the nearest stock that the docks allow. */
  float within(float bikes) {
    return bikes < 0 ? 0 : bikes > capacity ? capacity : bikes;
  }

  /** Reads a table by stock at a stock that need not be whole. */
  static float between(float[] byStock, float bikes) {
    int below = (int) bikes;
    return below >= byStock.length - 1
        ? byStock[byStock.length - 1]
        : byStock[below] + (bikes - below) * (byStock[below + 1] - byStock[below]);
  }

  /** One pass from the last customer to the first gives the result for every starting stock. */
  private void replayBackwards(int[] day, float weight) {
    float[] lostAhead = new float[capacity + 1];
    float[] stockAtEnd = new float[capacity + 1];
    int next = day.length - 1;
    for (int step = losses.length - 2; step >= 0 && day.length > 0; step--) {
      // A decision follows its minute's returns, so those belong to the step before.
      int first = Arrivals.customer(step * STEP_MINUTES, true);
      boolean anyoneComes = next >= 0 && day[next] >= first;
      for (int bikes = 0; anyoneComes && bikes <= capacity; bikes++) {
        stockAtEnd[bikes] = bikes;
      }
      for (; next >= 0 && day[next] >= first; next--) {
        if (Arrivals.isPickup(day[next])) {
          System.arraycopy(lostAhead, 0, lostAhead, 1, capacity);
          System.arraycopy(stockAtEnd, 0, stockAtEnd, 1, capacity);
          lostAhead[0] += pickupCosts[step];
        } else {
          System.arraycopy(lostAhead, 1, lostAhead, 0, capacity);
          System.arraycopy(stockAtEnd, 1, stockAtEnd, 0, capacity);
          lostAhead[capacity]++;
        }
      }
      for (int bikes = 0; anyoneComes && bikes <= capacity; bikes++) {
        drifts[step][bikes] += weight * (stockAtEnd[bikes] - bikes);
      }
      float[] sum = losses[step];
      for (int bikes = 0; bikes <= capacity; bikes++) {
        sum[bikes] += weight * lostAhead[bikes];
        lostAhead[bikes] *= stepDiscount;
      }
    }
  }
}
