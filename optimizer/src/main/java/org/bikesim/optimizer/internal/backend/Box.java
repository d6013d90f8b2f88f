package org.bikesim.optimizer.internal.backend;

/** The range of every variable in one part of a search. */
final class Box {
  final double[] lower;
  final double[] upper;

  Box(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  Box copy() {
    return new Box(lower.clone(), upper.clone());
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
