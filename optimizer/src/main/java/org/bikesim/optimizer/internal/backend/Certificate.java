package org.bikesim.optimizer.internal.backend;

/**
 * A bound by weak duality, worked out from the model's own rows. It holds for any prices at all, so
 * an LP's wrong answer can make it loose but never false.
 */
final class Certificate {
  private final double[] reducedCosts;
  private final double bound;

  Certificate(Program program, double[] objective, double[] prices, Box box) {
    reducedCosts = objective.clone();
    double paid = 0;
    for (int i = 0; i < prices.length; i++) {
      Row row = program.rows[i];
      double limit = prices[i] > 0 ? row.upper : row.lower;
      if (prices[i] != 0 && Double.isFinite(prices[i] * limit)) {
        paid += prices[i] * limit;
        for (int k = 0; k < row.variables.length; k++) {
          reducedCosts[row.variables[k]] -= prices[i] * row.coefficients[k];
        }
      }
    }
    bound = paid + box.most(reducedCosts);
  }

  /** Returns whether the prices prove, by Farkas's lemma, that the box holds no solution. */
  static boolean provesEmpty(Program program, double[] prices, Box box) {
    double weight = 0;
    for (double price : prices) {
      weight += Math.abs(price);
    }
    return new Certificate(program, new double[program.size], prices, box).bound < -1e-9 * weight;
  }

  double bound() {
    return bound;
  }

  /** Cuts off the whole values at which the reduced cost alone takes the bound below a cutoff. */
  void narrow(Box box, boolean[] integer, double cutoff) {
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
