package org.bikesim.optimizer.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DemandCdf;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solution.Status;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PaperPlannerTest {
  /** Station 1 is empty and always sees 5 pickups; the only bikes are the 3 at station 0. */
  private static final Snapshot THREE_BIKES = snapshot(3, 0);

  private static final List<DemandCdf> FIVE_WANTED = DrRobust.learn(new int[][] {{0}, {5}});
  private static final List<Stop> MOVE_ALL = List.of(new Stop(0, 3, 0), new Stop(1, 0, 3));

  private record Scripted(String name, Function<LinearModel, Solution> answer) implements Solver {
    @Override
    public Solution solve(LinearModel model, Budget budget) {
      return answer.apply(model);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  static Snapshot snapshot(int... bikes) {
    List<Station> stations =
        IntStream.range(0, bikes.length)
            .mapToObj(s -> new Station("s" + s, "", 0, 0.001 * s, 10))
            .toList();
    TruckState truck = new TruckState("t", 0, 10, 0, 0, 1800);
    return Snapshot.of(Network.of(stations), Fleet.defaults(), 0, bikes, List.of(truck));
  }

  private static Solution honest(LinearModel model) {
    return BuiltInSolvers.defaultSolver().solve(model, Budget.unlimited());
  }

  private static Plan planWith(Solver solver) {
    PolicyOptions options = PolicyOptions.defaults().withSolver(solver);
    return PaperPlanner.plan(THREE_BIKES, FIVE_WANTED, Alpha.BINARY, options);
  }

  @Test
  void raisesTheSlackByOneUntilTheModelIsFeasible() {
    List<Double> tried = new ArrayList<>();
    Plan plan =
        planWith(
            new Scripted(
                "watched",
                model -> {
                  model.constraints().stream()
                      .filter(row -> row.name().equals("c5"))
                      .forEach(row -> tried.add(row.upper()));
                  return honest(model);
                }));
    assertThat(tried).containsExactly(0.0, 1.0, 2.0);
    assertThat(plan.routes()).containsExactly(MOVE_ALL);
    assertThat(plan.report().orElseThrow().shortfall()).isEqualTo(2);
    assertThat(plan.report().orElseThrow().solverFailures()).isEmpty();
  }

  @Test
  void observationOneOverratesOneBikeWhereDemandIsNoneOrTwo() {
    List<DemandCdf> demand = DrRobust.learn(new int[][] {{0, 2}});
    PolicyOptions options = PolicyOptions.defaults();
    Plan binary = PaperPlanner.plan(snapshot(1), demand, Alpha.BINARY, options);
    Plan relaxed = PaperPlanner.plan(snapshot(1), demand, Alpha.RELAXED, options);
    assertThat(binary.report().orElseThrow().bound().orElseThrow()).isCloseTo(-0.693, within(1e-3));
    assertThat(relaxed.report().orElseThrow().objective()).isCloseTo(-0.347, within(1e-3));
  }

  static Stream<Solver> faultySolvers() {
    double none = Double.NEGATIVE_INFINITY;
    return Stream.of(
        new Scripted("denier", model -> new Solution(Status.INFEASIBLE, List.of(), none)),
        new Scripted("quitter", model -> new Solution(Status.STOPPED, List.of(), 0)),
        new Scripted("short", model -> new Solution(Status.OPTIMAL, List.of(1.0), 0)),
        new Scripted("idler", model -> allEqual(model, 0)),
        new Scripted("everywhere", model -> allEqual(model, 1)),
        new Scripted("low-bound", model -> withBound(honest(model), -1)),
        new Scripted(
            "thrower",
            model -> {
              throw new IllegalStateException("no licence");
            }));
  }

  private static Solution allEqual(LinearModel model, double value) {
    return new Solution(Status.OPTIMAL, Collections.nCopies(model.variables().size(), value), 0);
  }

  private static Solution withBound(Solution solution, double bound) {
    return new Solution(solution.status(), solution.values(), bound);
  }

  @ParameterizedTest
  @MethodSource("faultySolvers")
  void aFaultySolverIsNamedAndTheFleetStillWorks(Solver solver) {
    Plan plan = planWith(solver);
    assertThat(plan.routes()).containsExactly(MOVE_ALL);
    assertThat(plan.report().orElseThrow().solverFailures())
        .singleElement()
        .asString()
        .startsWith("Solver " + solver.name());
  }

  @Test
  void refusesALargeSystemAndPointsToRoutes() {
    assertThat(PaperPlanner.fits(snapshot(new int[36]))).isTrue();
    List<DemandCdf> demand = DrRobust.learn(new int[37][1]);
    assertThatThrownBy(
            () ->
                PaperPlanner.plan(
                    snapshot(new int[37]), demand, Alpha.BINARY, PolicyOptions.defaults()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("4,107", "4,000", "--formulation routes");
  }
}
