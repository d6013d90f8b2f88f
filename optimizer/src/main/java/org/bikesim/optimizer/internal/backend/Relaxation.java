package org.bikesim.optimizer.internal.backend;

import java.util.Optional;
import org.bikesim.optimizer.solver.Budget;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;

/** The LP relaxation of a program. It takes ojAlgo's word for nothing. */
final class Relaxation {
  /** A point in the box, which is the LP's optimum unless ojAlgo failed, and a true bound. */
  static final class Point {
    final double[] values;
    final Certificate certificate;

    Point(double[] values, Certificate certificate) {
      this.values = values;
      this.certificate = certificate;
    }
  }

  private final Program program;
  private final Box root;
  private final Budget budget;
  private Simplex simplex;
  private @Nullable Simplex elastic;

  Relaxation(Program program, Box root, Budget budget) {
    this.program = program;
    this.root = root.copy();
    this.budget = budget;
    simplex = new Simplex(program, root, false);
  }

  /** Solves the LP in a box; returns nothing only with a proof that the box holds no solution. */
  Optional<Point> solve(Box box) {
    for (boolean fresh = false; ; fresh = true) {
      Optimisation.State state = simplex.solve(box, budget);
      if (state == Optimisation.State.INFEASIBLE && provesEmpty(box)) {
        return Optional.empty();
      }
      Point point = read(simplex, box);
      if (isOptimal(point) || budget.outOfTime()) {
        return Optional.of(point);
      }
      if (fresh) {
        return Optional.of(secondOpinion(point, box));
      }
      // Rounding errors pile up in a tableau that is pivoted for ever.
      simplex = new Simplex(program, root, false);
      elastic = null;
    }
  }

  private boolean provesEmpty(Box box) {
    return Certificate.provesEmpty(program, solveElastic(box).prices(), box);
  }

  private Point secondOpinion(Point first, Box box) {
    Point second = read(solveElastic(box), box);
    return isOptimal(second) || second.certificate.bound() < first.certificate.bound()
        ? second
        : first;
  }

  private Simplex solveElastic(Box box) {
    if (elastic == null) {
      elastic = new Simplex(program, root, true);
    }
    elastic.solve(box, budget);
    return elastic;
  }

  private Point read(Simplex solved, Box box) {
    return new Point(
        solved.values(), new Certificate(program, program.objective, solved.prices(), box));
  }

  private boolean isOptimal(Point point) {
    double value = program.value(point.values);
    return point.certificate.bound() - value <= Incumbent.GAP + 1e-12 * Math.abs(value)
        && program.meetsRows(point.values);
  }
}
