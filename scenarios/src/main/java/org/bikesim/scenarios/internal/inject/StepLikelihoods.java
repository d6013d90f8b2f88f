package org.bikesim.scenarios.internal.inject;

import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * How well each stock at the start of each step of a station's day explains that step's records. A
 * pickup needs a bike and a return needs a dock; a silence at a busy time speaks for an empty
 * station; and the fewer bikes there are, the likelier it is that a known one is taken next.
 */
final class StepLikelihoods {
  static final int STEP_MINUTES = 10;

  // Not zero, since records have faults and several trucks may come within one step.
  private static final double MISSING_BIKE = 1e-3;
  private static final double MISSING_DOCK = 0.1;

  /** A bike that seems to have stood here may have been taken away and brought back. */
  private static final double MISSING_PROVEN_BIKE = 0.01;

  // Caps on what one minute can weigh, so that a step's weight stays within a double.
  private static final int MOST_FAULTS = 4;
  private static final double MOST_SILENCE = 1e4;

  // By step and the stock it starts with.
  final int[][] ends;
  final double[][] weights;
  final int[][] emptyMinuteBits;

  private final StationDay day;
  private final EvidenceWeights trust;

  // Of the step in hand: the weight of each minute if it ends empty, the minutes with a known
  // bike taken, and the change of stock until each of those.
  private final double[] silence = new double[STEP_MINUTES];
  private final int[] choiceMinutes = new int[STEP_MINUTES];
  private final int[] choiceNets = new int[STEP_MINUTES];

  StepLikelihoods(StationDay day, DemandRates rates, EvidenceWeights trust) {
    this.day = day;
    this.trust = trust;
    int steps = (day.minutes() + STEP_MINUTES - 1) / STEP_MINUTES;
    ends = new int[steps][day.capacity + 1];
    weights = new double[steps][day.capacity + 1];
    emptyMinuteBits = new int[steps][day.capacity + 1];
    for (int step = 0; step < steps; step++) {
      weighStep(step, rates);
    }
  }

  int count() {
    return ends.length;
  }

  private void weighStep(int step, DemandRates rates) {
    int from = step * STEP_MINUTES;
    int until = Math.min(day.minutes(), from + STEP_MINUTES);
    int net = 0;
    int least = 0;
    int most = day.capacity;
    int choices = 0;
    for (int minute = from; minute < until; minute++) {
      net += day.inflow[minute] - day.pickups[minute];
      least = Math.max(least, Math.max(1, day.proven[minute]) - net);
      most = Math.min(most, day.capacity - net);
      if (day.tracked() && day.pickups[minute] > 0) {
        choiceMinutes[choices] = minute;
        choiceNets[choices++] = net;
      }
      double rate = trust.ofRate(rates.perMinute(day.station, minute));
      silence[minute - from] = silence(day.pickups[minute], rate);
    }
    for (int stock = 0; stock <= day.capacity; stock++) {
      if (stock >= least && stock <= most) {
        ends[step][stock] = stock + net;
        weights[step][stock] = 1;
        for (int i = 0; i < choices; i++) {
          weights[step][stock] *= chanceOfChoices(choiceMinutes[i], stock + choiceNets[i]);
        }
      } else {
        playMinutes(step, stock, from, until);
      }
    }
  }

  private void playMinutes(int step, int start, int from, int until) {
    int stock = start;
    double weight = 1;
    for (int minute = from; minute < until; minute++) {
      int bare = stock + day.inflow[minute] - day.pickups[minute];
      stock = Math.max(0, Math.min(day.capacity, bare));
      weight *= faults(stock > bare ? MISSING_BIKE : MISSING_DOCK, Math.abs(stock - bare));
      if (day.tracked() && day.pickups[minute] > 0) {
        weight *= chanceOfChoices(minute, stock);
      }
      if (stock == 0) {
        weight *= silence[minute - from];
        emptyMinuteBits[step][start] |= 1 << (minute - from);
      }
    }
    weight *= faults(MISSING_PROVEN_BIKE, day.proven[until - 1] - stock);
    ends[step][start] = stock;
    weights[step][start] = weight;
  }

  private static double faults(double chance, int count) {
    double all = 1;
    for (int n = Math.min(MOST_FAULTS, count); n > 0; n--) {
      all *= chance;
    }
    return all;
  }

  /** Customers pick at random: a given known bike, or any of those that no ride brought. */
  private double chanceOfChoices(int minute, int left) {
    int strangers = day.unprovenPickups[minute];
    double chance = 1;
    for (int n = 0; n < Math.min(MOST_FAULTS, day.pickups[minute]); n++) {
      int wanted = n < strangers ? left - day.proven[minute] + strangers - n : 1;
      chance *= trust.ofChoice(wanted, left + day.pickups[minute] - n);
    }
    return chance;
  }

  /**
   * Returns P(k or more customers) / P(just k): how much likelier k pickups are if bikes ran out.
   */
  private static double silence(int pickups, double rate) {
    double term = 1;
    double sum = 0;
    for (int k = pickups + 1; term > 1e-4 && sum < MOST_SILENCE; k++) {
      sum += term;
      term *= rate / k;
    }
    return Math.min(MOST_SILENCE, sum);
  }
}
