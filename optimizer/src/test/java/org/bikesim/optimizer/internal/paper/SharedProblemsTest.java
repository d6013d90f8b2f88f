package org.bikesim.optimizer.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.internal.backend.ChocoSolver;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.optimizer.internal.problem.ProblemFile;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.optimizer.internal.satisficing.Score;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.SharedData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems cut from Hubway, whose optima were proven elsewhere. */
class SharedProblemsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void bothSolversProveTheKnownOptimumInBothFormulations(int number) throws IOException {
    String name = "small-" + number + ".json";
    Problem problem = ProblemFile.read(SharedData.path("epochs/" + name));
    JsonNode known =
        new ObjectMapper().readTree(SharedData.path("epochs/expected.json").toFile()).get(name);
    List<DemandCdf> demand = DrRobust.learn(problem.demand());
    for (Solver solver : BuiltInSolvers.all()) {
      PolicyOptions options = PolicyOptions.defaults().withSolver(solver);
      for (Alpha alpha : Alpha.values()) {
        double optimum =
            known.get(alpha == Alpha.BINARY ? "logLikelihood" : "relaxedLogLikelihood").asDouble();
        int shortfall = known.get("shortfall").asInt();
        Plan routes = DrRobust.of(problem.snapshot(), demand, alpha, options).prove();
        assertProves(problem, alpha, routes, shortfall, optimum);
        // Choco has to try every supply to relax α. AgreementTest covers that on smaller problems.
        if (alpha == Alpha.BINARY || solver.handlesContinuous()) {
          Plan paper = PaperPlanner.plan(problem.snapshot(), demand, alpha, options);
          assertProves(problem, alpha, paper, shortfall, optimum);
        }
      }
    }
  }

  private static void assertProves(
      Problem problem, Alpha alpha, Plan plan, int shortfall, double optimum) {
    Score score = Score.of(problem.snapshot(), DrRobust.learn(problem.demand()), plan.routes());
    PlanReport report = plan.report().orElseThrow();
    assertThat(PlanValidator.violations(problem.snapshot(), plan)).isEmpty();
    assertThat(score.shortfall()).isEqualTo(shortfall);
    assertThat(score.objective(alpha)).isCloseTo(optimum, within(1e-6));
    assertThat(report.bound().orElseThrow()).isCloseTo(optimum, within(1e-5));
    assertThat(report.provenOptimal()).isTrue();
    assertThat(report.solverFailures()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hubway-r3-1.json", "hubway-r4-1.json"})
  void chocoGivesAValidPlanForAllOfHubwayUnderALimit(String name) {
    Problem problem = ProblemFile.read(SharedData.path("epochs/" + name));
    List<DemandCdf> demand = DrRobust.learn(problem.demand());
    Score idle = Score.of(problem.snapshot(), demand, List.of());
    PolicyOptions options =
        PolicyOptions.defaults()
            .withSolver(new ChocoSolver())
            .withTimeLimit(Duration.ofSeconds(10));
    for (Alpha alpha : Alpha.values()) {
      Plan plan = DrRobust.of(problem.snapshot(), demand, alpha, options).plan();
      PlanReport report = plan.report().orElseThrow();
      assertThat(PlanValidator.violations(problem.snapshot(), plan)).isEmpty();
      assertThat(report.solverFailures()).isEmpty();
      assertThat(report.objective()).isGreaterThan(idle.objective(alpha));
    }
  }
}
