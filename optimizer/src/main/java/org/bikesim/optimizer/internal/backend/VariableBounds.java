package org.bikesim.optimizer.internal.backend;

/** A box: the range of every variable at one node of a search. */
final class VariableBounds {
  final double[] lower;
  final double[] upper;

  VariableBounds(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  VariableBounds copy() {
    return new VariableBounds(lower.clone(), upper.clone());
  }

  boolean isFixed(int variable) {
    return lower[variable] >= upper[variable];
  }

  /** Returns the greatest value that a linear function takes in the box. */
  double most(double[] slopes) {
    double sum = 0;
    for (int j = 0; j < slopes.length; j++) {
      sum += slopes[j] * (slopes[j] > 0 ? upper[j] : lower[j]);
    }
    return sum;
  }
}
