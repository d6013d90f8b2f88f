package org.bikesim.optimizer.solver;

/**
 * Maximises a mixed-integer linear model. Plugins list theirs for {@link java.util.ServiceLoader}.
 * One instance serves several threads at once.
 */
public interface Solver {
  /** Returns the name that {@code --solver} takes. */
  String name();

  /** Returns the best solution found within the budget, and says truthfully how good it is. */
  Solution solve(LinearModel model, Budget budget);

  /** Returns whether it is exact on continuous variables; if not, planners avoid them. */
  default boolean handlesContinuous() {
    return true;
  }
}
