package org.bikesim.optimizer.internal;

import java.util.List;
import org.bikesim.optimizer.internal.backend.ChocoSolver;
import org.bikesim.optimizer.internal.backend.OjAlgoSolver;
import org.bikesim.optimizer.solver.Solver;

/** The solvers that ship with bikesim. */
public final class BuiltInSolvers {
  private static final List<Solver> ALL = List.of(new OjAlgoSolver(), new ChocoSolver());

  private BuiltInSolvers() {}

  /** Returns them with the default first. */
  public static List<Solver> all() {
    return ALL;
  }

  public static Solver defaultSolver() {
    return ALL.get(0);
  }
}
