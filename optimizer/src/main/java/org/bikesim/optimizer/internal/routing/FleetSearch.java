package org.bikesim.optimizer.internal.routing;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.ArrayList;
import java.util.Arrays;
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
 * Large neighbourhood search for the fleet's routes. It routes one truck at a time with the others
 * fixed. Then it repeats ruin and recreate: it clears a few neighbouring trucks' routes and builds
 * them again in another order.
 */
public final class FleetSearch {
  private static final System.Logger LOG = System.getLogger(FleetSearch.class.getName());

  private static final int MOST_TRUCKS_RUINED = 3;
  private static final int WIDER_BEAMS = 4;
  private static final int SEARCHES_WHEN_SHAKEN = 3;

  /** The standard deviation of the logarithm of a shaken station's weight. */
  private static final double SHAKE = 0.5;

  private final FleetProblem fleetProblem;
  private final Random random;
  private final List<Integer> working;
  private final List<Set<List<Stop>>> found = new ArrayList<>();
  private List<List<Stop>> best;
  private double bestMerit;
  private List<List<Stop>> current;
  private double currentMerit;
  private int beamWidth = RouteSearch.USUAL_WIDTH;
  private long searches;

  /** Starts from the idle plan. The same seed gives the same routes. */
  public FleetSearch(FleetProblem fleetProblem, long seed) {
    this.fleetProblem = fleetProblem;
    this.random = new Random(seed);
    List<TruckState> trucks = fleetProblem.snapshot().trucks();
    working =
        IntStream.range(0, trucks.size())
            .filter(truck -> trucks.get(truck).availableSeconds() > 0)
            .boxed()
            .toList();
    trucks.forEach(truck -> found.add(new LinkedHashSet<>()));
    best = Plan.idle(fleetProblem.snapshot()).routes();
    current = best;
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
      ruinAndRecreate(new ArrayList<>(working), List.of(), budget);
    }
    while (searches < until && !budget.outOfTime()) {
      List<Integer> group = neighbouringTrucks();
      ruinAndRecreate(group, drawTabu(group), budget);
    }
    LOG.log(
        DEBUG,
        () ->
            "%d beam searches for %d trucks: %d different routes, best gain %.4f"
                .formatted(
                    searches,
                    working.size(),
                    found.stream().mapToInt(Set::size).sum(),
                    fleetProblem.gain(best)));
    return this;
  }

  /** Starts afresh with a wider beam, to escape a plan that no small change improves. */
  public void restart(int searchesPerTruck, Budget budget) {
    current = Plan.idle(fleetProblem.snapshot()).routes();
    currentMerit = 0;
    beamWidth = RouteSearch.USUAL_WIDTH << random.nextInt(WIDER_BEAMS);
    List<Integer> order = new ArrayList<>(working);
    Collections.shuffle(order, random);
    ruinAndRecreate(order, List.of(), budget);
    improve(searchesPerTruck, budget);
  }

  /**
   * Searches with each station's values weighted at random, and then reroutes under the true
   * values. This finds plans that need several trucks to give way at once.
   */
  public void shake(Budget budget) {
    double[][] curves = new double[fleetProblem.snapshot().network().size()][];
    for (int station = 0; station < curves.length; station++) {
      double weight = StrictMath.exp(SHAKE * random.nextGaussian());
      curves[station] =
          Arrays.stream(fleetProblem.values().curve(station)).map(v -> weight * v).toArray();
    }
    FleetProblem weighted =
        new FleetProblem(fleetProblem.snapshot(), fleetProblem.roads(), s -> curves[s]);
    FleetSearch shaken = new FleetSearch(weighted, random.nextLong());
    if (random.nextBoolean()) {
      shaken.polish(best, budget);
    }
    List<List<Stop>> routes = new ArrayList<>(shaken.improve(SEARCHES_WHEN_SHAKEN, budget).best());
    reroute(routes, working, budget);
    polish(routes, budget);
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
    double merit = fleetProblem.merit(routes);
    if (merit > currentMerit) {
      currentMerit = merit;
      current = List.copyOf(routes);
    }
    if (merit > bestMerit) {
      bestMerit = merit;
      best = List.copyOf(routes);
    }
  }

  private List<Integer> neighbouringTrucks() {
    List<TruckState> trucks = fleetProblem.snapshot().trucks();
    int centre = trucks.get(working.get(random.nextInt(working.size()))).station();
    double[] drive = fleetProblem.roads().secondsFrom(centre);
    List<Integer> near = new ArrayList<>(working);
    Collections.shuffle(near, random);
    near.sort(Comparator.comparingDouble(truck -> drive[trucks.get(truck).station()]));
    near = near.subList(0, Math.min(near.size(), 2 * MOST_TRUCKS_RUINED));
    Collections.shuffle(near, random);
    return near.subList(0, Math.min(near.size(), 2 + random.nextInt(MOST_TRUCKS_RUINED - 1)));
  }

  /** Making some stations tabu for the first truck leaves them to a truck better placed. */
  private List<Integer> drawTabu(List<Integer> group) {
    double share = random.nextDouble();
    return group.stream()
        .flatMap(truck -> current.get(truck).stream())
        .map(Stop::station)
        .filter(station -> random.nextDouble() < share)
        .toList();
  }

  private void ruinAndRecreate(List<Integer> group, List<Integer> tabuForFirst, Budget budget) {
    List<List<Stop>> routes = new ArrayList<>(current);
    group.forEach(truck -> routes.set(truck, List.of()));
    for (int turn = 0; turn < group.size() && !budget.outOfTime(); turn++) {
      int truck = group.get(turn);
      routes.set(truck, search(routes, truck, turn == 0 ? tabuForFirst : List.of()));
    }
    reroute(routes, group.subList(0, Math.max(0, group.size() - 1)), budget);
    consider(routes);
  }

  private void reroute(List<List<Stop>> routes, List<Integer> trucks, Budget budget) {
    double merit = fleetProblem.merit(routes);
    for (int turn = 0; turn < trucks.size() && !budget.outOfTime(); turn++) {
      int truck = trucks.get(turn);
      List<Stop> before = routes.set(truck, search(routes, truck, List.of()));
      double meritNow = fleetProblem.merit(routes);
      if (meritNow > merit) {
        merit = meritNow;
      } else {
        routes.set(truck, before);
      }
    }
  }

  private List<Stop> search(List<List<Stop>> routes, int truck, List<Integer> tabu) {
    searches++;
    StationLimits limits = new StationLimits(fleetProblem.snapshot());
    for (int other : working) {
      if (other != truck) {
        limits.reserve(routes.get(other));
      }
    }
    tabu.forEach(station -> limits.limit(station, 0, 0));
    return RouteSearch.route(fleetProblem, truck, limits, beamWidth, random);
  }
}
