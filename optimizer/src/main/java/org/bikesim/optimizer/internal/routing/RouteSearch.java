package org.bikesim.optimizer.internal.routing;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Stop;

/** One randomised beam search for one truck, over its candidate stations. */
public final class RouteSearch {
  /** The partial routes kept by default. */
  public static final int USUAL_WIDTH = 64;

  private static final int CANDIDATES = 64;
  private static final double LEAST_TIME_WEIGHT = 0.05;
  private static final double MOST_TIME_WEIGHT = 2;
  private static final int TYPICAL_GAINS_PER_STOP = 3;

  private RouteSearch() {}

  /** Returns a route within the limits; empty if none found beats standing still. */
  public static List<Stop> route(
      FleetProblem fleetProblem, int truck, StationLimits limits, int width, Random random) {
    if (fleetProblem.snapshot().trucks().get(truck).availableSeconds() <= 0) {
      return List.of();
    }
    int[] stations = CandidateStations.of(fleetProblem, truck, limits, CANDIDATES);
    RouteProblem problem = new RouteProblem(fleetProblem, truck, limits, stations);
    return BeamSearch.route(problem, drawSecondPrice(problem, random), width);
  }

  /** No one price of time suits every route, so each search draws its own. */
  private static double drawSecondPrice(RouteProblem problem, Random random) {
    double[] gains =
        IntStream.range(0, problem.sites)
            .mapToDouble(problem::mostGain)
            .filter(gain -> gain > 0)
            .sorted()
            .toArray();
    if (gains.length == 0) {
      return 0;
    }
    // The very largest gains may be out of all proportion, as the penalty for slack is.
    int rank = random.nextInt(Math.min(gains.length, TYPICAL_GAINS_PER_STOP * problem.stops));
    double weight =
        LEAST_TIME_WEIGHT
            * StrictMath.pow(MOST_TIME_WEIGHT / LEAST_TIME_WEIGHT, random.nextDouble());
    return weight * gains[gains.length - 1 - rank] / problem.seconds;
  }
}
