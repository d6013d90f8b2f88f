package org.bikesim.optimizer.internal.backend;

import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.LinearModel;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solver;

/**
 * Our own branching over ojAlgo's LP. Its integer solver is not used: it calls some feasible models
 * infeasible, and overruns its time limit.
 */
public final class OjAlgoSolver implements Solver {
  @Override
  public String name() {
    return "ojalgo";
  }

  @Override
  public Solution solve(LinearModel model, Budget budget) {
    MixedIntegerProgram program = new MixedIntegerProgram(model);
    return new BranchAndBound(program, new Incumbent(program, model.start()), budget).run();
  }
}
