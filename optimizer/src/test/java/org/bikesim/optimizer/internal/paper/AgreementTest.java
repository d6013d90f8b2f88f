package org.bikesim.optimizer.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.internal.paper.BruteForce.Optimum;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.optimizer.internal.satisficing.Score;
import org.bikesim.optimizer.solver.Solver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Brute force, both formulations and both solvers, on the same random problems. */
class AgreementTest {
  private static final int SEEDS = Integer.getInteger("bikesim.seeds", 200);

  @ParameterizedTest
  @EnumSource(Alpha.class)
  void everyWayOfSolvingFindsAndProvesTheSameOptimum(Alpha alpha) {
    Set<String> met = new TreeSet<>();
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Tiny.problem(seed);
      Snapshot snapshot = problem.snapshot();
      List<DemandCdf> demand = DrRobust.learn(problem.demand());
      Optimum best = BruteForce.optimum(problem, alpha);
      for (Solver solver : BuiltInSolvers.all()) {
        PolicyOptions options = PolicyOptions.defaults().withSolver(solver);
        String label = "seed " + seed + ", " + solver.name() + ", ";
        Plan quick = DrRobust.of(snapshot, demand, alpha, options).plan();
        assertTruthful(problem, alpha, quick, best, label + "routes without a proof");
        Plan routes = DrRobust.of(snapshot, demand, alpha, options).prove();
        assertProven(problem, alpha, routes, best, label + "routes");
        Plan paper = PaperPlanner.plan(snapshot, demand, alpha, options);
        assertProven(problem, alpha, paper, best, label + "paper");
        met.addAll(features(snapshot, routes, best));
      }
    }
    assertThat(met)
        .containsExactly(
            "forced slack",
            "no trucks",
            "repeat visit",
            "shared station",
            "unreachable station",
            "waypoint");
  }

  private static void assertProven(
      Problem problem, Alpha alpha, Plan plan, Optimum best, String label) {
    assertTruthful(problem, alpha, plan, best, label);
    assertThat(plan.report().orElseThrow().provenOptimal()).as(label).isTrue();
  }

  private static void assertTruthful(
      Problem problem, Alpha alpha, Plan plan, Optimum best, String label) {
    PlanReport report = plan.report().orElseThrow();
    Score score = Score.of(problem.snapshot(), DrRobust.learn(problem.demand()), plan.routes());
    double bound = report.bound().orElseThrow();
    assertThat(PlanValidator.violations(problem.snapshot(), plan)).as(label).isEmpty();
    assertThat(report.solverFailures()).as(label).isEmpty();
    assertThat(report.shortfall()).as(label).isEqualTo(score.shortfall());
    assertThat(report.objective()).as(label).isCloseTo(score.objective(alpha), within(1e-9));
    assertThat(bound).as(label).isGreaterThanOrEqualTo(best.logLikelihood() - 1e-6);
    if (report.provenOptimal()) {
      assertThat(score.shortfall()).as(label).isEqualTo(best.shortfall());
      assertThat(report.objective()).as(label).isCloseTo(best.logLikelihood(), within(1e-6));
      assertThat(bound).as(label).isCloseTo(best.logLikelihood(), within(1e-5));
    }
  }

  /** Names the awkward cases that this problem and its optimal plan hold. */
  private static List<String> features(Snapshot snapshot, Plan plan, Optimum best) {
    List<String> features = new ArrayList<>();
    List<Integer> visited = new ArrayList<>();
    for (List<Stop> route : plan.routes()) {
      List<Integer> worked =
          route.stream().filter(s -> s.change() != 0).map(Stop::station).toList();
      note(features, "waypoint", worked.size() < route.size());
      note(features, "repeat visit", Set.copyOf(worked).size() < worked.size());
      note(features, "shared station", worked.stream().anyMatch(visited::contains));
      visited.addAll(worked);
    }
    note(features, "forced slack", best.shortfall() > 0);
    note(features, "no trucks", snapshot.trucks().isEmpty());
    note(
        features,
        "unreachable station",
        IntStream.range(0, snapshot.network().size())
            .anyMatch(s -> snapshot.driveSeconds(0, s) > 3600));
    return features;
  }

  private static void note(List<String> features, String name, boolean present) {
    if (present) {
      features.add(name);
    }
  }
}
