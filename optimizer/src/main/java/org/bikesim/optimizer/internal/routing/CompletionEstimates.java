package org.bikesim.optimizer.internal.routing;

import java.util.Arrays;

/**
 * A quick estimate of what the rest of a route can gain: time has a price in place of a limit, and
 * each stop is valued as if it were the first at its station. Found backwards from the last stop.
 */
final class CompletionEstimates {
  /** On leaving a site, as {@code [stops left][load][site]}. */
  final double[][][] leaving;

  /** On reaching a site, as {@code [stops left after it][load][site]}. */
  final double[][][] reaching;

  private final RouteProblem problem;
  private final double secondPrice;

  // Scratch for one site: by change, offset by the capacity, and by load.
  private final double[] byChange;
  private final double[] byLoad;

  CompletionEstimates(RouteProblem problem, double secondPrice) {
    this.problem = problem;
    this.secondPrice = secondPrice;
    byChange = new double[2 * problem.capacity + 1];
    byLoad = new double[problem.capacity + 1];
    leaving = new double[problem.stops][problem.capacity + 1][];
    reaching = new double[problem.stops][problem.capacity + 1][];
    Arrays.fill(leaving[0], new double[problem.sites]);
    double[][] costTo = travelCosts();
    for (int left = 0; left < problem.stops; left++) {
      boolean firstStop = left == problem.stops - 1;
      int leastLoad = firstStop ? problem.startingLoad : 0;
      int mostLoad = firstStop ? problem.startingLoad : problem.capacity;
      for (int load = leastLoad; load <= mostLoad; load++) {
        reaching[left][load] = new double[problem.sites];
      }
      for (int site = 0; site < problem.sites; site++) {
        if (left == 0) {
          lastStopAt(site, leastLoad, mostLoad);
        } else {
          stopAt(site, left, leastLoad, mostLoad);
        }
      }
      for (int load = 0; load <= problem.capacity && !firstStop; load++) {
        leaving[left + 1][load] = driveOn(reaching[left][load], leaving[left][load], costTo);
      }
    }
  }

  private double[][] travelCosts() {
    double[][] costTo = new double[problem.sites][problem.sites];
    for (int from = 0; from < problem.sites; from++) {
      for (int to = 0; to < problem.sites; to++) {
        costTo[to][from] = secondPrice * problem.drive[from][to];
      }
      costTo[from][from] = Double.POSITIVE_INFINITY;
    }
    return costTo;
  }

  /**
   * Fills {@link #byChange} with the site's value after each change, less the price of the work.
   */
  private void valueChanges(int site) {
    double[] curve = problem.curves[site];
    int most = Math.min(problem.capacity, problem.drops[site]);
    for (int change = -Math.min(problem.capacity, problem.pickups[site]);
        change <= most;
        change++) {
      byChange[problem.capacity + change] =
          curve[problem.stock[site] + change] - secondPrice * problem.work[Math.abs(change)];
    }
  }

  /** Nothing follows, so the best change for a load is a running maximum in each direction. */
  private void lastStopAt(int site, int leastLoad, int mostLoad) {
    valueChanges(site);
    int none = problem.capacity;
    int pickups = Math.min(none, problem.pickups[site]);
    int drops = Math.min(none, problem.drops[site]);
    for (int bikes = 1; bikes <= pickups; bikes++) {
      byChange[none - bikes] = Math.max(byChange[none - bikes], byChange[none - bikes + 1]);
    }
    for (int bikes = 1; bikes <= drops; bikes++) {
      byChange[none + bikes] = Math.max(byChange[none + bikes], byChange[none + bikes - 1]);
    }
    double before = problem.curves[site][problem.stock[site]];
    for (int load = leastLoad; load <= mostLoad; load++) {
      double taking = byChange[none - Math.min(none - load, pickups)];
      reaching[0][load][site] = Math.max(taking, byChange[none + Math.min(load, drops)]) - before;
    }
  }

  private void stopAt(int site, int left, int leastLoad, int mostLoad) {
    valueChanges(site);
    int capacity = problem.capacity;
    for (int load = 0; load <= capacity; load++) {
      byLoad[load] = leaving[left][load][site];
    }
    double before = problem.curves[site][problem.stock[site]];
    for (int load = leastLoad; load <= mostLoad; load++) {
      int most = Math.min(load, problem.drops[site]);
      double best = Double.NEGATIVE_INFINITY;
      for (int change = -Math.min(capacity - load, problem.pickups[site]);
          change <= most;
          change++) {
        double value = byChange[capacity + change] + byLoad[load - change];
        best = value > best ? value : best;
      }
      reaching[left][load][site] = best - before;
    }
  }

  /**
   * The best site goes first, since any that is worth less than what it offers all can be skipped.
   */
  private static double[] driveOn(double[] reaching, double[] withFewerStops, double[][] costTo) {
    double[] best = withFewerStops.clone();
    if (reaching.length == 0) {
      return best;
    }
    int top = 0;
    for (int to = 1; to < reaching.length; to++) {
      top = reaching[to] > reaching[top] ? to : top;
    }
    offer(best, reaching[top], costTo[top]);
    double least = Double.POSITIVE_INFINITY;
    for (int from = 0; from < best.length; from++) {
      least = from != top && best[from] < least ? best[from] : least;
    }
    for (int to = 0; to < reaching.length; to++) {
      if (reaching[to] > least) {
        offer(best, reaching[to], costTo[to]);
      } else {
        best[top] = Math.max(best[top], reaching[to] - costTo[to][top]);
      }
    }
    return best;
  }

  private static void offer(double[] best, double there, double[] cost) {
    for (int from = 0; from < best.length; from++) {
      best[from] = Math.max(best[from], there - cost[from]);
    }
  }
}
