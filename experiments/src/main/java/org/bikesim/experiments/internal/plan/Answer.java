package org.bikesim.experiments.internal.plan;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.satisficing.Score;
import org.bikesim.scenarios.BadInputException;

/**
 * A legal plan, and how good it is.
 *
 * @param report the policy's own account; for a policy that gives none, the log-likelihood
 * @param score the paper's measures, whatever the policy aims at
 */
public record Answer(
    Question question,
    String policy,
    List<List<Stop>> routes,
    PlanReport report,
    Score score,
    Duration time) {

  /** Times the planner and checks its plan. */
  public static Answer of(Question question, PolicyProvider policy, Supplier<Plan> planner) {
    FaultBarrier barrier = FaultBarrier.policy(policy);
    long started = System.nanoTime();
    Plan plan = barrier.ask("", planner);
    Duration time = Duration.ofNanos(System.nanoTime() - started);
    List<String> violations = PlanValidator.violations(question.snapshot(), plan);
    if (!violations.isEmpty()) {
      String fault = barrier.title() + " made an illegal plan: " + String.join("; ", violations);
      throw barrier.builtIn() ? new IllegalStateException(fault) : new BadInputException(fault);
    }
    Score score = Score.of(question.snapshot(), question.demand(), plan.routes());
    PlanReport report = plan.report().orElseGet(() -> reportOf(score));
    return new Answer(question, policy.name(), plan.routes(), report, score, time);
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
