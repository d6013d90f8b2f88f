package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import org.bikesim.scenarios.internal.evidence.StationDay;
import org.bikesim.scenarios.internal.inject.Habits.Opening;

/**
 * Replays a station's day from every stock it may have had, with a truck's visit possible between
 * steps, and weighs each course by how well it explains the records: the forward-backward algorithm
 * of a hidden Markov model. A pickup needs a bike and a return needs a dock, while a silence at a
 * busy time speaks for an empty station.
 */
final class WeightedReplay {
  static final int STEP_MINUTES = 10;

  // Not zero, since records have faults and several trucks may come within one step.
  private static final double MISSING_BIKE = 1e-3;
  private static final double MISSING_DOCK = 0.1;

  /** Caps on what one minute can weigh, so that a step's weight stays within a double. */
  private static final int MOST_FAULTS = 4;

  private static final double MOST_SILENCE = 1e4;

  private final StationDay day;
  private final Rates rates;
  private final Habits habits;
  private final int stocks;
  private final double[] visits;
  private final double[] afterVisit;

  // By step and the stock it starts with.
  private final int[][] ends;
  private final double[][] weights;
  private final int[][] emptyMinuteBits;

  WeightedReplay(StationDay day, Rates rates, Habits habits) {
    this.day = day;
    this.rates = rates;
    this.habits = habits;
    stocks = day.capacity + 1;
    visits = habits.visits(day.capacity);
    afterVisit = Habits.anywhere(day.capacity);
    int steps = (day.minutes() + STEP_MINUTES - 1) / STEP_MINUTES;
    ends = new int[steps][stocks];
    weights = new double[steps][stocks];
    emptyMinuteBits = new int[steps][stocks];
    for (int step = 0; step < steps; step++) {
      playStep(step);
    }
  }

  /** Returns 0 for each minute whose chance of ending empty is above the threshold, else 1. */
  int[] bikesLeft(Habits.Counts counts, double threshold) {
    double[][] before = forward();
    double[] empty = new double[day.minutes()];
    double[] after = new double[stocks];
    Arrays.fill(after, 1);
    for (int step = ends.length - 1; step >= 0; step--) {
      after = backward(step, before[step], after, empty, counts);
    }
    for (Opening way : Opening.values()) {
      counts.addOpening(way, dot(habits.opening(way, day), after) / dot(before[0], after));
    }
    return Arrays.stream(empty).mapToInt(chance -> chance > threshold ? 0 : 1).toArray();
  }

  private void playStep(int step) {
    int from = step * STEP_MINUTES;
    int until = Math.min(day.minutes(), from + STEP_MINUTES);
    int net = 0;
    int least = 0;
    int most = day.capacity;
    for (int minute = from; minute < until; minute++) {
      net += day.inflow[minute] - day.pickups[minute];
      least = Math.max(least, Math.max(1, day.proven[minute]) - net);
      most = Math.min(most, day.capacity - net);
    }
    for (int stock = 0; stock < stocks; stock++) {
      if (stock >= least && stock <= most) {
        ends[step][stock] = stock + net;
        weights[step][stock] = 1;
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
      stock = Math.max(day.proven[minute], Math.min(day.capacity, bare));
      for (int faults = Math.min(MOST_FAULTS, Math.abs(stock - bare)); faults > 0; faults--) {
        weight *= stock > bare ? MISSING_BIKE : MISSING_DOCK;
      }
      if (stock == 0) {
        weight *= silence(minute);
        emptyMinuteBits[step][start] |= 1 << (minute - from);
      }
    }
    ends[step][start] = stock;
    weights[step][start] = weight;
  }

  /**
   * Returns P(k or more customers) / P(just k): how much likelier k pickups are if bikes ran out.
   */
  private double silence(int minute) {
    double rate = rates.perMinute(day.station, minute);
    double term = 1;
    double sum = 0;
    for (int k = day.pickups[minute] + 1; term > 1e-4 && sum < MOST_SILENCE; k++) {
      sum += term;
      term *= rate / k;
    }
    return Math.min(MOST_SILENCE, sum);
  }

  /** Returns the chance of each stock at the start of each step, given the records before it. */
  private double[][] forward() {
    double[][] before = new double[ends.length][stocks];
    for (Opening way : Opening.values()) {
      double[] chances = habits.opening(way, day);
      Arrays.setAll(before[0], stock -> before[0][stock] + chances[stock]);
    }
    for (int step = 0; step + 1 < ends.length; step++) {
      double[] next = before[step + 1];
      double visited = 0;
      for (int stock = 0; stock < stocks; stock++) {
        int end = ends[step][stock];
        double chance = before[step][stock] * weights[step][stock];
        next[end] += chance * (1 - visits[end]);
        visited += chance * visits[end];
      }
      for (int stock = 0; stock < stocks; stock++) {
        next[stock] += visited * afterVisit[stock];
      }
      Habits.scaledTo(1, next);
    }
    return before;
  }

  /** Returns how well each stock at the start of a step explains the records from then on. */
  private double[] backward(
      int step, double[] before, double[] after, double[] empty, Habits.Counts counts) {
    double afterAVisit = dot(afterVisit, after);
    double[] explains = new double[stocks];
    for (int stock = 0; stock < stocks; stock++) {
      int end = ends[step][stock];
      explains[stock] =
          weights[step][stock] * ((1 - visits[end]) * after[end] + visits[end] * afterAVisit);
    }
    double perTotal = 1 / dot(before, explains);
    for (int stock = 0; stock < stocks; stock++) {
      int end = ends[step][stock];
      double share = before[stock] * perTotal;
      double chance = share * explains[stock];
      counts.addStep(
          end, day.capacity, chance, share * weights[step][stock] * visits[end] * afterAVisit);
      for (int bits = emptyMinuteBits[step][stock]; bits != 0; bits &= bits - 1) {
        empty[step * STEP_MINUTES + Integer.numberOfTrailingZeros(bits)] += chance;
      }
    }
    return Habits.scaledTo(1, explains);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
