package org.bikesim.optimizer.internal.satisficing;

import static java.lang.System.Logger.Level.DEBUG;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.internal.routing.FleetProblem;
import org.bikesim.optimizer.internal.routing.FleetSearch;
import org.bikesim.optimizer.internal.routing.Roads;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solver;

/** One DrROBUST decision (Ghosh, Koh and Jaillet 2019): generate routes, then solve the MILP. */
public final class DrRobust {
  private static final System.Logger LOG = System.getLogger(DrRobust.class.getName());

  /** Plans this close in log-likelihood count as equal. */
  static final double TOLERANCE = 1e-6;

  /** A solver that works in whole numbers may misjudge a plan by this much. */
  private static final double SOLVER_ROUNDING = 1e-3;

  private static final int SEARCHES_PER_TRUCK = 20;
  private static final int RESTARTS_BEFORE_PROOF = 4;
  private static final int MOST_SHAKES = 2000;

  /** A proof with this gap at half time will not finish, so the time goes to better plans. */
  private static final double HOPELESS_GAP = 0.15;

  private static final int MASTER_NODES = 30;

  // Up to these sizes a proof costs little more than the search, so every decision tries one.
  private static final int SMALL_STATIONS = 10;
  private static final int SMALL_TRUCKS = 3;
  private static final int SMALL_STOPS = 4;
  private static final int SMALL_PROOF_NODES = 10;

  /** The LP's cost grows steeply with its size, so a large fleet offers fewer routes a truck. */
  private static final int MASTER_ROUTES = 90;

  /** The rest of a time limit is left for scoring the plan. */
  private static final double SHARE_OF_TIME_LIMIT = 0.97;

  private final Snapshot snapshot;
  private final LikelihoodCurves values;
  private final FleetProblem problem;
  private final Solver solver;
  private final Budget budget;
  private final long seed;
  private final FleetSearch search;
  private final List<String> solverFailures = new ArrayList<>();

  DrRobust(
      Snapshot snapshot, Roads roads, List<DemandCdf> demand, Alpha alpha, PolicyOptions options) {
    this.snapshot = snapshot;
    budget =
        options
            .timeLimit()
            .map(limit -> Budget.unlimited().endingIn(share(limit, SHARE_OF_TIME_LIMIT)))
            .orElseGet(Budget::unlimited);
    values = new LikelihoodCurves(snapshot, demand, alpha);
    problem = new FleetProblem(snapshot, roads, values);
    solver = options.solver().orElseGet(BuiltInSolvers::defaultSolver);
    seed = options.seed();
    search = new FleetSearch(problem, seed);
  }

  /** Prepares a decision; the options' time limit runs from now. */
  public static DrRobust of(
      Snapshot snapshot, List<DemandCdf> demand, Alpha alpha, PolicyOptions options) {
    Roads roads = new Roads(snapshot.network(), snapshot.fleet().truckKmh());
    return new DrRobust(snapshot, roads, demand, alpha, options);
  }

  /** Returns each station's CDF, from its pickups as {@code [station][training day]}. */
  public static List<DemandCdf> learn(int[][] pickups) {
    return Arrays.stream(pickups).map(DemandCdf::new).toList();
  }

  /** Returns a good plan after a fixed amount of work. Its bound is true but may be loose. */
  public Plan plan() {
    double upperBound = searchAndSolve(budget);
    if (isSmall() && upperBound > problem.gain(search.best()) + TOLERANCE) {
      upperBound =
          new OptimalityProof(problem, search, upperBound)
              .tighten(budget.withNodes(SMALL_PROOF_NODES));
    }
    return report(upperBound);
  }

  private boolean isSmall() {
    int stops = snapshot.fleet().stops();
    return snapshot.network().size() <= SMALL_STATIONS
        && stops <= SMALL_STOPS
        && snapshot.trucks().size() <= SMALL_TRUCKS;
  }

  /** Searches until the plan meets a bound over all routes, or the time limit passes. */
  public Plan prove() {
    double upperBound = searchAndSolve(part(0.6));
    if (upperBound > problem.gain(search.best()) + TOLERANCE) {
      Budget restarting = part(0.15);
      for (int restart = 0; restart < RESTARTS_BEFORE_PROOF; restart++) {
        search.restart(SEARCHES_PER_TRUCK, restarting);
      }
      OptimalityProof proof = new OptimalityProof(problem, search, upperBound);
      proof.warmUp(new Random(seed), part(0.5));
      if (proof.tighten(part(0.4)) > problem.gain(search.best()) + HOPELESS_GAP) {
        Budget shaking = part(0.6);
        for (int shake = 0; shake < MOST_SHAKES && !shaking.outOfTime(); shake++) {
          search.shake(shaking);
        }
      }
      upperBound = proof.tighten(budget);
    }
    return report(upperBound);
  }

  /** Returns a gain that no plan exceeds. */
  private double searchAndSolve(Budget time) {
    search.improve(SEARCHES_PER_TRUCK, time.endingIn(share(time.timeLeft(), 0.7)));
    solveMaster(time);
    return StopCountBound.upperBound(problem);
  }

  private Budget part(double ofTimeLeft) {
    return budget.endingIn(share(budget.timeLeft(), ofTimeLeft));
  }

  private static Duration share(Duration whole, double share) {
    return Duration.ofMillis(
        (long) (1000 * share * whole.toSeconds() + share * whole.toMillisPart()));
  }

  private void solveMaster(Budget time) {
    List<List<List<Stop>>> candidates =
        IntStream.range(0, snapshot.trucks().size()).mapToObj(this::candidates).toList();
    if (candidates.stream().allMatch(List::isEmpty) || time.outOfTime()) {
      return;
    }
    MasterProblem master =
        new MasterProblem(snapshot, values, candidates, search.best(), solver.handlesContinuous());
    try {
      Solution solution = solver.solve(master.model(), time.withNodes(MASTER_NODES));
      if (!solution.values().isEmpty()) {
        accept(master.routes(solution.values()), solution.status(), time);
      } else if (solution.status() != Solution.Status.STOPPED || !time.outOfTime()) {
        fail("answered " + solution.status() + " without values, though it was given a solution");
      }
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      fail("threw " + thrown);
    }
  }

  private List<List<Stop>> candidates(int truck) {
    List<Stop> inBest = search.best().get(truck);
    return search.routesFound(truck).stream()
        .sorted(Comparator.comparing(route -> !route.equals(inBest)))
        .limit(Math.max(2, MASTER_ROUTES / snapshot.trucks().size()))
        .toList();
  }

  private void accept(List<List<Stop>> routes, Solution.Status status, Budget time) {
    List<String> violations = PlanValidator.violations(snapshot, Plan.of(routes));
    if (!violations.isEmpty()) {
      fail("chose routes that break " + violations.get(0));
      return;
    }
    double improvement = problem.gain(routes) - problem.gain(search.best());
    LOG.log(
        DEBUG,
        () ->
            "master problem: %s answered %s, %+.4f on the search's plan"
                .formatted(solver.name(), status, improvement));
    if (improvement > TOLERANCE) {
      search.polish(routes, time);
    } else if (improvement < -SOLVER_ROUNDING && status == Solution.Status.OPTIMAL) {
      fail("called a plan optimal that is worse than the one it was given");
    }
  }

  private void fail(String what) {
    LOG.log(DEBUG, () -> "master problem: " + solver.name() + " " + what);
    solverFailures.add("Solver " + solver.name() + " " + what + "; the search's best plan is used");
  }

  private Plan report(double upperBound) {
    List<List<Stop>> routes = search.best();
    Score score = Score.of(snapshot, values.demand, routes);
    double objective = score.objective(values.alpha);
    double gap = Math.max(0, upperBound - problem.gain(routes));
    FleetProblem unpriced =
        new FleetProblem(snapshot, problem.roads(), station -> values.logLikelihoods(station));
    double ceiling = objective - unpriced.gain(routes) + StopCountBound.upperBound(unpriced);
    LOG.log(
        DEBUG,
        () ->
            "plan for minute %d: objective %.4f, shortfall %d, %s"
                .formatted(
                    snapshot.minute(),
                    objective,
                    score.shortfall(),
                    gap <= TOLERANCE ? "proven optimal" : "not proven optimal"));
    return Plan.of(routes)
        .withReport(
            new PlanReport(
                values.alpha == Alpha.BINARY ? "log-likelihood" : "relaxed log-likelihood",
                objective,
                OptionalDouble.of(
                    Math.max(objective, Math.min(Math.min(0, ceiling), objective + gap))),
                gap <= TOLERANCE,
                score.shortfall(),
                unpriced.stopGains(routes),
                solverFailures));
  }
}
