package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.solver.Budget;

/**
 * Finds good routes for the fleet. It routes one truck at a time with the others fixed, then again
 * and again clears a few neighbouring trucks and routes them afresh in another order.
 */
public final class FleetSearch {
  private static final int SHORTLIST = 64;
  private static final int BEAM_WIDTH = 64;
  private static final int TRUCKS_CLEARED = 3;
  private static final double LEAST_TIME_WEIGHT = 0.05;
  private static final double MOST_TIME_WEIGHT = 2;
  private static final int NO_STATION = -1;

  private final Decision decision;
  private final Random random;
  private final List<Integer> working;
  private final List<Set<List<Stop>>> found = new ArrayList<>();
  private List<List<Stop>> best;
  private double bestMerit;
  private long searches;

  /** Starts from the idle plan. The same seed gives the same routes. */
  public FleetSearch(Decision decision, long seed) {
    this.decision = decision;
    this.random = new Random(seed);
    List<TruckState> trucks = decision.snapshot().trucks();
    working =
        IntStream.range(0, trucks.size())
            .filter(truck -> trucks.get(truck).availableSeconds() > 0)
            .boxed()
            .toList();
    trucks.forEach(truck -> found.add(new LinkedHashSet<>()));
    best = Plan.idle(decision.snapshot()).routes();
  }

  /** Returns the best routes so far. They always make a legal plan. */
  public List<List<Stop>> best() {
    return best;
  }

  /** Returns the different routes that a truck has had in any finished trial. */
  public List<List<Stop>> routesFound(int truck) {
    return List.copyOf(found.get(truck));
  }

  /** Searches on, about this many times for each truck or until the budget's clock runs out. */
  public FleetSearch improve(int searchesPerTruck, Budget budget) {
    long until = searches + (long) searchesPerTruck * working.size();
    if (searches == 0) {
      rebuild(new ArrayList<>(working), NO_STATION, budget);
    }
    while (searches < until && !budget.outOfTime()) {
      List<Integer> group = neighbouringTrucks();
      List<Stop> route = best.get(group.get(0));
      boolean bar = !route.isEmpty() && random.nextBoolean();
      rebuild(group, bar ? route.get(random.nextInt(route.size())).station() : NO_STATION, budget);
    }
    return this;
  }

  /** Reroutes each truck of a legal plan once, and keeps the result if it is the best so far. */
  public void polish(List<List<Stop>> plan, Budget budget) {
    List<List<Stop>> routes = new ArrayList<>(plan);
    reroute(routes, working, budget);
    consider(routes);
  }

  /** Keeps a legal plan if it is the best so far. */
  public void consider(List<List<Stop>> routes) {
    for (int truck : working) {
      if (!routes.get(truck).isEmpty()) {
        found.get(truck).add(routes.get(truck));
      }
    }
    double merit = decision.merit(routes);
    if (merit > bestMerit) {
      bestMerit = merit;
      best = List.copyOf(routes);
    }
  }

  private List<Integer> neighbouringTrucks() {
    List<TruckState> trucks = decision.snapshot().trucks();
    int centre = trucks.get(working.get(random.nextInt(working.size()))).station();
    double[] drive = decision.roads().secondsFrom(centre);
    List<Integer> near = new ArrayList<>(working);
    Collections.shuffle(near, random);
    near.sort(Comparator.comparingDouble(truck -> drive[trucks.get(truck).station()]));
    near = near.subList(0, Math.min(near.size(), 2 * TRUCKS_CLEARED));
    Collections.shuffle(near, random);
    return near.subList(0, Math.min(near.size(), 2 + random.nextInt(TRUCKS_CLEARED - 1)));
  }

  /** Barring the first truck from a station leaves that station to a truck better placed. */
  private void rebuild(List<Integer> group, int barredToFirst, Budget budget) {
    List<List<Stop>> routes = new ArrayList<>(best);
    group.forEach(truck -> routes.set(truck, List.of()));
    for (int turn = 0; turn < group.size() && !budget.outOfTime(); turn++) {
      int truck = group.get(turn);
      routes.set(truck, search(routes, truck, turn == 0 ? barredToFirst : NO_STATION));
    }
    reroute(routes, group.subList(0, Math.max(0, group.size() - 1)), budget);
    consider(routes);
  }

  private void reroute(List<List<Stop>> routes, List<Integer> trucks, Budget budget) {
    double merit = decision.merit(routes);
    for (int turn = 0; turn < trucks.size() && !budget.outOfTime(); turn++) {
      int truck = trucks.get(turn);
      List<Stop> before = routes.set(truck, search(routes, truck, NO_STATION));
      double meritNow = decision.merit(routes);
      if (meritNow > merit) {
        merit = meritNow;
      } else {
        routes.set(truck, before);
      }
    }
  }

  private List<Stop> search(List<List<Stop>> routes, int truck, int barred) {
    searches++;
    Allowance allowance = new Allowance(decision.snapshot());
    for (int other : working) {
      if (other != truck) {
        allowance.reserve(routes.get(other));
      }
    }
    if (barred != NO_STATION) {
      allowance.limit(barred, 0, 0);
    }
    int[] stations = Shortlist.of(decision, truck, allowance, SHORTLIST);
    // No one price of time suits every route, so each search draws its own.
    double timeWeight =
        LEAST_TIME_WEIGHT
            * StrictMath.pow(MOST_TIME_WEIGHT / LEAST_TIME_WEIGHT, random.nextDouble());
    return BeamSearch.route(
        new RouteProblem(decision, truck, allowance, stations), timeWeight, BEAM_WIDTH);
  }
}
