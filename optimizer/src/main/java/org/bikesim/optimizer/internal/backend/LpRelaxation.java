package org.bikesim.optimizer.internal.backend;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.Optional;
import org.bikesim.optimizer.solver.Budget;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/** The LP relaxation of a program. Each of ojAlgo's answers is verified before it is used. */
final class LpRelaxation {
  private static final System.Logger LOG = System.getLogger(LpRelaxation.class.getName());

  /** A point in the box, which is the LP's optimum unless ojAlgo failed, and a true bound. */
  static final class LpSolution {
    final double[] values;
    final DualBound dualBound;

    LpSolution(double[] values, DualBound dualBound) {
      this.values = values;
      this.dualBound = dualBound;
    }
  }

  private final MixedIntegerProgram program;
  private final VariableBounds root;
  private final Budget budget;
  private Simplex simplex;
  private @Nullable Simplex elastic;

  LpRelaxation(MixedIntegerProgram program, VariableBounds root, Budget budget) {
    this.program = program;
    this.root = root.copy();
    this.budget = budget;
    simplex = new Simplex(program, root, false);
  }

  /** Solves the LP in a box; returns nothing only with a proof that the box holds no solution. */
  Optional<LpSolution> solve(VariableBounds box) {
    for (boolean fresh = false; ; fresh = true) {
      Optimisation.State state = simplex.solve(box, budget);
      if (state == Optimisation.State.INFEASIBLE && provesInfeasible(box)) {
        return Optional.empty();
      }
      LpSolution point = read(simplex, box);
      if (isOptimal(point) || budget.outOfTime()) {
        return Optional.of(point);
      }
      if (fresh) {
        return Optional.of(betterOfElastic(point, box));
      }
      LOG.log(DEBUG, () -> "ojAlgo's answer, " + state + ", failed its check; solving afresh");
      // Rounding errors pile up in a tableau that is pivoted for ever.
      simplex = new Simplex(program, root, false);
      elastic = null;
    }
  }

  private boolean provesInfeasible(VariableBounds box) {
    return DualBound.provesInfeasible(program, solveElastic(box).duals(), box);
  }

  private LpSolution betterOfElastic(LpSolution first, VariableBounds box) {
    LpSolution second = read(solveElastic(box), box);
    return isOptimal(second) || second.dualBound.bound() < first.dualBound.bound() ? second : first;
  }

  private Simplex solveElastic(VariableBounds box) {
    if (elastic == null) {
      elastic = new Simplex(program, root, true);
    }
    elastic.solve(box, budget);
    return elastic;
  }

  private LpSolution read(Simplex solved, VariableBounds box) {
    return new LpSolution(
        solved.values(), new DualBound(program, program.objective, solved.duals(), box));
  }

  private boolean isOptimal(LpSolution point) {
    double value = program.value(point.values);
    return point.dualBound.bound() - value <= Incumbent.GAP + 1e-12 * Math.abs(value)
        && program.meetsRows(point.values);
  }
}
