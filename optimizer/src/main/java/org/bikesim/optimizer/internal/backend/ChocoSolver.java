package org.bikesim.optimizer.internal.backend;

import static java.lang.System.Logger.Level.DEBUG;

import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solver;
import org.chocosolver.solver.search.SearchState;
import org.chocosolver.solver.variables.IntVar;

/**
 * Constraint propagation and search in Choco. It tries only whole values, so on a model with
 * continuous variables it may find solutions, but proves nothing.
 */
public final class ChocoSolver implements Solver {
  private static final System.Logger LOG = System.getLogger(ChocoSolver.class.getName());

  /** A node of Choco's costs a small part of an LP solve. */
  private static final int NODES_PER_LP = 50;

  @Override
  public String name() {
    return "choco";
  }

  @Override
  public boolean handlesContinuous() {
    return false;
  }

  @Override
  public Solution solve(LinearModel model, Budget budget) {
    MixedIntegerProgram program = new MixedIntegerProgram(model);
    Solution solution = solve(program, new Incumbent(program, model.start()), budget);
    LOG.log(
        DEBUG, () -> "%s: %s, bound %.4f".formatted(program, solution.status(), solution.bound()));
    return solution;
  }

  private static Solution solve(MixedIntegerProgram program, Incumbent incumbent, Budget budget) {
    VariableBounds box = program.ranges();
    if (!new BoundTightener(program).tighten(box)) {
      return incumbent.answer(Double.NEGATIVE_INFINITY);
    }
    double looseBound = box.most(program.objective);
    boolean exact = true;
    for (int j = 0; j < program.size; j++) {
      double lower = Math.max(IntVar.MIN_INT_BOUND, Math.ceil(box.lower[j]));
      double upper = Math.min(IntVar.MAX_INT_BOUND, Math.floor(box.upper[j]));
      if (lower > upper) {
        return incumbent.answer(looseBound);
      }
      exact &= program.integer[j] || box.isFixed(j);
      exact &= lower == box.lower[j] && upper == box.upper[j];
      box.lower[j] = lower;
      box.upper[j] = upper;
    }
    if (program.size == 0 || budget.outOfTime()) {
      return incumbent.answer(looseBound);
    }
    double bound = search(new ConstraintModel(program, box, incumbent), incumbent, budget);
    return incumbent.answer(exact ? bound : looseBound);
  }

  /** Returns a bound on the whole solutions that the search did not see. */
  private static double search(ConstraintModel model, Incumbent incumbent, Budget budget) {
    double rootBound = model.bound();
    org.chocosolver.solver.Solver search = model.search();
    search.addStopCriterion(
        () -> search.getNodeCount() / NODES_PER_LP >= budget.nodes() || budget.outOfTime());
    while (search.solve()) {
      incumbent.offer(model.values());
    }
    LOG.log(
        DEBUG,
        () ->
            "%d nodes, %d improving solutions"
                .formatted(search.getNodeCount(), search.getSolutionCount()));
    return search.getSearchState() == SearchState.TERMINATED
        ? Math.min(rootBound, incumbent.cutoff())
        : rootBound;
  }
}
