package org.bikesim.optimizer.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.routing.FleetProblem;
import org.bikesim.optimizer.internal.routing.FleetSearch;
import org.bikesim.optimizer.solver.Budget;

/**
 * The planner's side of the game: it seeks the plan whose worst loss over the demands so far is
 * least. The route search needs a sum over stations, so it is run on weighted means of the demands,
 * leaning more and more to those that hurt; its routes are then combined by their true worst loss.
 */
final class Minimax {
  private static final int REWEIGHTINGS = 2;
  private static final int SEARCHES_PER_TRUCK = 2;

  /** A demand that loses this many pickups fewer than the worst one still gets a share. */
  private static final int NEARLY_WORST = 12;

  /** A plan, and what it loses against the demands so far. */
  record Reply(List<List<Stop>> routes, int worstLoss, int totalLoss, double seconds) {}

  private static final Comparator<Reply> BEST_FIRST =
      Comparator.comparingInt(Reply::worstLoss)
          .thenComparingInt(Reply::totalLoss)
          .thenComparingDouble(Reply::seconds);

  private final Snapshot snapshot;
  private final Routing routing;
  private final Budget budget;
  private final List<int[]> demands = new ArrayList<>();
  private final List<Integer> idleLosses = new ArrayList<>();
  private final List<Set<List<Stop>>> knownRoutes = new ArrayList<>();
  private final List<List<List<Stop>>> knownPlans = new ArrayList<>();
  private double leastLoss;

  Minimax(Snapshot snapshot, Routing routing, Budget budget) {
    this.snapshot = snapshot;
    this.routing = routing;
    this.budget = budget;
    snapshot.trucks().forEach(truck -> knownRoutes.add(new LinkedHashSet<>(List.of(List.of()))));
    knownPlans.add(Plan.idle(snapshot).routes());
  }

  /** Returns a worst loss that no plan at all goes below. */
  int leastLoss() {
    return (int) Math.ceil(leastLoss - 1e-6);
  }

  /** Takes one more demand into account, and returns the best plan found against them all. */
  Reply answer(int[] demand) {
    demands.add(demand);
    idleLosses.add(Adversary.loss(demand, Routing.stockAfter(snapshot, List.of())));
    Reply best = knownPlans.stream().map(this::weigh).min(BEST_FIRST).orElseThrow();
    double[] weights = new double[demands.size()];
    Arrays.fill(weights, 1);
    List<List<Stop>> latest = best.routes();
    for (int pass = 0; pass < REWEIGHTINGS && !budget.outOfTime(); pass++) {
      leanToWorst(weights, losses(latest));
      FleetProblem mean = routing.minimising(snapshot, s -> bikes -> meanLoss(weights, s, bikes));
      leastLoss = Math.max(leastLoss, Routing.leastCost(mean));
      latest = search(mean);
      best = better(best, exchangeRoutes(weigh(latest)));
    }
    if (demands.size() > 1 && best.worstLoss() > leastLoss() && !budget.outOfTime()) {
      best = better(best, exchangeRoutes(weigh(search(evenedOut(best)))));
    }
    best = exchangeRoutes(best);
    knownPlans.add(best.routes());
    return best;
  }

  private static Reply better(Reply known, Reply found) {
    return BEST_FIRST.compare(found, known) < 0 ? found : known;
  }

  private List<List<Stop>> search(FleetProblem decision) {
    FleetSearch search = routing.search(decision, SEARCHES_PER_TRUCK, budget);
    for (int truck = 0; truck < knownRoutes.size(); truck++) {
      knownRoutes.get(truck).addAll(search.routesFound(truck));
    }
    return search.best();
  }

  /**
   * A mean gives all of a scarce load to one demand. Squaring the losses, as they would be if one
   * station alone differed from this reply, makes it pay to share the load out.
   */
  private FleetProblem evenedOut(Reply reply) {
    int[] losses = losses(reply.routes());
    int[] stock = Routing.stockAfter(snapshot, reply.routes());
    int ignored = Math.max(0, reply.worstLoss() - NEARLY_WORST);
    return routing.minimising(
        snapshot,
        s ->
            bikes -> {
              double cost = 0;
              for (int k = 0; k < losses.length; k++) {
                int wanted = demands.get(k)[s];
                int change = Math.max(0, wanted - bikes) - Math.max(0, wanted - stock[s]);
                double excess = Math.max(0, losses[k] + change - ignored);
                cost += excess * excess;
              }
              return cost;
            });
  }

  private static void leanToWorst(double[] weights, int[] losses) {
    int worst = Arrays.stream(losses).max().orElseThrow();
    double scale = Math.max(1, (worst - Arrays.stream(losses).min().orElseThrow()) / 2.0);
    Arrays.setAll(weights, k -> weights[k] * StrictMath.exp((losses[k] - worst) / scale));
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, k -> weights[k] / sum);
  }

  private double meanLoss(double[] weights, int station, int bikes) {
    double loss = 0;
    for (int k = 0; k < weights.length; k++) {
      loss += weights[k] * Math.max(0, demands.get(k)[station] - bikes);
    }
    return loss;
  }

  /** Gives one truck at a time another of its known routes, for as long as that helps. */
  private Reply exchangeRoutes(Reply start) {
    Reply best = start;
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int truck = 0; truck < knownRoutes.size() && !budget.outOfTime(); truck++) {
        for (List<Stop> route : knownRoutes.get(truck)) {
          List<List<Stop>> routes = new ArrayList<>(best.routes());
          routes.set(truck, route);
          Reply other = weighIfBetter(routes, best);
          improved |= !other.equals(best);
          best = other;
        }
      }
    }
    return best;
  }

  private Reply weighIfBetter(List<List<Stop>> routes, Reply best) {
    Reply other = weigh(routes);
    return BEST_FIRST.compare(other, best) < 0
            && PlanValidator.violations(snapshot, Plan.of(routes)).isEmpty()
        ? other
        : best;
  }

  private Reply weigh(List<List<Stop>> routes) {
    int[] losses = losses(routes);
    double seconds =
        IntStream.range(0, routes.size())
            .mapToDouble(truck -> snapshot.routeSeconds(truck, routes.get(truck)))
            .sum();
    return new Reply(
        routes, Arrays.stream(losses).max().orElseThrow(), Arrays.stream(losses).sum(), seconds);
  }

  private int[] losses(List<List<Stop>> routes) {
    int[] losses = idleLosses.stream().mapToInt(Integer::intValue).toArray();
    int[] changes = new int[snapshot.network().size()];
    for (List<Stop> route : routes) {
      for (Stop stop : route) {
        int before = snapshot.bikes(stop.station()) + changes[stop.station()];
        changes[stop.station()] += stop.change();
        for (int k = 0; k < losses.length; k++) {
          int unmet = demands.get(k)[stop.station()] - before;
          losses[k] += Math.max(0, unmet - stop.change()) - Math.max(0, unmet);
        }
      }
    }
    return losses;
  }
}
