package org.bikesim.optimizer.internal.backend;

import java.util.Arrays;
import java.util.List;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.LinearModel.Variable;

/** A {@link LinearModel} as arrays, and the judge of every solution that a library offers. */
final class Program {
  final int size;
  final double[] objective;
  final boolean[] integer;
  final Row[] rows;
  private final Box ranges;

  Program(LinearModel model) {
    List<Variable> variables = model.variables();
    size = variables.size();
    objective = new double[size];
    integer = new boolean[size];
    ranges = new Box(new double[size], new double[size]);
    for (int j = 0; j < size; j++) {
      Variable variable = variables.get(j);
      if (!Double.isFinite(variable.lower() + variable.upper() + variable.objective())) {
        throw new IllegalArgumentException("Variable " + variable.name() + " is not finite.");
      }
      objective[j] = variable.objective();
      integer[j] = variable.integer();
      ranges.lower[j] = integer[j] ? Math.ceil(variable.lower()) : variable.lower();
      ranges.upper[j] = integer[j] ? Math.floor(variable.upper()) : variable.upper();
    }
    rows = model.constraints().stream().map(Row::new).toArray(Row[]::new);
  }

  /** Returns a fresh copy of the variables' ranges. */
  Box ranges() {
    return ranges.copy();
  }

  double value(double[] values) {
    double sum = 0;
    for (int j = 0; j < size; j++) {
      sum += objective[j] * values[j];
    }
    return sum;
  }

  /** Returns the values moved into their ranges, and rounded where they must be whole. */
  double[] rounded(double[] values) {
    double[] rounded = new double[size];
    for (int j = 0; j < size; j++) {
      double value = integer[j] ? (double) Math.round(values[j]) : values[j];
      rounded[j] = Math.max(ranges.lower[j], Math.min(ranges.upper[j], value));
    }
    return rounded;
  }

  boolean meetsRows(double[] values) {
    for (Row row : rows) {
      if (!row.admits(values)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a row lets at most one of several binary variables be 1. */
  boolean isChoice(Row row) {
    return row.upper == 1
        && row.variables.length > 1
        && Arrays.stream(row.coefficients).allMatch(coefficient -> coefficient == 1)
        && Arrays.stream(row.variables)
            .allMatch(j -> integer[j] && ranges.lower[j] >= 0 && ranges.upper[j] <= 1);
  }
}
