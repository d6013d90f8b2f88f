package org.bikesim.optimizer.internal.backend;

import static java.lang.System.Logger.Level.DEBUG;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.Solution;

/** One depth-first search over the LP relaxation. */
final class BranchAndBound {
  private static final System.Logger LOG = System.getLogger(BranchAndBound.class.getName());

  private static final double WHOLE = 1e-7;

  /** A part of the search that is still open, and a bound on the solutions in it. */
  private record OpenNode(VariableBounds box, double bound) {}

  private final MixedIntegerProgram program;
  private final Incumbent incumbent;
  private final Budget budget;
  private final BoundTightener tightener;

  /** For each variable, the binary ones of which at most one is 1, if it is among such. */
  private final int[][] choiceSet;

  private final Deque<OpenNode> open = new ArrayDeque<>();
  private long nodes;
  private double closedBound = Double.NEGATIVE_INFINITY;

  BranchAndBound(MixedIntegerProgram program, Incumbent incumbent, Budget budget) {
    this.program = program;
    this.incumbent = incumbent;
    this.budget = budget;
    tightener = new BoundTightener(program);
    choiceSet = new int[program.size][0];
    for (SparseRow row : program.rows) {
      if (program.isChoice(row)) {
        for (int j : row.variables) {
          choiceSet[j] = choiceSet[j].length == 0 ? row.variables : choiceSet[j];
        }
      }
    }
  }

  Solution run() {
    Solution solution = search();
    LOG.log(
        DEBUG,
        () ->
            "%s: %s after %d LP solves, bound %.4f"
                .formatted(program, solution.status(), nodes, solution.bound()));
    return solution;
  }

  private Solution search() {
    VariableBounds root = program.ranges();
    if (!tightener.tighten(root)) {
      return incumbent.answer(Double.NEGATIVE_INFINITY);
    }
    LpRelaxation relaxation = new LpRelaxation(program, root, budget);
    open.push(new OpenNode(root, root.most(program.objective)));
    while (!open.isEmpty() && nodes < budget.nodes() && !budget.outOfTime()) {
      OpenNode node = open.pop();
      if (!prunes(node.bound()) && tightener.tighten(node.box())) {
        nodes++;
        Optional<LpRelaxation.LpSolution> point = relaxation.solve(node.box());
        point.ifPresent(optimum -> explore(node, optimum));
      }
    }
    double openBound = open.stream().mapToDouble(OpenNode::bound).max().orElse(closedBound);
    return incumbent.answer(Math.max(closedBound, openBound));
  }

  private boolean prunes(double bound) {
    if (bound > incumbent.cutoff()) {
      return false;
    }
    closedBound = Math.max(closedBound, bound);
    return true;
  }

  private void explore(OpenNode node, LpRelaxation.LpSolution point) {
    double bound = Math.min(node.bound(), point.dualBound.bound());
    incumbent.offer(point.values);
    if (prunes(bound)) {
      return;
    }
    VariableBounds box = node.box();
    int variable = choose(box, point.values);
    if (variable < 0) {
      // The LP failed and there is nothing left to split, so its bound stays in the answer.
      closedBound = Math.max(closedBound, bound);
      return;
    }
    double value = point.values[variable];
    double split = Math.min(Math.floor(value), box.upper[variable] - 1);
    point.dualBound.fixByReducedCost(box, program.integer, incumbent.cutoff() - Incumbent.GAP);
    VariableBounds down = box.copy();
    down.upper[variable] = Math.min(box.upper[variable], split);
    box.lower[variable] = Math.max(box.lower[variable], split + 1);
    boolean upFirst = choiceSet[variable].length > 0 || value - split >= 0.5;
    open.push(new OpenNode(upFirst ? down : box, bound));
    open.push(new OpenNode(upFirst ? box : down, bound));
  }

  /**
   * Returns the first fractional variable, or the largest of its choice set; else any that is not
   * fixed.
   */
  private int choose(VariableBounds box, double[] values) {
    int unfixed = -1;
    for (int j = 0; j < program.size; j++) {
      if (program.integer[j] && !box.isFixed(j)) {
        if (isFractional(values[j])) {
          return largestInChoiceSet(j, values);
        }
        unfixed = unfixed < 0 ? j : unfixed;
      }
    }
    return unfixed;
  }

  private int largestInChoiceSet(int variable, double[] values) {
    int best = variable;
    for (int member : choiceSet[variable]) {
      if (values[member] > values[best] + WHOLE && isFractional(values[member])) {
        best = member;
      }
    }
    return best;
  }

  private static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > WHOLE;
  }
}
