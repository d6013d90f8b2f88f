package org.bikesim.optimizer.solver;

import java.util.List;

/**
 * A solver's answer.
 *
 * @param status how the search ended
 * @param values each variable's value; empty unless the status is optimal or feasible
 * @param bound an objective that no solution of this model exceeds; infinite if none is known
 */
public record Solution(Status status, List<Double> values, double bound) {
  /** How a search ended. */
  public enum Status {
    /** The values are proven best. */
    OPTIMAL,
    /** The values meet every constraint, but the budget ended before a proof. */
    FEASIBLE,
    /** No values meet every constraint. */
    INFEASIBLE,
    /** The budget ended with no values found. */
    STOPPED
  }

  public Solution {
    values = List.copyOf(values);
  }
}
