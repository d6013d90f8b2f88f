package org.bikesim.scenarios.internal.inject;

import static org.bikesim.scenarios.internal.inject.OperatorHabits.ANOTHER_BIKE;
import static org.bikesim.scenarios.internal.inject.OperatorHabits.scaledToOne;

import java.util.Arrays;
import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * Replays a station's day from every stock it may have had, with a truck's visit possible between
 * steps, and weighs each course by how well it explains the records: the forward-backward algorithm
 * of a hidden Markov model.
 */
final class WeightedReplay {
  private final StationDay day;
  private final OperatorHabits habits;
  private final StepLikelihoods steps;
  private final int stocks;

  // By stock: the chance of no visit, and of one that moves k bikes over ANOTHER_BIKE to the k.
  private final double[] unvisited;
  private final double[] adding;
  private final double[] removing;

  WeightedReplay(StationDay day, StepLikelihoods steps, OperatorHabits habits) {
    this.day = day;
    this.steps = steps;
    this.habits = habits;
    stocks = day.capacity + 1;
    unvisited = new double[stocks];
    adding = new double[stocks];
    removing = new double[stocks];
    Arrays.setAll(
        unvisited, s -> 1 - habits.adding(s, day.capacity) - habits.removing(s, day.capacity));
    double sizes = 0;
    for (int room = 1; room < stocks; room++) {
      sizes = ANOTHER_BIKE * (1 + sizes);
      adding[day.capacity - room] = habits.adding(day.capacity - room, day.capacity) / sizes;
      removing[room] = habits.removing(room, day.capacity) / sizes;
    }
  }

  /** Returns each minute's chance of ending without a bike, and counts what the operator did. */
  double[] chancesOfEmpty(OperatorHabits counts) {
    double[][] before = forward();
    double[] empty = new double[day.minutes()];
    double[][] sequels = new double[3][stocks];
    double[] after = new double[stocks];
    Arrays.fill(after, 1);
    for (int step = before.length - 1; step >= 0; step--) {
      after = backward(step, before[step], after, empty, sequels);
    }
    double[] opening = after;
    Arrays.setAll(opening, stock -> opening[stock] * before[0][stock]);
    counts.countOpening(day, scaledToOne(opening), habits);
    for (int s = 0; s < stocks; s++) {
      counts.countSteps(s, day.capacity, sequels[0][s], sequels[1][s], sequels[2][s]);
    }
    return empty;
  }

  /** Returns the chance of each stock at the start of each step, given the records before it. */
  private double[][] forward() {
    double[][] before = new double[steps.count()][];
    before[0] = habits.opening(day);
    double[] ended = new double[stocks];
    for (int step = 0; step + 1 < before.length; step++) {
      Arrays.fill(ended, 0);
      for (int s = 0; s < stocks; s++) {
        ended[steps.ends[step][s]] += before[step][s] * steps.weights[step][s];
      }
      double[] next = new double[stocks];
      double fromBelow = 0;
      double fromAbove = 0;
      for (int low = 0, high = stocks - 1; low < stocks; low++, high--) {
        next[low] += ended[low] * unvisited[low] + fromBelow;
        next[high] += fromAbove;
        fromBelow = ANOTHER_BIKE * (fromBelow + ended[low] * adding[low]);
        fromAbove = ANOTHER_BIKE * (fromAbove + ended[high] * removing[high]);
      }
      before[step + 1] = scaledToOne(next);
    }
    return before;
  }

  /** Returns how well each stock at the start of a step explains the records from then on. */
  private double[] backward(
      int step, double[] before, double[] after, double[] empty, double[][] sequels) {
    double[] ifAdded = new double[stocks];
    double[] ifRemoved = new double[stocks];
    double above = 0;
    double below = 0;
    for (int low = 0, high = stocks - 1; low < stocks; low++, high--) {
      ifAdded[high] = adding[high] * above;
      ifRemoved[low] = removing[low] * below;
      above = ANOTHER_BIKE * (above + after[high]);
      below = ANOTHER_BIKE * (below + after[low]);
    }
    int[] ends = steps.ends[step];
    double[] weights = steps.weights[step];
    double[] explains = new double[stocks];
    double total = 0;
    for (int s = 0; s < stocks; s++) {
      int end = ends[s];
      explains[s] = weights[s] * (unvisited[end] * after[end] + ifAdded[end] + ifRemoved[end]);
      total += before[s] * explains[s];
    }
    for (int s = 0; s < stocks; s++) {
      int end = ends[s];
      double share = before[s] / total;
      sequels[0][end] += share * weights[s] * unvisited[end] * after[end];
      sequels[1][end] += share * weights[s] * ifAdded[end];
      sequels[2][end] += share * weights[s] * ifRemoved[end];
      for (int bits = steps.emptyMinuteBits[step][s]; bits != 0; bits &= bits - 1) {
        int minute = step * StepLikelihoods.STEP_MINUTES + Integer.numberOfTrailingZeros(bits);
        empty[minute] += share * explains[s];
      }
    }
    return scaledToOne(explains);
  }
}
