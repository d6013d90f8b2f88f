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

  CompletionEstimates(RouteProblem problem, double secondPrice) {
    this.problem = problem;
    this.secondPrice = secondPrice;
    leaving = new double[problem.stops][problem.capacity + 1][];
    reaching = new double[problem.stops][problem.capacity + 1][];
    Arrays.fill(leaving[0], new double[problem.sites]);
    double[][] costTo = travelCosts();
    for (int left = 0; left < problem.stops; left++) {
      boolean firstStop = left == problem.stops - 1;
      for (int load = 0; load <= problem.capacity; load++) {
        if (!firstStop || load == problem.startingLoad) {
          reaching[left][load] = stopAt(left, load);
        }
        if (!firstStop) {
          leaving[left + 1][load] = driveOn(reaching[left][load], leaving[left][load], costTo);
        }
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

  private double[] stopAt(int left, int load) {
    double[] worth = new double[problem.sites];
    for (int site = 0; site < problem.sites; site++) {
      double[] curve = problem.curves[site];
      int stock = problem.stock[site];
      int most = Math.min(load, problem.drops[site]);
      double best = Double.NEGATIVE_INFINITY;
      for (int change = -Math.min(problem.capacity - load, problem.pickups[site]);
          change <= most;
          change++) {
        double value =
            curve[stock + change]
                - secondPrice * problem.work[Math.abs(change)]
                + leaving[left][load - change][site];
        best = value > best ? value : best;
      }
      worth[site] = best - curve[stock];
    }
    return worth;
  }

  private static double[] driveOn(double[] reaching, double[] withFewerStops, double[][] costTo) {
    double[] best = withFewerStops.clone();
    for (int to = 0; to < reaching.length; to++) {
      double there = reaching[to];
      double[] cost = costTo[to];
      for (int from = 0; from < best.length; from++) {
        best[from] = Math.max(best[from], there - cost[from]);
      }
    }
    return best;
  }
}
