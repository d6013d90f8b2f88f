package org.bikesim.optimizer.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.routing.FleetProblem;
import org.bikesim.optimizer.solver.Budget;

/** Minimises the stations' distances from a band around their mean pickups in the tick. */
final class OnlinePolicy implements Policy {
  private static final double BAND = 0.1;
  private static final int SEARCHES_PER_TRUCK = 12;

  private final Training training;
  private final Routing routing;
  private final Map<Integer, double[]> meansByMinute = new ConcurrentHashMap<>();

  OnlinePolicy(Training training, PolicyOptions options) {
    this.training = training;
    routing = Routing.of(training, options);
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    Budget budget = routing.startClock();
    double[] means = meansByMinute.computeIfAbsent(snapshot.minute(), this::meanPickups);
    FleetProblem decision = routing.minimising(snapshot, s -> bikes -> offBand(bikes, means[s]));
    List<List<Stop>> routes = routing.search(decision, SEARCHES_PER_TRUCK, budget).best();
    int[] stock = Routing.stockAfter(snapshot, routes);
    double off =
        IntStream.range(0, means.length).mapToDouble(s -> offBand(stock[s], means[s])).sum();
    double least = Math.min(off, Routing.leastCost(decision));
    return Plan.of(routes)
        .withReport(
            new PlanReport(
                "minus bikes outside the bands",
                0 - off,
                OptionalDouble.of(0 - least),
                off - least < 1e-9,
                0,
                decision.stopGains(routes),
                List.of()));
  }

  private double[] meanPickups(int minute) {
    return Arrays.stream(training.pickups(minute, minute + training.fleet().tickMinutes()))
        .mapToDouble(days -> Arrays.stream(days).average().orElse(0))
        .toArray();
  }

  private static double offBand(int bikes, double mean) {
    return Math.max(0, Math.abs(bikes - mean) - BAND * mean);
  }
}
