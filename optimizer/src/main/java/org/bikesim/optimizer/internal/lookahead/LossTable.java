package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;

/**
 * What one station can expect to lose from each of the coming steps on, by its stock then: Raviv
 * and Kolka's dissatisfaction function, for a birth-death process, with far losses discounted.
 */
final class LossTable {
  /** Customers are taken a few at a time, so that the chance of more than one arrival is small. */
  private static final float MOST_ARRIVALS_AT_ONCE = 0.5f;

  /** How far the table looks at most. */
  private static final int MOST_STEPS = 12 * 60 / Rates.STEP_MINUTES;

  /**
   * What every station's table shares.
   *
   * @param returnWeight what a lost return costs; a lost pickup costs 1
   * @param bikePrice what the user pays for a bike moved
   * @param firstStep the first step to keep
   * @param steps how many to keep
   */
  record Terms(
      Rates rates,
      LossWeights weights,
      float returnWeight,
      float bikePrice,
      Tuning tuning,
      int firstStep,
      int steps) {}

  private final Terms terms;
  private final int station;
  private final int capacity;
  private final float level;

  /** As {@code [step - firstStep][bikes]}. */
  private final float[][] losses;

  /** {@code level} is today's demand at the station, as a multiple of the usual. */
  LossTable(Terms terms, int station, int capacity, float level) {
    this.terms = terms;
    this.station = station;
    this.capacity = capacity;
    this.level = level;
    losses = new float[terms.steps()][];
    float[] ahead = new float[capacity + 1];
    float[] spare = new float[capacity + 1];
    int end =
        Math.min(terms.rates().steps(), terms.firstStep() + Math.max(MOST_STEPS, terms.steps()));
    Arrays.fill(losses, new float[capacity + 1]);
    for (int step = end - 1; step >= terms.firstStep() && capacity > 0; step--) {
      float discount = terms.weights().discount[step];
      for (int bikes = 0; bikes <= capacity; bikes++) {
        ahead[bikes] *= discount;
      }
      putCustomersBefore(ahead, spare, step);
      if (step - terms.firstStep() < losses.length) {
        losses[step - terms.firstStep()] = ahead.clone();
      }
      allowForLaterVisit(ahead, spare, step);
    }
  }

  private LossTable(LossTable table, float[][] losses) {
    terms = table.terms;
    station = table.station;
    capacity = table.capacity;
    level = table.level;
    this.losses = losses;
  }

  /** Returns a copy with further losses, as {@code [step - from][bikes]}, which it takes over. */
  LossTable plus(float[][] added, int from) {
    float[][] sums = losses.clone();
    for (int row = 0; row < added.length && from + row - terms.firstStep() < sums.length; row++) {
      float[] own = lossesFrom(from + row);
      for (int bikes = 0; bikes <= capacity; bikes++) {
        added[row][bikes] += own[bikes];
      }
      sums[from + row - terms.firstStep()] = added[row];
    }
    return new LossTable(this, sums);
  }

  /** Returns the table of the same station with so many docks that work. */
  LossTable withCapacity(int docks) {
    return docks == capacity ? this : new LossTable(terms, station, docks, level);
  }

  /** Turns the losses after a step's customers into the losses before them. */
  private void putCustomersBefore(float[] ahead, float[] after, int step) {
    float pickups = pickups(step);
    float returns = returns(step);
    float pairs = (float) terms.tuning().get(Knob.PAIRS);
    int parts = (int) Math.ceil((pickups + returns) / MOST_ARRIVALS_AT_ONCE);
    if (parts == 0) {
      return;
    }
    float pickOne = (1 - pairs) * pickups / parts;
    float pickTwo = pairs / 2 * pickups / parts;
    float bringOne = (1 - pairs) * returns / parts;
    float bringTwo = pairs / 2 * returns / parts;
    float nobody = 1 - pickOne - pickTwo - bringOne - bringTwo;
    for (int part = 0; part < parts; part++) {
      System.arraycopy(ahead, 0, after, 0, capacity + 1);
      // A window slides over the losses at five stocks; beyond the docks, each bike is one more
      // loss.
      float twoFewer = after[0] + 2;
      float oneFewer = after[0] + 1;
      float same = after[0];
      float oneMore = after[1];
      for (int bikes = 0; bikes <= capacity; bikes++) {
        float twoMore = bikes + 2 <= capacity ? after[bikes + 2] : oneMore + terms.returnWeight();
        ahead[bikes] =
            nobody * same
                + pickOne * oneFewer
                + pickTwo * twoFewer
                + bringOne * oneMore
                + bringTwo * twoMore;
        twoFewer = oneFewer;
        oneFewer = same;
        same = oneMore;
        oneMore = twoMore;
      }
    }
  }

  /**
   * A truck that is not yet planned may come to a station in trouble, if that saves more than its
   * time is worth. A far loss then costs little more than its remedy.
   */
  private void allowForLaterVisit(float[] ahead, float[] remedied, int step) {
    float chance = terms.weights().working[step] * (float) terms.tuning().get(Knob.VISIT_CHANCE);
    if (chance == 0) {
      return;
    }
    float visitFee = (float) terms.tuning().get(Knob.VISIT_FEE);
    float bikeFee = (float) terms.tuning().get(Knob.BIKE_FEE) + terms.bikePrice() / 2;
    remedied[0] = ahead[0];
    for (int bikes = 1; bikes <= capacity; bikes++) {
      float taking = remedied[bikes - 1] + bikeFee;
      remedied[bikes] = taking < ahead[bikes] ? taking : ahead[bikes];
    }
    float best = Float.POSITIVE_INFINITY;
    for (int bikes = capacity; bikes >= 0; bikes--) {
      best = best + bikeFee < remedied[bikes] ? best + bikeFee : remedied[bikes];
      float saved = ahead[bikes] - best - visitFee;
      ahead[bikes] -= saved > 0 ? chance * saved : 0;
    }
  }

  float pickups(int step) {
    return step < terms.rates().steps() ? level * terms.rates().pickups(station)[step] : 0;
  }

  float returns(int step) {
    return step < terms.rates().steps() ? level * terms.rates().returns(station)[step] : 0;
  }

  int capacity() {
    return capacity;
  }

  /** Returns the expected losses from a step of the window on, by stock. Do not change them. */
  float[] lossesFrom(int step) {
    return losses[Math.min(losses.length - 1, step - terms.firstStep())];
  }

  /** Returns the stock to expect a step later. */
  float stockAfter(int step, float bikes) {
    return within(bikes + returns(step) - pickups(step));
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
