package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.routing.ExactSearch;
import org.bikesim.optimizer.internal.routing.FleetProblem;
import org.bikesim.optimizer.internal.routing.RouteSearch;
import org.bikesim.optimizer.internal.routing.StationLimits;
import org.bikesim.optimizer.internal.satisficing.RoutePool.PooledRoute;
import org.bikesim.optimizer.solver.Budget;

/**
 * The Lagrangian relaxation of one branch. A truck's change of stock at a station is chosen twice:
 * in the truck's routing subproblem, and in the {@link StationSubproblem}. The constraint that the
 * two are equal is relaxed, with a price for every truck, station and amount, which is added to the
 * truck's objective and subtracted from the station's. In a legal plan these terms cancel, so at
 * any prices the sum of the subproblems' optima, the dual value, bounds the gain of every plan.
 *
 * <p>The multipliers are the price of each further bike, and are never below 0. One subgradient
 * step therefore also moves the prices of similar amounts, and a surplus of bikes whose multiplier
 * is 0 is no violation.
 */
final class LagrangianRelaxation {
  /** Keeps trucks off a forbidden change. The bound is true however low this is. */
  private static final double PENALTY = 1e4;

  /** The price of going from so many bikes to one more, as {@code [truck][station][bikes]}. */
  final double[][][] multipliers;

  /** The stock that each truck's route alone would leave, as {@code [truck][station]}. */
  final int[][] truckChoice;

  final StationSubproblem[] stations;

  private final double[][][] prices;
  private final FleetProblem problem;
  private final Snapshot snapshot;
  private final List<RoutePool> pools;
  private final List<List<Branch.Restriction>> restrictions = new ArrayList<>();
  private final List<List<PooledRoute>> allowedRoutes = new ArrayList<>();
  private final PooledRoute[] chosenRoutes;
  private final double[] stationValue;
  private final boolean[] repriced;
  private final int[] bikes;

  LagrangianRelaxation(FleetProblem problem, List<RoutePool> pools, Branch branch) {
    this.problem = problem;
    this.snapshot = problem.snapshot();
    this.pools = pools;
    int trucks = pools.size();
    multipliers = copy(branch.multipliers());
    prices = copy(multipliers);
    bikes = IntStream.range(0, snapshot.network().size()).map(snapshot::bikes).toArray();
    stations = new StationSubproblem[bikes.length];
    Arrays.setAll(
        stations, s -> new StationSubproblem(problem.values().curve(s), bikes[s], trucks));
    stationValue = new double[bikes.length];
    repriced = new boolean[bikes.length];
    truckChoice = new int[trucks][];
    Arrays.setAll(truckChoice, truck -> bikes.clone());
    chosenRoutes = new PooledRoute[trucks];
    for (int truck = 0; truck < trucks; truck++) {
      int owner = truck;
      restrictions.add(
          branch.restrictions().stream()
              .filter(restriction -> restriction.truck() == owner)
              .toList());
      allowedRoutes.add(pools.get(truck).within(restrictions.get(truck)));
      chosenRoutes[truck] = allowedRoutes.get(truck).get(0);
    }
    branch.restrictions().forEach(this::impose);
    for (int truck = 0; truck < trucks; truck++) {
      for (int station = 0; station < bikes.length; station++) {
        sumMultipliers(truck, station);
      }
    }
  }

  static double[][][] copy(double[][][] prices) {
    return Arrays.stream(prices)
        .map(ofTruck -> Arrays.stream(ofTruck).map(double[]::clone).toArray(double[][]::new))
        .toArray(double[][][]::new);
  }

  private void impose(Branch.Restriction restriction) {
    StationSubproblem station = stations[restriction.station()];
    int truck = restriction.truck();
    int stock = bikes[restriction.station()];
    station.least[truck] = Math.max(station.least[truck], stock + restriction.leastChange());
    station.most[truck] = Math.min(station.most[truck], stock + restriction.mostChange());
  }

  private void sumMultipliers(int truck, int station) {
    double[] price = prices[truck][station];
    double[] multiplier = multipliers[truck][station];
    price[bikes[station]] = 0;
    for (int left = bikes[station] + 1; left < price.length; left++) {
      price[left] = price[left - 1] + multiplier[left - 1];
    }
    for (int left = bikes[station] - 1; left >= 0; left--) {
      price[left] = price[left + 1] - multiplier[left];
    }
    StationSubproblem choice = stations[station];
    for (int left = 0; left < price.length; left++) {
      price[left] =
          left < choice.least[truck] || left > choice.most[truck] ? -PENALTY : price[left];
    }
    repriced[station] = true;
  }

  /** Returns the dual value with each truck kept to its pool of routes. It is not a bound. */
  double solveOverPools() {
    for (int truck = 0; truck < chosenRoutes.length; truck++) {
      double most = Double.NEGATIVE_INFINITY;
      PooledRoute best = chosenRoutes[truck];
      for (PooledRoute pooled : allowedRoutes.get(truck)) {
        double value = pooled.value(prices[truck]);
        if (value > most) {
          most = value;
          best = pooled;
        }
      }
      setTruckChoice(truck, chosenRoutes[truck], chosenRoutes[truck].before);
      setTruckChoice(truck, best, best.after);
      chosenRoutes[truck] = best;
    }
    double total = 0;
    for (int station = 0; station < stations.length; station++) {
      if (repriced[station]) {
        stationValue[station] = stations[station].choose(prices, truckChoice, station);
        repriced[station] = false;
      }
      total += stationValue[station];
      for (int truck = 0; truck < chosenRoutes.length; truck++) {
        total += prices[truck][station][truckChoice[truck][station]];
      }
    }
    return total;
  }

  private void setTruckChoice(int truck, PooledRoute pooled, int[] bikesLeft) {
    for (int i = 0; i < bikesLeft.length; i++) {
      truckChoice[truck][pooled.stations[i]] = bikesLeft[i];
      repriced[pooled.stations[i]] = true;
    }
  }

  /** Adds a route from the beam search to each pool, and solves over the pools. */
  double solveHeuristically(Random random, Budget budget) {
    for (int truck = 0; truck < chosenRoutes.length && !budget.outOfTime(); truck++) {
      List<Stop> route =
          RouteSearch.route(
              truckSubproblem(truck),
              truck,
              stationLimits(truck),
              2 * RouteSearch.USUAL_WIDTH,
              random);
      allowedRoutes.get(truck).add(pools.get(truck).add(route));
    }
    return solveOverPools();
  }

  private FleetProblem truckSubproblem(int truck) {
    return new FleetProblem(snapshot, problem.roads(), station -> prices[truck][station]);
  }

  private StationLimits stationLimits(int truck) {
    StationLimits stationLimits = new StationLimits(snapshot);
    for (Branch.Restriction restriction : restrictions.get(truck)) {
      stationLimits.limit(
          restriction.station(), restriction.mostPickups(), restriction.mostDrops());
    }
    return stationLimits;
  }

  /** Returns the dual value over all routes, which is a true bound; nothing if time ran out. */
  OptionalDouble solveExactly(Budget budget) {
    solveOverPools();
    for (int truck = 0; truck < chosenRoutes.length; truck++) {
      double toBeat = chosenRoutes[truck].value(prices[truck]);
      Optional<List<List<Stop>>> better =
          ExactSearch.betterRoutes(
              truckSubproblem(truck), truck, stationLimits(truck), toBeat, budget);
      if (better.isEmpty()) {
        return OptionalDouble.empty();
      }
      for (List<Stop> route : better.get()) {
        allowedRoutes.get(truck).add(pools.get(truck).add(route));
      }
    }
    return OptionalDouble.of(solveOverPools() + chosenRoutes.length * ExactSearch.RESOLUTION);
  }

  /**
   * Takes a step that would lower the dual value by this much if no choice changed. A multiplier
   * rises where the station chose more bikes than the truck, and falls where it chose fewer.
   * Returns false if the subgradient is zero.
   */
  boolean subgradientStep(double fall) {
    int disagreements = 0;
    for (int station = 0; station < stations.length; station++) {
      for (int truck = 0; truck < truckChoice.length; truck++) {
        int stationChoice = stations[station].stationChoice[truck];
        disagreements += Math.max(0, stationChoice - truckChoice[truck][station]);
        for (int bike = stationChoice; bike < truckChoice[truck][station]; bike++) {
          disagreements += multipliers[truck][station][bike] > 0 ? 1 : 0;
        }
      }
    }
    double step = fall / Math.max(1, disagreements);
    for (int station = 0; station < stations.length; station++) {
      for (int truck = 0; truck < truckChoice.length; truck++) {
        int stationChoice = stations[station].stationChoice[truck];
        int truckSide = truckChoice[truck][station];
        if (truckSide != stationChoice) {
          double[] multiplier = multipliers[truck][station];
          for (int bike = Math.min(stationChoice, truckSide);
              bike < Math.max(stationChoice, truckSide);
              bike++) {
            multiplier[bike] =
                Math.max(0, multiplier[bike] + (stationChoice > truckSide ? step : -step));
          }
          sumMultipliers(truck, station);
        }
      }
    }
    return disagreements > 0;
  }

  /** Returns each truck's latest choice. Together they may break (8) or (9). */
  List<List<Stop>> routes() {
    return Arrays.stream(chosenRoutes).map(pooled -> pooled.route).toList();
  }
}
