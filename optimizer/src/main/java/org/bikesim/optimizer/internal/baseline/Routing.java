package org.bikesim.optimizer.internal.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.routing.FleetProblem;
import org.bikesim.optimizer.internal.routing.FleetSearch;
import org.bikesim.optimizer.internal.routing.Roads;
import org.bikesim.optimizer.solver.Budget;

/** How every baseline reaches the route search: with a cost for each stock at each station. */
record Routing(Roads roads, PolicyOptions options) {
  static Routing of(Training training, PolicyOptions options) {
    return new Routing(new Roads(training.network(), training.fleet().truckKmh()), options);
  }

  /** Starts the clock of one decision. A twentieth of any limit is kept for finishing. */
  Budget startClock() {
    return options
        .timeLimit()
        .map(limit -> Budget.unlimited().endingIn(limit.minus(limit.dividedBy(20))))
        .orElseGet(Budget::unlimited);
  }

  /** Returns the problem of minimising the sum of each station's cost of its stock. */
  FleetProblem minimising(Snapshot snapshot, IntFunction<IntToDoubleFunction> costAt) {
    double[][] curves = new double[snapshot.network().size()][];
    for (int station = 0; station < curves.length; station++) {
      IntToDoubleFunction cost = costAt.apply(station);
      curves[station] = new double[snapshot.network().station(station).capacity() + 1];
      Arrays.setAll(curves[station], bikes -> -cost.applyAsDouble(bikes));
    }
    return new FleetProblem(snapshot, roads, station -> curves[station]);
  }

  FleetSearch search(FleetProblem decision, int searchesPerTruck, Budget budget) {
    return new FleetSearch(decision, options.seed()).improve(searchesPerTruck, budget);
  }

  /** Returns a cost that no plan goes below: each stop puts one of the worst stations right. */
  static double leastCost(FleetProblem decision) {
    Snapshot snapshot = decision.snapshot();
    double[] now = new double[snapshot.network().size()];
    double[] saving = new double[now.length];
    for (int station = 0; station < now.length; station++) {
      double[] curve = decision.values().curve(station);
      now[station] = -curve[snapshot.bikes(station)];
      saving[station] = now[station] + Arrays.stream(curve).max().orElseThrow();
    }
    int unvisited = Math.max(0, now.length - snapshot.trucks().size() * snapshot.fleet().stops());
    return Arrays.stream(now).sum() - Arrays.stream(saving).sorted().skip(unvisited).sum();
  }

  /** Returns each station's bikes once the routes are done. */
  static int[] stockAfter(Snapshot snapshot, List<List<Stop>> routes) {
    int[] stock = IntStream.range(0, snapshot.network().size()).map(snapshot::bikes).toArray();
    routes.forEach(route -> route.forEach(stop -> stock[stop.station()] += stop.change()));
    return stock;
  }
}
