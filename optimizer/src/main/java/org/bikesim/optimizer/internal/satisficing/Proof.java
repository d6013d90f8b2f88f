package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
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
  private static final int STEPS_PER_ROUND = Integer.getInteger("steps", 60);
  private static final int ROUNDS_OF_PATIENCE = Integer.getInteger("patience", 8);
  private static final double PROGRESS = Integer.getInteger("progress", 10) / 100.0;
  private static final double FIRST_STEP_SIZE = Integer.getInteger("first", 150) / 100.0;
  private static final double LEAST_STEP_SIZE = Integer.getInteger("least", 30) / 100.0;

  /** Open branches keep their prices; this many of them fill 256 MB. */
  private static final long MOST_PRICES_HELD = 32_000_000;

  private final Decision decision;
  private final Snapshot snapshot;
  private final FleetSearch search;
  private final Budget budget;
  private final List<KnownRoutes> known = new ArrayList<>();
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::mostGain).reversed());
  private double bestGain;
  private double mostInClosedBranches = Double.NEGATIVE_INFINITY;
  private boolean stopped;

  /** Better plans met on the way are handed to the search. */
  Proof(Decision decision, FleetSearch search, Budget budget) {
    this.decision = decision;
    this.snapshot = decision.snapshot();
    this.search = search;
    this.budget = budget;
    bestGain = decision.gain(search.best());
    for (int truck = 0; truck < snapshot.trucks().size(); truck++) {
      known.add(new KnownRoutes(snapshot));
      search.routesFound(truck).forEach(known.get(truck)::add);
    }
  }

  /** Returns a gain that no plan exceeds, no higher than the one already known. */
  double tighten(double mostGain) {
    long pricesOfBranch =
        (long) known.size()
            * snapshot.network().stations().stream().mapToInt(s -> s.capacity() + 1).sum();
    open.add(new Branch(List.of(), fullCredit(), mostGain));
    int n = 0;
    while (!open.isEmpty() && !stopped && open.size() * pricesOfBranch < MOST_PRICES_HELD) {
      explore(open.remove());
      n++;
    }
    if (Boolean.getBoolean("dbg")) System.out.print(" nodes " + n + " rounds " + rounds + " ");
    double mostInOpen = open.isEmpty() ? bestGain : open.element().mostGain();
    return Math.max(bestGain, Math.max(mostInOpen, mostInClosedBranches));
  }

  int rounds;

  /** The first prices pay each truck all that its change would gain if it came alone. */
  private double[][][] fullCredit() {
    double[][] curves =
        IntStream.range(0, snapshot.network().size())
            .mapToObj(
                station -> {
                  double[] curve = decision.values().curve(station, 0);
                  double now = curve[snapshot.bikes(station)];
                  return java.util.Arrays.stream(curve).map(value -> value - now).toArray();
                })
            .toArray(double[][]::new);
    return known.stream().map(truck -> curves).toArray(double[][][]::new);
  }

  private void explore(Branch start) {
    Branch branch = start;
    Market market = new Market(decision, known, branch);
    Disputes disputes = new Disputes(snapshot);
    double stepSize = FIRST_STEP_SIZE;
    double gapToBeat = Double.POSITIVE_INFINITY;
    int roundsWithoutProgress = 0;
    double lowest = Double.POSITIVE_INFINITY;
    boolean agreed = false;
    while (!isClosed(branch) && stepSize >= LEAST_STEP_SIZE && !agreed) {
      rounds++;
      OptionalDouble bound = market.tradeExactly(tickPrice(), budget);
      if (bound.isEmpty()) {
        stopped = true;
        open.add(branch);
        return;
      }
      if (bound.getAsDouble() < lowest) {
        lowest = bound.getAsDouble();
        branch =
            new Branch(
                branch.limits(), Market.copy(market.prices), Math.min(lowest, branch.mostGain()));
      }
      offer(market.routes());
      if (lowest - bestGain < gapToBeat) {
        gapToBeat = (1 - PROGRESS) * (lowest - bestGain);
        roundsWithoutProgress = 0;
      } else if (++roundsWithoutProgress == ROUNDS_OF_PATIENCE) {
        roundsWithoutProgress = 0;
        stepSize /= 2;
        repair(market.routes());
      }
      agreed = !isClosed(branch) && !haggle(market, disputes, stepSize);
    }
    List<Branch.Limit> parts = isClosed(branch) ? List.of() : disputes.split(market);
    if (parts.isEmpty()) {
      mostInClosedBranches = Math.max(mostInClosedBranches, branch.mostGain());
    }
    parts.stream().map(branch::narrowed).forEach(open::add);
  }

  /** Steps towards the best plan's gain (Polyak). Returns false if there was nothing to settle. */
  private boolean haggle(Market market, Disputes disputes, double stepSize) {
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

  private double tickPrice() {
    return 0.3 * bestGain / known.size();
  }

  private void offer(List<List<Stop>> routes) {
    if (isLegal(routes) && decision.gain(routes) > bestGain) {
      search.consider(routes);
      bestGain = decision.gain(search.best());
    }
  }

  /** Drops the routes that clash with earlier ones, and lets the search mend the rest. */
  private void repair(List<List<Stop>> routes) {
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
