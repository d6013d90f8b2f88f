package org.bikesim.optimizer.internal.backend;

/**
 * A bound by weak duality, worked out from the model's own rows. It holds for any dual values, so
 * an LP's wrong answer can make it loose but never false.
 */
final class DualBound {
  private final double[] reducedCosts;
  private final double bound;

  DualBound(MixedIntegerProgram program, double[] objective, double[] duals, VariableBounds box) {
    reducedCosts = objective.clone();
    double dualObjective = 0;
    for (int i = 0; i < duals.length; i++) {
      SparseRow row = program.rows[i];
      double limit = duals[i] > 0 ? row.upper : row.lower;
      if (duals[i] != 0 && Double.isFinite(duals[i] * limit)) {
        dualObjective += duals[i] * limit;
        for (int k = 0; k < row.variables.length; k++) {
          reducedCosts[row.variables[k]] -= duals[i] * row.coefficients[k];
        }
      }
    }
    bound = dualObjective + box.most(reducedCosts);
  }

  /** Returns whether the dual values prove, by Farkas's lemma, that the box holds no solution. */
  static boolean provesInfeasible(MixedIntegerProgram program, double[] duals, VariableBounds box) {
    double weight = 0;
    for (double dual : duals) {
      weight += Math.abs(dual);
    }
    return new DualBound(program, new double[program.size], duals, box).bound < -1e-9 * weight;
  }

  double bound() {
    return bound;
  }

  /** Cuts off the whole values at which the reduced cost alone takes the bound below a cutoff. */
  void fixByReducedCost(VariableBounds box, boolean[] integer, double cutoff) {
    for (int j = 0; j < reducedCosts.length; j++) {
      if (integer[j] && reducedCosts[j] != 0) {
        double steps = Math.floor((bound - cutoff) / Math.abs(reducedCosts[j]));
        if (reducedCosts[j] < 0) {
          box.upper[j] = Math.min(box.upper[j], box.lower[j] + steps);
        } else {
          box.lower[j] = Math.max(box.lower[j], box.upper[j] - steps);
        }
      }
    }
  }
}
