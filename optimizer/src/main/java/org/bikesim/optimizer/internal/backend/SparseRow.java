package org.bikesim.optimizer.internal.backend;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.bikesim.optimizer.solver.LinearModel.Constraint;
import org.bikesim.optimizer.solver.LinearModel.Term;

/** A constraint as arrays, with each variable named once. */
final class SparseRow {
  /** How far a solution may pass a limit. */
  static final double TOLERANCE = 1e-6;

  final int[] variables;
  final double[] coefficients;
  final double lower;
  final double upper;

  SparseRow(Constraint constraint) {
    Map<Integer, Double> merged = new TreeMap<>();
    for (Term term : constraint.terms()) {
      merged.merge(term.variable(), term.coefficient(), Double::sum);
    }
    merged.values().removeIf(coefficient -> coefficient == 0);
    variables = new int[merged.size()];
    coefficients = new double[merged.size()];
    int k = 0;
    for (Map.Entry<Integer, Double> term : merged.entrySet()) {
      variables[k] = term.getKey();
      coefficients[k++] = term.getValue();
    }
    lower = constraint.lower();
    upper = constraint.upper();
    if (!Arrays.stream(coefficients).allMatch(Double::isFinite)
        || Double.isNaN(lower)
        || Double.isNaN(upper)) {
      throw new IllegalArgumentException("Constraint " + constraint.name() + " is not finite.");
    }
  }

  boolean admits(double[] values) {
    double sum = 0;
    for (int k = 0; k < variables.length; k++) {
      sum += coefficients[k] * values[variables[k]];
    }
    return sum >= lower - TOLERANCE && sum <= upper + TOLERANCE;
  }

  double least(VariableBounds box) {
    return extreme(box.lower, box.upper);
  }

  double most(VariableBounds box) {
    return extreme(box.upper, box.lower);
  }

  private double extreme(double[] wherePositive, double[] whereNegative) {
    double sum = 0;
    for (int k = 0; k < variables.length; k++) {
      sum += coefficients[k] * (coefficients[k] > 0 ? wherePositive : whereNegative)[variables[k]];
    }
    return sum;
  }
}
