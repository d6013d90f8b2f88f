package org.bikesim.optimizer.internal.routing;

import java.util.Arrays;
import org.bikesim.optimizer.solver.Budget;

/**
 * Upper bounds on the rest of a route that repeats no station, worked out when first asked for.
 * Each stop is valued as the first at its station, and time is counted in {@link TimeSlots}.
 */
final class CompletionBounds {
  private static final int CELLS_BETWEEN_CLOCK_READINGS = 1 << 10;

  private final RouteProblem problem;
  private final TimeSlots slots;
  private final Budget budget;
  private final LastStopBound dropping;
  private final LastStopBound pickingUp;

  /** As {@code [stops left][site and load][slots left]}. */
  private final double[][][] onLeaving;

  private final double[][][] onReaching;
  private long cellsFilled;
  private boolean outOfTime;

  CompletionBounds(RouteProblem problem, TimeSlots slots, Budget budget) {
    this.problem = problem;
    this.slots = slots;
    this.budget = budget;
    dropping = new LastStopBound(problem, slots, 1, problem.drops);
    pickingUp = new LastStopBound(problem, slots, -1, problem.pickups);
    onLeaving = new double[problem.stops][problem.sites * (problem.capacity + 1)][];
    onReaching = new double[problem.stops][problem.sites * (problem.capacity + 1)][];
  }

  /** Returns whether the clock ran out, after which the answers mean nothing. */
  boolean outOfTime() {
    return outOfTime;
  }

  /** Bounds up to {@code left} stops, one or more, at other sites. */
  double leaving(int left, int site, int load, int time) {
    if (left == 1) {
      return lastStopAfter(site, load, problem.capacity - load, time);
    }
    double[] row = row(onLeaving[left], site, load);
    if (Double.isNaN(row[time])) {
      outOfTime |= ++cellsFilled % CELLS_BETWEEN_CLOCK_READINGS == 0 && budget.outOfTime();
      double best = 0;
      for (int next = 0; next < problem.sites && !outOfTime; next++) {
        int onArrival = time - slots.drive[site][next];
        if (next != site && onArrival >= 0 && mayExceed(best, left - 1, next, load, onArrival)) {
          best = reaching(left - 1, next, load, onArrival);
        }
      }
      row[time] = best;
    }
    return row[time];
  }

  /**
   * Returns whether a stop at this site and up to {@code left} after it may gain more than this.
   */
  boolean mayExceed(double gain, int left, int site, int load, int time) {
    if (left == 1) {
      int mostLoad = load + problem.pickups[site];
      double later = lastStopAfter(site, mostLoad, problem.capacity, time);
      if (oneStop(site, load, time) + later <= gain) {
        return false;
      }
    }
    return reaching(left, site, load, time) > gain;
  }

  double oneStop(int site, int load, int time) {
    return Math.max(
        dropping.at(site, load, time), pickingUp.at(site, problem.capacity - load, time));
  }

  private double lastStopAfter(int site, int load, int room, int time) {
    return Math.max(dropping.after(site, load, time), pickingUp.after(site, room, time));
  }

  private double reaching(int left, int site, int load, int time) {
    if (left == 0) {
      return oneStop(site, load, time);
    }
    double[] row = row(onReaching[left], site, load);
    if (Double.isNaN(row[time])) {
      double[] curve = problem.curves[site];
      int stock = problem.stock[site];
      int inTime = slots.handledWithin[time];
      int least = -Math.min(Math.min(inTime, problem.capacity - load), problem.pickups[site]);
      int most = Math.min(Math.min(inTime, load), problem.drops[site]);
      double best = 0;
      for (int change = least; change <= most; change++) {
        double later = leaving(left, site, load - change, time - slots.work[Math.abs(change)]);
        double gain = curve[stock + change] - curve[stock] + later;
        best = gain > best ? gain : best;
      }
      row[time] = best;
    }
    return row[time];
  }

  private double[] row(double[][] table, int site, int load) {
    int cell = site * (problem.capacity + 1) + load;
    if (table[cell] == null) {
      table[cell] = new double[TimeSlots.COUNT + 1];
      Arrays.fill(table[cell], Double.NaN);
    }
    return table[cell];
  }
}
