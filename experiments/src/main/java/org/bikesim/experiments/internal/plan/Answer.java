package org.bikesim.experiments.internal.plan;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.satisficing.Score;
import org.bikesim.scenarios.BadInputException;

/**
 * A legal plan, and how good it is.
 *
 * @param quality nothing for jobs on arrival, which have no tick to be measured over
 */
public record Answer(
    Question question,
    String policy,
    List<List<Stop>> routes,
    Optional<Quality> quality,
    List<String> solverFailures,
    Duration time) {

  /**
   * How good a tick's plan is.
   *
   * @param report the policy's own account; for a policy that gives none, the log-likelihood
   * @param score the paper's measures, whatever the policy aims at
   */
  public record Quality(PlanReport report, Score score) {}

  /** Times the planner of a tick and checks its plan. */
  public static Answer of(Question question, PolicyProvider policy, Supplier<Plan> planner) {
    long started = System.nanoTime();
    Plan plan = legalPlan(question.snapshot(), policy, planner);
    Duration time = Duration.ofNanos(System.nanoTime() - started);
    Score score = Score.of(question.snapshot(), question.demand(), plan.routes());
    PlanReport report = plan.report().orElseGet(() -> reportOf(score));
    return new Answer(
        question,
        policy.name(),
        plan.routes(),
        Optional.of(new Quality(report, score)),
        report.solverFailures(),
        time);
  }

  static Plan legalPlan(Snapshot snapshot, PolicyProvider policy, Supplier<Plan> planner) {
    FaultBarrier barrier = FaultBarrier.policy(policy);
    Plan plan = barrier.ask("", planner);
    List<String> violations = PlanValidator.violations(snapshot, plan);
    if (!violations.isEmpty()) {
      String fault = barrier.title() + " made an illegal plan: " + String.join("; ", violations);
      throw barrier.builtIn() ? new IllegalStateException(fault) : new BadInputException(fault);
    }
    return plan;
  }

  boolean onArrival() {
    return quality.isEmpty();
  }

  private static PlanReport reportOf(Score score) {
    return new PlanReport(
        "log-likelihood",
        score.logLikelihood(),
        OptionalDouble.of(0),
        false,
        score.shortfall(),
        List.of(),
        List.of());
  }
}
