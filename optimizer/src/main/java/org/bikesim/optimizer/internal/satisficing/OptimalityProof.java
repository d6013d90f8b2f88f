package org.bikesim.optimizer.internal.satisficing;

import static java.lang.System.Logger.Level.DEBUG;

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
import org.bikesim.optimizer.internal.routing.FleetProblem;
import org.bikesim.optimizer.internal.routing.FleetSearch;
import org.bikesim.optimizer.solver.Budget;

/**
 * Best-first branch and bound over all routes, with a {@link LagrangianRelaxation} as each branch's
 * bound.
 */
final class OptimalityProof {
  private static final System.Logger LOG = System.getLogger(OptimalityProof.class.getName());

  private static final int STEPS_PER_ROUND = 200;
  private static final int QUICK_ROUNDS = 160;
  private static final int ROUNDS_OF_PATIENCE = 8;
  private static final double PROGRESS = 0.1;
  private static final double FIRST_STEP_SIZE = 1.5;
  private static final double LEAST_STEP_SIZE = 0.3;

  /** Open branches keep their multipliers; this many of them fill 256 MB. */
  private static final long MOST_PRICES_HELD = 32_000_000;

  private final FleetProblem problem;
  private final Snapshot snapshot;
  private final FleetSearch search;
  private final List<RoutePool> pools = new ArrayList<>();
  private final PriorityQueue<Branch> open =
      new PriorityQueue<>(Comparator.comparingDouble(Branch::upperBound).reversed());
  private double bestGain;
  private double mostInClosedBranches = Double.NEGATIVE_INFINITY;
  private long explored;
  private boolean stopped;

  /**
   * Prepares a proof. Better plans met on the way are handed to the search.
   *
   * @param upperBound a gain that no plan is known to exceed
   */
  OptimalityProof(FleetProblem problem, FleetSearch search, double upperBound) {
    this.problem = problem;
    this.snapshot = problem.snapshot();
    this.search = search;
    bestGain = problem.gain(search.best());
    for (int truck = 0; truck < snapshot.trucks().size(); truck++) {
      pools.add(new RoutePool(snapshot));
      search.routesFound(truck).forEach(pools.get(truck)::add);
    }
    double[][] initial =
        IntStream.range(0, snapshot.network().size())
            .mapToObj(this::initialMultipliers)
            .toArray(double[][]::new);
    double[][][] multipliers = pools.stream().map(truck -> initial).toArray(double[][][]::new);
    open.add(new Branch(List.of(), multipliers, upperBound));
  }

  /**
   * At first a drop is worth to a truck all that it would gain alone, and a pickup costs nothing.
   */
  private double[] initialMultipliers(int station) {
    double[] curve = problem.values().curve(station);
    double[] multipliers = new double[curve.length];
    for (int bikes = snapshot.bikes(station); bikes + 1 < curve.length; bikes++) {
      multipliers[bikes] = curve[bikes + 1] - curve[bikes];
    }
    return multipliers;
  }

  /**
   * Improves the root's multipliers with the beam search in place of the exact one. This proves
   * nothing, but the multipliers steer the trucks apart and so find plans that rerouting one at a
   * time misses.
   */
  void warmUp(Random random, Budget budget) {
    Branch root = open.remove();
    LagrangianRelaxation relaxation = new LagrangianRelaxation(problem, pools, root);
    BranchingRule branching = new BranchingRule(snapshot);
    int settled = 0;
    for (int round = 0; round < QUICK_ROUNDS && settled < ROUNDS_OF_PATIENCE; round++) {
      if (budget.outOfTime()) {
        break;
      }
      double sum = relaxation.solveHeuristically(random, budget);
      repair(relaxation.routes(), budget);
      if (sum > bestGain + DrRobust.TOLERANCE) {
        takeSubgradientSteps(relaxation, branching, 0.5 + random.nextDouble(), budget);
      }
      settled = sum > bestGain + 1000 * DrRobust.TOLERANCE ? 0 : settled + 1;
    }
    open.add(
        new Branch(
            root.restrictions(),
            LagrangianRelaxation.copy(relaxation.multipliers),
            root.upperBound()));
  }

  /**
   * Returns a gain that no plan exceeds, after as many branches as the budget has nodes. A later
   * call goes on from there.
   */
  double tighten(Budget budget) {
    stopped = false;
    bestGain = problem.gain(search.best());
    long pricesOfBranch =
        (long) pools.size()
            * snapshot.network().stations().stream().mapToInt(s -> s.capacity() + 1).sum();
    for (long nodes = 0; nodes < budget.nodes() && !open.isEmpty() && !stopped; nodes++) {
      explore(open.remove(), budget);
      explored++;
      stopped |= open.size() * pricesOfBranch > MOST_PRICES_HELD;
    }
    double mostInOpen = open.isEmpty() ? bestGain : open.element().upperBound();
    double bound = Math.max(bestGain, Math.max(mostInOpen, mostInClosedBranches));
    LOG.log(
        DEBUG,
        () ->
            "%d branches explored, %d open: best gain %.4f, bound %.4f"
                .formatted(explored, open.size(), bestGain, bound));
    return bound;
  }

  private void explore(Branch start, Budget budget) {
    Branch branch = start;
    LagrangianRelaxation relaxation = new LagrangianRelaxation(problem, pools, branch);
    BranchingRule branching = new BranchingRule(snapshot);
    double stepSize = FIRST_STEP_SIZE;
    double gapToBeat = Double.POSITIVE_INFINITY;
    int roundsWithoutProgress = 0;
    double lowest = Double.POSITIVE_INFINITY;
    boolean agreed = false;
    while (!isClosed(branch) && stepSize >= LEAST_STEP_SIZE && !agreed) {
      OptionalDouble bound = relaxation.solveExactly(budget);
      if (bound.isEmpty()) {
        stopped = true;
        open.add(branch);
        return;
      }
      if (bound.getAsDouble() < lowest) {
        lowest = bound.getAsDouble();
        double upperBound = Math.min(lowest, branch.upperBound());
        branch =
            new Branch(
                branch.restrictions(),
                LagrangianRelaxation.copy(relaxation.multipliers),
                upperBound);
      }
      updateIncumbent(relaxation.routes());
      if (lowest - bestGain < gapToBeat) {
        gapToBeat = (1 - PROGRESS) * (lowest - bestGain);
        roundsWithoutProgress = 0;
      } else if (++roundsWithoutProgress == ROUNDS_OF_PATIENCE) {
        roundsWithoutProgress = 0;
        stepSize /= 2;
        repair(relaxation.routes(), budget);
      }
      agreed = !isClosed(branch) && !takeSubgradientSteps(relaxation, branching, stepSize, budget);
    }
    List<Branch.Restriction> parts =
        isClosed(branch) ? List.of() : branching.split(relaxation, agreed);
    if (parts.isEmpty()) {
      mostInClosedBranches = Math.max(mostInClosedBranches, branch.upperBound());
    }
    parts.stream().map(branch::narrowed).forEach(open::add);
  }

  /**
   * Uses Polyak's step size, aimed at the incumbent's gain. Returns false if the subgradient was
   * zero from the start.
   */
  private boolean takeSubgradientSteps(
      LagrangianRelaxation relaxation, BranchingRule branching, double stepSize, Budget budget) {
    double total = relaxation.solveOverPools();
    for (int step = 0; step < STEPS_PER_ROUND && !budget.outOfTime(); step++) {
      branching.observe(relaxation);
      if (!relaxation.subgradientStep(stepSize * (total - bestGain))) {
        return step > 0;
      }
      total = relaxation.solveOverPools();
      if (total <= bestGain + DrRobust.TOLERANCE / 4) {
        break;
      }
    }
    return true;
  }

  private boolean isClosed(Branch branch) {
    return branch.upperBound() <= bestGain + DrRobust.TOLERANCE / 2;
  }

  private void updateIncumbent(List<List<Stop>> routes) {
    if (isLegal(routes) && problem.gain(routes) > bestGain) {
      search.consider(routes);
      bestGain = problem.gain(search.best());
    }
  }

  /**
   * A primal heuristic: drops the routes that conflict with earlier ones, and reroutes the trucks.
   */
  private void repair(List<List<Stop>> routes, Budget budget) {
    List<List<Stop>> legal = new ArrayList<>(Plan.idle(snapshot).routes());
    for (int truck = 0; truck < routes.size(); truck++) {
      legal.set(truck, routes.get(truck));
      if (!isLegal(legal)) {
        legal.set(truck, List.of());
      }
    }
    search.polish(legal, budget);
    bestGain = problem.gain(search.best());
  }

  private boolean isLegal(List<List<Stop>> routes) {
    return PlanValidator.violations(snapshot, Plan.of(routes)).isEmpty();
  }
}
