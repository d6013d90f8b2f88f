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
  private final MixedIntegerProgram program;
  private final List<ChocoVariable> chocoVariables = new ArrayList<>();
  private final Map<Integer, ChocoVariable> chocoVariableOf = new HashMap<>();
  private final SumPropagator negatedObjective;

  /**
   * Builds the model.
   *
   * @param box whole ranges, none of them empty
   * @param incumbent what every further solution must beat
   */
  ConstraintModel(MixedIntegerProgram program, VariableBounds box, Incumbent incumbent) {
    this.program = program;
    List<SparseRow> sums = new ArrayList<>();
    for (SparseRow row : program.rows) {
      if (program.isChoice(row)
          && Arrays.stream(row.variables).noneMatch(chocoVariableOf::containsKey)) {
        addChoice(row, box);
      } else if (row.variables.length > 0) {
        sums.add(row);
      }
    }
    for (int j = 0; j < program.size; j++) {
      if (!chocoVariableOf.containsKey(j)) {
        IntVar variable = model.intVar((int) box.lower[j], (int) box.upper[j], true);
        add(new ChocoVariable(variable, new int[] {j}, false));
      }
    }
    for (SparseRow row : sums) {
      if (row.most(box) > row.upper) {
        post(row.variables, row.coefficients, 1, () -> row.upper + SparseRow.TOLERANCE);
      }
      if (row.least(box) < row.lower) {
        post(row.variables, row.coefficients, -1, () -> SparseRow.TOLERANCE - row.lower);
      }
    }
    // It watches every variable, so that a new cutoff applies from the next branch on.
    int[] all = IntStream.range(0, program.size).toArray();
    negatedObjective = post(all, program.objective, -1, () -> -incumbent.cutoff());
    branchInModelOrder();
  }

  private void addChoice(SparseRow row, VariableBounds box) {
    int none = row.variables.length;
    boolean mayBeNone = row.lower <= 0 && row.least(box) == 0;
    int[] values =
        IntStream.rangeClosed(0, none)
            .filter(value -> value == none ? mayBeNone : box.upper[row.variables[value]] == 1)
            .toArray();
    add(new ChocoVariable(model.intVar(values), row.variables, true));
  }

  private void add(ChocoVariable chocoVariable) {
    chocoVariables.add(chocoVariable);
    for (int j : chocoVariable.members) {
      chocoVariableOf.put(j, chocoVariable);
    }
  }

  private SumPropagator post(
      int[] variables, double[] coefficients, int sign, DoubleSupplier limit) {
    Map<ChocoVariable, double[]> weights = new LinkedHashMap<>();
    for (int k = 0; k < variables.length; k++) {
      ChocoVariable chocoVariable = Objects.requireNonNull(chocoVariableOf.get(variables[k]));
      double[] table =
          weights.computeIfAbsent(chocoVariable, d -> new double[d.members.length + 1]);
      table[Arrays.binarySearch(chocoVariable.members, variables[k])] = sign * coefficients[k];
    }
    SumPropagator sum =
        new SumPropagator(
            List.copyOf(weights.keySet()), weights.values().toArray(double[][]::new), limit);
    new Constraint("sum", sum).post();
    return sum;
  }

  private void branchInModelOrder() {
    chocoVariables.sort(Comparator.comparingInt(chocoVariable -> chocoVariable.members[0]));
    Map<Integer, ChocoVariable> byId = new HashMap<>();
    chocoVariables.forEach(
        chocoVariable -> byId.put(chocoVariable.variable.getId(), chocoVariable));
    search()
        .setSearch(
            Search.intVarSearch(
                new InputOrder<>(model),
                variable ->
                    Objects.requireNonNull(byId.get(variable.getId())).bestValue(program.objective),
                chocoVariables.stream()
                    .map(chocoVariable -> chocoVariable.variable)
                    .toArray(IntVar[]::new)));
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
    chocoVariables.forEach(chocoVariable -> chocoVariable.copyTo(values));
    return values;
  }
}
