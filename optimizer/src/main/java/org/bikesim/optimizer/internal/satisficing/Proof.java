package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.routing.Decision;
import org.bikesim.optimizer.internal.routing.FleetSearch;
import org.bikesim.optimizer.solver.Budget;

/** Best-first branch and bound over all routes, with a {@link Market} as each branch's bound. */
final class Proof {
  private static final int STEPS_PER_ROUND = 200;
  private static final int QUICK_ROUNDS = 160;
  private static final int ROUNDS_OF_PATIENCE = 8;
  private static final double PROGRESS = 0.1;
  private static final double FIRST_STEP_SIZE = 1.5;
  private static final double LEAST_STEP_SIZE = 0.3;

  /** Open branches keep their prices; this many of them fill 256 MB. */
  private static final long MOST_PRICES_HELD = 32_000_000;

  private final Decision decision;
  private final Snapshot snapshot;
  private final FleetSearch search;
  private final List<KnownRoutes> known = new ArrayList<>();
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::mostGain).reversed());
  private double bestGain;
  private double mostInClosedBranches = Double.NEGATIVE_INFINITY;
  private boolean stopped;

  /**
   * Prepares a proof. Better plans met on the way are handed to the search.
   *
   * @param mostGain a gain that no plan is known to exceed
   */
  Proof(Decision decision, FleetSearch search, double mostGain) {
    this.decision = decision;
    this.snapshot = decision.snapshot();
    this.search = search;
    bestGain = decision.gain(search.best());
    for (int truck = 0; truck < snapshot.trucks().size(); truck++) {
      known.add(new KnownRoutes(snapshot));
      search.routesFound(truck).forEach(known.get(truck)::add);
    }
    double[][] credit =
        IntStream.range(0, snapshot.network().size())
            .mapToObj(this::fullCredit)
            .toArray(double[][]::new);
    double[][][] margins = known.stream().map(truck -> credit).toArray(double[][][]::new);
    open.add(new Branch(List.of(), margins, mostGain));
  }

  /** The first prices pay a truck all that its drops would gain alone, and make pickups free. */
  private double[] fullCredit(int station) {
    double[] curve = decision.values().curve(station);
    double[] margins = new double[curve.length];
    for (int bikes = snapshot.bikes(station); bikes + 1 < curve.length; bikes++) {
      margins[bikes] = curve[bikes + 1] - curve[bikes];
    }
    return margins;
  }

  /**
   * Settles the first prices with the quick search in place of the exact one. This proves nothing,
   * but prices steer the trucks apart and so find plans that rerouting one at a time misses.
   */
  void warmUp(Random random, Budget budget) {
    Branch root = open.remove();
    Market market = new Market(decision, known, root);
    Disputes disputes = new Disputes(snapshot);
    int settled = 0;
    for (int round = 0; round < QUICK_ROUNDS && settled < ROUNDS_OF_PATIENCE; round++) {
      if (budget.outOfTime()) {
        break;
      }
      double sum = market.tradeQuickly(random, budget);
      repair(market.routes(), budget);
      if (sum > bestGain + DrRobust.TOLERANCE) {
        haggle(market, disputes, 0.5 + random.nextDouble(), budget);
      }
      settled = sum > bestGain + 1000 * DrRobust.TOLERANCE ? 0 : settled + 1;
    }
    open.add(new Branch(root.limits(), Market.copy(market.margins), root.mostGain()));
  }

  /**
   * Returns a gain that no plan exceeds, after as many branches as the budget has nodes. A later
   * call goes on from there.
   */
  double tighten(Budget budget) {
    stopped = false;
    bestGain = decision.gain(search.best());
    long pricesOfBranch =
        (long) known.size()
            * snapshot.network().stations().stream().mapToInt(s -> s.capacity() + 1).sum();
    for (long nodes = 0; nodes < budget.nodes() && !open.isEmpty() && !stopped; nodes++) {
      explore(open.remove(), budget);
      stopped |= open.size() * pricesOfBranch > MOST_PRICES_HELD;
    }
    double mostInOpen = open.isEmpty() ? bestGain : open.element().mostGain();
    return Math.max(bestGain, Math.max(mostInOpen, mostInClosedBranches));
  }

  private void explore(Branch start, Budget budget) {
    Branch branch = start;
    Market market = new Market(decision, known, branch);
    Disputes disputes = new Disputes(snapshot);
    double stepSize = FIRST_STEP_SIZE;
    double gapToBeat = Double.POSITIVE_INFINITY;
    int roundsWithoutProgress = 0;
    double lowest = Double.POSITIVE_INFINITY;
    boolean agreed = false;
    while (!isClosed(branch) && stepSize >= LEAST_STEP_SIZE && !agreed) {
      OptionalDouble bound = market.tradeExactly(budget);
      if (bound.isEmpty()) {
        stopped = true;
        open.add(branch);
        return;
      }
      if (bound.getAsDouble() < lowest) {
        lowest = bound.getAsDouble();
        double mostGain = Math.min(lowest, branch.mostGain());
        branch = new Branch(branch.limits(), Market.copy(market.margins), mostGain);
      }
      offer(market.routes());
      if (lowest - bestGain < gapToBeat) {
        gapToBeat = (1 - PROGRESS) * (lowest - bestGain);
        roundsWithoutProgress = 0;
      } else if (++roundsWithoutProgress == ROUNDS_OF_PATIENCE) {
        roundsWithoutProgress = 0;
        stepSize /= 2;
        repair(market.routes(), budget);
      }
      agreed = !isClosed(branch) && !haggle(market, disputes, stepSize, budget);
    }
    List<Branch.Limit> parts = isClosed(branch) ? List.of() : disputes.split(market, agreed);
    if (parts.isEmpty()) {
      mostInClosedBranches = Math.max(mostInClosedBranches, branch.mostGain());
    }
    parts.stream().map(branch::narrowed).forEach(open::add);
  }

  /** Steps towards the best plan's gain (Polyak). Returns false if there was nothing to settle. */
  private boolean haggle(Market market, Disputes disputes, double stepSize, Budget budget) {
    double total = market.trade();
    for (int step = 0; step < STEPS_PER_ROUND && !budget.outOfTime(); step++) {
      disputes.note(market);
      if (!market.adjustPrices(stepSize * (total - bestGain))) {
        return step > 0;
      }
      total = market.trade();
      if (total <= bestGain + DrRobust.TOLERANCE / 4) {
        break;
      }
    }
    return true;
  }

  private boolean isClosed(Branch branch) {
    return branch.mostGain() <= bestGain + DrRobust.TOLERANCE / 2;
  }

  private void offer(List<List<Stop>> routes) {
    if (isLegal(routes) && decision.gain(routes) > bestGain) {
      search.consider(routes);
      bestGain = decision.gain(search.best());
    }
  }

  /** Drops the routes that clash with earlier ones, and lets the search mend the rest. */
  private void repair(List<List<Stop>> routes, Budget budget) {
    List<List<Stop>> legal = new ArrayList<>(Plan.idle(snapshot).routes());
    for (int truck = 0; truck < routes.size(); truck++) {
      legal.set(truck, routes.get(truck));
      if (!isLegal(legal)) {
        legal.set(truck, List.of());
      }
    }
    search.polish(legal, budget);
    bestGain = decision.gain(search.best());
  }

  private boolean isLegal(List<List<Stop>> routes) {
    return PlanValidator.violations(snapshot, Plan.of(routes)).isEmpty();
  }
}
