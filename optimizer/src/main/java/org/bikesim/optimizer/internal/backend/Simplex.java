package org.bikesim.optimizer.internal.backend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.solver.Budget;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * One ojAlgo tableau that is kept from node to node, so that a solve takes a few dual pivots. Its
 * answers are not checked here.
 */
final class Simplex {
  private static final long MAX_DENSE_CELLS = 20_000_000;
  // ojAlgo takes a reduced cost below about 1e-7 for zero, which is coarser than our gap.
  private static final double LARGEST_COST = 1e4;
  private static final double VIOLATION_COST = 1e4 * LARGEST_COST;

  static {
    // Else ojAlgo prints a notice about hardware profiles on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /** One limit of a row, as {@code sign * row <= sign * limit}; or both, for an equation. */
  private record RowSide(int row, int sign, double limit) {}

  private final MixedIntegerProgram program;
  private final VariableBounds loaded;
  private final int[] freeVariables;
  private final int[] columnOf;
  private final List<RowSide> inequalities = new ArrayList<>();
  private final List<RowSide> equations = new ArrayList<>();
  private final double costScale;
  private final Optimisation.Options options = new Optimisation.Options();
  private final LinearSolver solver;
  private Optimisation.Result result = Optimisation.Result.of(Optimisation.State.UNEXPLORED);

  /**
   * Loads the LP, leaving out the variables that are fixed and the limits that cannot bind.
   *
   * @param root a box that holds every box to be solved
   * @param elastic whether rows may be broken at a high cost, so that there are always dual values
   */
  Simplex(MixedIntegerProgram program, VariableBounds root, boolean elastic) {
    this.program = program;
    loaded = root.copy();
    freeVariables = IntStream.range(0, program.size).filter(j -> !root.isFixed(j)).toArray();
    columnOf = new int[program.size];
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < freeVariables.length; column++) {
      columnOf[freeVariables[column]] = column;
    }
    for (int i = 0; i < program.rows.length; i++) {
      addSides(i, elastic);
    }
    double largest = Arrays.stream(program.objective).map(Math::abs).max().orElse(0);
    costScale = largest > 0 ? Math.max(1, LARGEST_COST / largest) : 1;
    solver = build(elastic);
  }

  private void addSides(int i, boolean elastic) {
    SparseRow row = program.rows[i];
    boolean above = row.most(loaded) > row.upper + 1e-9;
    boolean below = row.least(loaded) < row.lower - 1e-9;
    if (above && below && row.lower == row.upper && !elastic) {
      equations.add(new RowSide(i, 1, row.upper));
      return;
    }
    if (above) {
      inequalities.add(new RowSide(i, 1, row.upper));
    }
    if (below) {
      inequalities.add(new RowSide(i, -1, row.lower));
    }
  }

  private LinearSolver build(boolean elastic) {
    // The last column is the violation. It and a last, idle row keep the LP from being empty.
    int violation = freeVariables.length;
    double[] costs = new double[violation + 1];
    for (int column = 0; column < violation; column++) {
      costs[column] = -costScale * program.objective[freeVariables[column]];
    }
    costs[violation] = VIOLATION_COST;
    LinearSolver.Builder builder = LinearSolver.newBuilder().objective(costs);
    Mutate2D body = builder.inequalities(Arrays.copyOf(limits(inequalities), idleRow() + 1));
    fill(body, inequalities);
    for (int i = elastic ? 0 : idleRow(); i <= idleRow(); i++) {
      body.set(i, violation, -1.0);
    }
    if (!equations.isEmpty()) {
      fill(builder.equalities(limits(equations)), equations);
    }
    for (int column = 0; column < violation; column++) {
      int j = freeVariables[column];
      builder.range(column, loaded.lower[j], loaded.upper[j]);
    }
    long height = idleRow() + 1L + equations.size();
    options.sparse = height * (height + costs.length) > MAX_DENSE_CELLS;
    options.iterations_abort = (int) (200 + 10 * (height + costs.length));
    options.linear().dual();
    return builder.build(options);
  }

  private int idleRow() {
    return inequalities.size();
  }

  private double[] limits(List<RowSide> sides) {
    double[] limits = new double[sides.size()];
    for (int i = 0; i < limits.length; i++) {
      RowSide side = sides.get(i);
      SparseRow row = program.rows[side.row()];
      double limit = side.limit();
      for (int k = 0; k < row.variables.length; k++) {
        if (columnOf[row.variables[k]] < 0) {
          limit -= row.coefficients[k] * loaded.lower[row.variables[k]];
        }
      }
      limits[i] = side.sign() * limit;
    }
    return limits;
  }

  private void fill(Mutate2D body, List<RowSide> sides) {
    for (int i = 0; i < sides.size(); i++) {
      SparseRow row = program.rows[sides.get(i).row()];
      for (int k = 0; k < row.variables.length; k++) {
        int column = columnOf[row.variables[k]];
        if (column >= 0) {
          body.set(i, column, sides.get(i).sign() * row.coefficients[k]);
        }
      }
    }
  }

  /** Solves the LP in a box, and returns what ojAlgo says of it. */
  Optimisation.State solve(VariableBounds box, Budget budget) {
    boolean changed = !result.getState().isOptimal();
    for (int column = 0; column < freeVariables.length; column++) {
      int j = freeVariables[column];
      if (box.lower[j] != loaded.lower[j] || box.upper[j] != loaded.upper[j]) {
        loaded.lower[j] = box.lower[j];
        loaded.upper[j] = box.upper[j];
        solver.updateRange(column, box.lower[j], box.upper[j]);
        changed = true;
      }
    }
    if (changed) {
      options.time_abort = budget.timeLeft().toMillis() + 1;
      options.time_suffice = options.time_abort;
      result = solver.solve();
    }
    return result.getState();
  }

  /** Returns each variable's value in the last solve, moved into that solve's box. */
  double[] values() {
    double[] values = loaded.lower.clone();
    for (int column = 0; column < freeVariables.length; column++) {
      int j = freeVariables[column];
      values[j] = Math.max(loaded.lower[j], Math.min(loaded.upper[j], result.doubleValue(column)));
    }
    return values;
  }

  /**
   * Returns each row's dual value: above 0 if its upper limit binds, below 0 if its lower one does.
   */
  double[] duals() {
    double[] duals = new double[program.rows.length];
    for (int i = 0; i < inequalities.size(); i++) {
      RowSide side = inequalities.get(i);
      duals[side.row()] += side.sign() * Math.max(0, solver.getDualMultiplier(i)) / costScale;
    }
    for (int i = 0; i < equations.size(); i++) {
      duals[equations.get(i).row()] = solver.getDualMultiplier(idleRow() + 1 + i) / costScale;
    }
    return duals;
  }
}
