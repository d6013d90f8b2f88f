package org.bikesim.optimizer.internal.backend;

import java.util.Arrays;
import java.util.List;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.LinearModel.Variable;

/** A {@link LinearModel} as arrays. Every solution from a library is checked against it. */
final class MixedIntegerProgram {
  final int size;
  final double[] objective;
  final boolean[] integer;
  final SparseRow[] rows;
  private final VariableBounds ranges;

  MixedIntegerProgram(LinearModel model) {
    List<Variable> variables = model.variables();
    size = variables.size();
    objective = new double[size];
    integer = new boolean[size];
    ranges = new VariableBounds(new double[size], new double[size]);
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
    rows = model.constraints().stream().map(SparseRow::new).toArray(SparseRow[]::new);
  }

  @Override
  public String toString() {
    return size + " variables and " + rows.length + " rows";
  }

  /** Returns a fresh copy of the variables' ranges. */
  VariableBounds ranges() {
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
    for (SparseRow row : rows) {
      if (!row.admits(values)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a row lets at most one of several binary variables be 1. */
  boolean isChoice(SparseRow row) {
    return row.upper == 1
        && row.variables.length > 1
        && Arrays.stream(row.coefficients).allMatch(coefficient -> coefficient == 1)
        && Arrays.stream(row.variables)
            .allMatch(j -> integer[j] && ranges.lower[j] >= 0 && ranges.upper[j] <= 1);
  }
}
