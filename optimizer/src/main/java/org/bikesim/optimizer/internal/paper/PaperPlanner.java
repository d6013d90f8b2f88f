package org.bikesim.optimizer.internal.paper;

import static java.lang.System.Logger.Level.DEBUG;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.optimizer.internal.satisficing.Score;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solution.Status;
import org.bikesim.optimizer.solver.Solver;

/**
 * Solves Table 1, raising ρ by one until it is feasible. The solver gets no hint from the route
 * search, so each checks the other; the search's plan is only the fallback if the solver fails.
 */
public final class PaperPlanner {
  private static final System.Logger LOG = System.getLogger(PaperPlanner.class.getName());

  /** Some 20 stations with 3 trucks and 3 stops. Beyond it one LP alone takes seconds. */
  private static final long MAX_LEGS = 4000;

  private static final double TOLERANCE = 1e-6;

  private final Snapshot snapshot;
  private final List<DemandCdf> demand;
  private final Alpha alpha;
  private final Solver solver;
  private final Budget budget;
  private final Plan fallback;
  private final PlanReport fallbackReport;

  private PaperPlanner(
      Snapshot snapshot, List<DemandCdf> demand, Alpha alpha, PolicyOptions options) {
    this.snapshot = snapshot;
    this.demand = demand;
    this.alpha = alpha;
    solver = options.solver().orElseGet(BuiltInSolvers::defaultSolver);
    budget = options.timeLimit().map(Budget.unlimited()::endingIn).orElseGet(Budget::unlimited);
    Duration brief = budget.timeLeft().dividedBy(4).plusNanos(1);
    PolicyOptions forFallback = options.withSolver(BuiltInSolvers.defaultSolver());
    fallback = DrRobust.of(snapshot, demand, alpha, forFallback.withTimeLimit(brief)).plan();
    fallbackReport = fallback.report().orElseThrow();
  }

  /** Returns whether the problem is small enough to solve in this formulation. */
  public static boolean fits(Snapshot snapshot) {
    return TableOne.legs(snapshot) <= MAX_LEGS;
  }

  /** Refuses a problem that does not fit. */
  public static void checkSize(Snapshot snapshot) {
    TableOne.checkSize(
        snapshot,
        MAX_LEGS,
        "Use --formulation routes, which solves the same model at any size, or --export FILE.lp.");
  }

  /** Returns a plan with its report, having searched until a proof or the options' time limit. */
  public static Plan plan(
      Snapshot snapshot, List<DemandCdf> demand, Alpha alpha, PolicyOptions options) {
    checkSize(snapshot);
    PaperPlanner planner = new PaperPlanner(snapshot, demand, alpha, options);
    try {
      return planner.raiseSlackUntilFeasible();
    } catch (RuntimeException | LinkageError | StackOverflowError thrown) {
      return planner.failed("threw " + thrown);
    }
  }

  private Plan raiseSlackUntilFeasible() {
    for (int rho = slackLowerBound(); rho <= fallbackReport.shortfall(); rho++) {
      TableOne table =
          ValidInequalities.complete(
              new TableOne(snapshot, demand, alpha, rho, !solver.handlesContinuous()));
      Solution solution = solver.solve(table.model, budget);
      LOG.log(
          DEBUG,
          "Table 1 with a slack of {0}: {1} answered {2}",
          rho,
          solver.name(),
          solution.status());
      if (solution.status() != Status.INFEASIBLE) {
        return solution.values().isEmpty()
            ? failed("stopped with no plan")
            : check(table.routes(solution.values()), solution, rho);
      }
      if (budget.outOfTime()) {
        return failed("stopped with no plan");
      }
    }
    return failed("called the model infeasible, though a plan meets it");
  }

  /** Returns the slack that stays even if every stop drops a whole truckload where it is short. */
  private int slackLowerBound() {
    int idle = Score.of(snapshot, demand, List.of()).shortfall();
    int capacity = snapshot.trucks().stream().mapToInt(TruckState::capacity).sum();
    return Math.max(0, idle - capacity * snapshot.fleet().stops());
  }

  private Plan check(List<List<Stop>> routes, Solution solution, int rho) {
    Plan plan = Plan.of(routes);
    List<String> violations = PlanValidator.violations(snapshot, plan);
    if (!violations.isEmpty()) {
      return failed("chose routes that break " + violations.get(0));
    }
    Score score = Score.of(snapshot, demand, routes);
    if (score.shortfall() != rho) {
      return failed("was wrong about the least slack");
    }
    double objective = score.objective(alpha);
    boolean tied = rho == fallbackReport.shortfall();
    double known = tied ? Math.max(objective, fallbackReport.objective()) : objective;
    if (!(solution.bound() >= known - TOLERANCE)) {
      return failed("gave a bound that a plan exceeds");
    }
    if (objective < known - TOLERANCE) {
      return failed("stopped with a worse plan");
    }
    double ceiling = tied ? fallbackReport.bound().orElse(0) : 0;
    double bound = Math.max(objective, Math.min(ceiling, solution.bound()));
    boolean proven = solution.bound() <= objective + TOLERANCE;
    return plan.withReport(
        new PlanReport(
            fallbackReport.objectiveName(),
            objective,
            OptionalDouble.of(bound),
            proven,
            rho,
            List.of(),
            List.of()));
  }

  private Plan failed(String what) {
    List<String> failures = new ArrayList<>(fallbackReport.solverFailures());
    failures.add("Solver %s %s; the route search's plan is used".formatted(solver.name(), what));
    return fallback.withReport(
        new PlanReport(
            fallbackReport.objectiveName(),
            fallbackReport.objective(),
            fallbackReport.bound(),
            fallbackReport.provenOptimal(),
            fallbackReport.shortfall(),
            fallbackReport.stopGains(),
            failures));
  }
}
