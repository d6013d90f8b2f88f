package org.bikesim.optimizer.internal.backend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.optimizer.internal.BuiltInSolvers;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.LinearModel.Constraint;
import org.bikesim.optimizer.solver.LinearModel.Term;
import org.bikesim.optimizer.solver.LinearModel.Variable;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solution.Status;
import org.bikesim.optimizer.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolverContractTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  static List<Solver> solvers() {
    return BuiltInSolvers.all();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void agreesWithEnumerationAndIsTruthfulAtAnyBudget(Solver solver) {
    Set<Status> seen = EnumSet.noneOf(Status.class);
    for (int seed = 0; seed < 600; seed++) {
      LinearModel model = randomModel(new Random(seed));
      double best = enumerate(model, new ArrayList<>());
      for (long nodes : new long[] {0, 2, Long.MAX_VALUE}) {
        Solution solution = solver.solve(model, Budget.unlimited().withNodes(nodes));
        seen.add(solution.status());
        assertThat(solution.bound()).as("seed %d", seed).isGreaterThanOrEqualTo(best - 1e-9);
        if (nodes == Long.MAX_VALUE) {
          assertThat(solution.status()).as("seed %d", seed).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        }
        switch (solution.status()) {
          case OPTIMAL ->
              assertThat(value(model, solution.values())).isFinite().isCloseTo(best, within(1e-6));
          case FEASIBLE -> assertThat(value(model, solution.values())).isFinite();
          case INFEASIBLE -> assertThat(best).as("seed %d", seed).isEqualTo(NONE);
          case STOPPED -> assertThat(solution.values()).isEmpty();
        }
      }
    }
    assertThat(seen).contains(Status.OPTIMAL, Status.INFEASIBLE, Status.STOPPED);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void keepsAValidStartAndIgnoresAnInvalidOne(Solver solver) {
    LinearModel model = knapsack(30);
    Budget nothing = Budget.unlimited().withNodes(0);
    model.startFrom(Collections.nCopies(30, 0.0));
    assertThat(solver.solve(model, nothing).status()).isEqualTo(Status.FEASIBLE);
    assertThat(solver.solve(model, nothing).values()).isEqualTo(model.start());
    model.startFrom(Collections.nCopies(30, 1.0));
    assertThat(solver.solve(model, nothing).status()).isEqualTo(Status.STOPPED);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void stopsAtItsDeadlineOnAModelTooHardToFinish(Solver solver) {
    LinearModel model = knapsack(80);
    model.startFrom(Collections.nCopies(80, 0.0));
    Solution solution = solver.solve(model, Budget.unlimited().endingIn(Duration.ofMillis(100)));
    assertThat(solution.status()).isEqualTo(Status.FEASIBLE);
    assertThat(solution.bound()).isGreaterThan(value(model, solution.values()));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void givesTheSameAnswerOnEveryThread(Solver solver) {
    LinearModel model = knapsack(40);
    assertThat(
            IntStream.range(0, 8)
                .parallel()
                .mapToObj(run -> solver.solve(model, Budget.unlimited().withNodes(100)))
                .distinct())
        .hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void solvesAModelWithNoVariables(Solver solver) {
    assertThat(solver.solve(new LinearModel(), Budget.unlimited()))
        .isEqualTo(new Solution(Status.OPTIMAL, List.of(), 0));
  }

  @Test
  void onlyOjAlgoClaimsAnOptimumWithContinuousVariables() {
    LinearModel model = new LinearModel();
    int x = model.add(new Variable("x", 0, 5, true, 3));
    int y = model.add(new Variable("y", 0, 5, false, 1));
    model.add(new Constraint("room", List.of(new Term(x, 2), new Term(y, 1)), NONE, 3.5));
    Solution exact = new OjAlgoSolver().solve(model, Budget.unlimited());
    assertThat(exact.status()).isEqualTo(Status.OPTIMAL);
    assertThat(value(model, exact.values())).isCloseTo(4.5, within(1e-9));
    Solution whole = new ChocoSolver().solve(model, Budget.unlimited());
    assertThat(whole.status()).isEqualTo(Status.FEASIBLE);
    assertThat(whole.values()).containsExactly(1.0, 1.0);
    assertThat(whole.bound()).isGreaterThanOrEqualTo(4.5);
  }

  @Test
  void aCertificateHoldsWhateverPricesTheLpReturns() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      LinearModel model = randomModel(random);
      double best = enumerate(model, new ArrayList<>());
      MixedIntegerProgram program = new MixedIntegerProgram(model);
      double[] duals = random.doubles(program.rows.length, -2, 2).toArray();
      assertThat(new DualBound(program, program.objective, duals, program.ranges()).bound())
          .isGreaterThanOrEqualTo(best - 1e-9);
      assertThat(best > NONE && DualBound.provesInfeasible(program, duals, program.ranges()))
          .isFalse();
    }
  }

  /** Even weights and an odd limit: no bound closes until nearly every item is decided. */
  private static LinearModel knapsack(int items) {
    LinearModel model = new LinearModel();
    List<Term> terms = new ArrayList<>();
    for (int j = 0; j < items; j++) {
      terms.add(new Term(model.add(new Variable("x" + j, 0, 1, true, 1000 + j)), 2 * (1000 + j)));
    }
    model.add(new Constraint("weight", terms, NONE, 1020 * items + 1));
    return model;
  }

  private static LinearModel randomModel(Random random) {
    LinearModel model = new LinearModel();
    List<Term> choice = new ArrayList<>();
    for (int j = random.nextInt(4); j > 0; j--) {
      choice.add(new Term(model.add(new Variable("b", 0, 1, true, random.nextGaussian())), 1));
    }
    model.add(new Constraint("choice", choice, random.nextInt(3) == 0 ? 1 : NONE, 1));
    for (int j = 1 + random.nextInt(4); j > 0; j--) {
      int lower = random.nextInt(4) - 2;
      double worth = random.nextInt(4) == 0 ? 0 : random.nextGaussian();
      model.add(new Variable("n", lower, lower + random.nextInt(5), true, worth));
    }
    for (int i = random.nextInt(5); i > 0; i--) {
      List<Term> terms = new ArrayList<>();
      for (int k = 2 + random.nextInt(5); k > 0; k--) {
        terms.add(new Term(random.nextInt(model.variables().size()), random.nextInt(-6, 7) / 2.0));
      }
      double limit = random.nextInt(-4, 5) / 2.0;
      double[] spans = {0, 2, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
      double span = spans[random.nextInt(spans.length)];
      model.add(
          random.nextBoolean()
              ? new Constraint("row", terms, limit - span, limit)
              : new Constraint("row", terms, limit, limit + span));
    }
    return model;
  }

  private static double enumerate(LinearModel model, List<Double> values) {
    if (values.size() == model.variables().size()) {
      return value(model, values);
    }
    Variable next = model.variables().get(values.size());
    double best = NONE;
    for (double value = next.lower(); value <= next.upper(); value++) {
      values.add(value);
      best = Math.max(best, enumerate(model, values));
      values.remove(values.size() - 1);
    }
    return best;
  }

  private static double value(LinearModel model, List<Double> values) {
    for (Constraint row : model.constraints()) {
      double sum = 0;
      for (Term term : row.terms()) {
        sum += term.coefficient() * values.get(term.variable());
      }
      if (sum < row.lower() - 1e-6 || sum > row.upper() + 1e-6) {
        return NONE;
      }
    }
    return IntStream.range(0, values.size())
        .mapToDouble(j -> model.variables().get(j).objective() * values.get(j))
        .sum();
  }
}
