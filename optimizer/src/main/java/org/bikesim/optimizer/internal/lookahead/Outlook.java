package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;

/**
 * What one station can expect to lose, in pickups and returns, from any time to the end of the
 * window: Raviv and Kolka's dissatisfaction function, with far losses discounted.
 */
final class Outlook {
  static final int STEP_MINUTES = 5;

  /** As {@code [step][bikes]}; the last step lies past the window. */
  private final float[][] losses;

  /** The mean change of stock within a step, as {@code [step][bikes]}. */
  private final float[][] drifts;

  /** The mean number of customers in each step. */
  private final float[] customers;

  private final int capacity;

  /**
   * Learns from replayed days. One pass from the last customer to the first gives the result for
   * every starting stock.
   *
   * @param days each replay's {@link Arrivals}, in order
   * @param pickupCosts what a lost pickup costs in each step; a lost return costs 1
   * @param visitFee the price of a {@link LaterVisit}; infinite if no truck comes
   */
  Outlook(int capacity, int[][] days, float[] pickupCosts, Discount discount, double visitFee) {
    this.capacity = capacity;
    losses = new float[pickupCosts.length + 1][capacity + 1];
    drifts = new float[pickupCosts.length + 1][capacity + 1];
    customers = new float[pickupCosts.length + 1];
    float weight = 1f / days.length;
    float stepDiscount = discount.at(STEP_MINUTES);
    float[][] lostAhead = new float[days.length][capacity + 1];
    int[] left = Arrays.stream(days).mapToInt(day -> day.length).toArray();
    for (int step = pickupCosts.length - 1; step >= 0; step--) {
      // A decision follows its minute's returns, so those belong to the step before.
      int first = Arrivals.customer(step * STEP_MINUTES, true);
      float[] mean = losses[step];
      for (int replay = 0; replay < days.length; replay++) {
        float[] lost = lostAhead[replay];
        int until = left[replay];
        while (left[replay] > 0 && days[replay][left[replay] - 1] >= first) {
          left[replay]--;
        }
        if (left[replay] < until) {
          int[] inStep = Arrays.copyOfRange(days[replay], left[replay], until);
          putBefore(lost, inStep, pickupCosts[step]);
          noteFlow(step, inStep, weight);
        }
        for (int bikes = 0; bikes <= capacity; bikes++) {
          mean[bikes] += weight * lost[bikes];
          lost[bikes] *= stepDiscount;
        }
      }
      if (Double.isFinite(visitFee)) {
        LaterVisit.allowFor(mean, lostAhead, (float) visitFee);
      }
    }
  }

  /** Turns the losses after some customers into the losses before them. */
  private void putBefore(float[] lost, int[] inStep, float pickupCost) {
    for (int next = inStep.length - 1; next >= 0; next--) {
      if (Arrivals.isPickup(inStep[next])) {
        System.arraycopy(lost, 0, lost, 1, capacity);
        lost[0] += pickupCost;
      } else {
        System.arraycopy(lost, 1, lost, 0, capacity);
        lost[capacity]++;
      }
    }
  }

  private void noteFlow(int step, int[] inStep, float weight) {
    // Any stock ends shifted by the net flow, but between where an empty and a full station end.
    int net = 0;
    int fromEmpty = 0;
    int fromFull = capacity;
    for (int customer : inStep) {
      int change = Arrivals.isPickup(customer) ? -1 : 1;
      net += change;
      fromEmpty = Math.max(0, Math.min(capacity, fromEmpty + change));
      fromFull = Math.max(0, Math.min(capacity, fromFull + change));
    }
    for (int bikes = 0; bikes <= capacity; bikes++) {
      drifts[step][bikes] +=
          weight * (Math.max(fromEmpty, Math.min(fromFull, bikes + net)) - bikes);
    }
    customers[step] += weight * inStep.length;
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

  /** Returns the pickups and returns to expect in a step. */
  float customersIn(int step) {
    return customers[Math.min(customers.length - 1, step)];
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
}
