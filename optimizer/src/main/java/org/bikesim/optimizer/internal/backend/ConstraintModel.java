package org.bikesim.optimizer.internal.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.search.strategy.selectors.variables.InputOrder;
import org.chocosolver.solver.variables.IntVar;

/**
 * A program as a Choco model. Binary variables of which at most one is 1, such as a truck's routes
 * or a station's demand levels, become a single variable, on which propagation is much stronger.
 */
final class ConstraintModel {
  private final Model model = new Model(SettingsBuilder.prod());
  private final Program program;
  private final List<Decision> decisions = new ArrayList<>();
  private final Map<Integer, Decision> decisionOf = new HashMap<>();
  private final SumPropagator negatedObjective;

  /**
   * Builds the model.
   *
   * @param box whole ranges, none of them empty
   * @param incumbent what every further solution must beat
   */
  ConstraintModel(Program program, Box box, Incumbent incumbent) {
    this.program = program;
    List<Row> sums = new ArrayList<>();
    for (Row row : program.rows) {
      if (program.isChoice(row)
          && Arrays.stream(row.variables).noneMatch(decisionOf::containsKey)) {
        addChoice(row, box);
      } else if (row.variables.length > 0) {
        sums.add(row);
      }
    }
    for (int j = 0; j < program.size; j++) {
      if (!decisionOf.containsKey(j)) {
        IntVar variable = model.intVar((int) box.lower[j], (int) box.upper[j], true);
        add(new Decision(variable, new int[] {j}, false));
      }
    }
    for (Row row : sums) {
      if (row.most(box) > row.upper) {
        post(row.variables, row.coefficients, 1, () -> row.upper + Row.TOLERANCE);
      }
      if (row.least(box) < row.lower) {
        post(row.variables, row.coefficients, -1, () -> Row.TOLERANCE - row.lower);
      }
    }
    // It watches every decision, so that a new cutoff applies from the next branch on.
    int[] all = IntStream.range(0, program.size).toArray();
    negatedObjective = post(all, program.objective, -1, () -> -incumbent.cutoff());
    branchInModelOrder();
  }

  private void addChoice(Row row, Box box) {
    int none = row.variables.length;
    boolean mayBeNone = row.lower <= 0 && row.least(box) == 0;
    int[] values =
        IntStream.rangeClosed(0, none)
            .filter(value -> value == none ? mayBeNone : box.upper[row.variables[value]] == 1)
            .toArray();
    add(new Decision(model.intVar(values), row.variables, true));
  }

  private void add(Decision decision) {
    decisions.add(decision);
    for (int j : decision.members) {
      decisionOf.put(j, decision);
    }
  }

  private SumPropagator post(
      int[] variables, double[] coefficients, int sign, DoubleSupplier limit) {
    Map<Decision, double[]> weights = new LinkedHashMap<>();
    for (int k = 0; k < variables.length; k++) {
      Decision decision = Objects.requireNonNull(decisionOf.get(variables[k]));
      double[] table = weights.computeIfAbsent(decision, d -> new double[d.members.length + 1]);
      table[Arrays.binarySearch(decision.members, variables[k])] = sign * coefficients[k];
    }
    SumPropagator sum =
        new SumPropagator(
            List.copyOf(weights.keySet()), weights.values().toArray(double[][]::new), limit);
    new Constraint("sum", sum).post();
    return sum;
  }

  private void branchInModelOrder() {
    decisions.sort(Comparator.comparingInt(decision -> decision.members[0]));
    Map<Integer, Decision> byId = new HashMap<>();
    decisions.forEach(decision -> byId.put(decision.variable.getId(), decision));
    search()
        .setSearch(
            Search.intVarSearch(
                new InputOrder<>(model),
                variable ->
                    Objects.requireNonNull(byId.get(variable.getId())).bestValue(program.objective),
                decisions.stream().map(decision -> decision.variable).toArray(IntVar[]::new)));
  }

  org.chocosolver.solver.Solver search() {
    return model.getSolver();
  }

  /** Returns the greatest objective that the present domains allow. */
  double bound() {
    return -negatedObjective.least();
  }

  /** Returns the solution at which the search stands. */
  double[] values() {
    double[] values = new double[program.size];
    decisions.forEach(decision -> decision.copyTo(values));
    return values;
  }
}
