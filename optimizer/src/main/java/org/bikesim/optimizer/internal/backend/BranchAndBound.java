package org.bikesim.optimizer.internal.backend;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.bikesim.optimizer.solver.Budget;
import org.bikesim.optimizer.solver.Solution;

/** One depth-first search over the LP relaxation. */
final class BranchAndBound {
  private static final double WHOLE = 1e-7;

  /** A part of the search that is still open, and a bound on the solutions in it. */
  private record Node(Box box, double bound) {}

  private final Program program;
  private final Incumbent incumbent;
  private final Budget budget;
  private final Tightener tightener;
  private final int[][] rivals;
  private final Deque<Node> open = new ArrayDeque<>();
  private double closedBound = Double.NEGATIVE_INFINITY;

  BranchAndBound(Program program, Incumbent incumbent, Budget budget) {
    this.program = program;
    this.incumbent = incumbent;
    this.budget = budget;
    tightener = new Tightener(program);
    rivals = new int[program.size][0];
    for (Row row : program.rows) {
      if (program.isChoice(row)) {
        for (int j : row.variables) {
          rivals[j] = rivals[j].length == 0 ? row.variables : rivals[j];
        }
      }
    }
  }

  Solution run() {
    Box root = program.ranges();
    if (!tightener.tighten(root)) {
      return incumbent.answer(Double.NEGATIVE_INFINITY);
    }
    Relaxation relaxation = new Relaxation(program, root, budget);
    open.push(new Node(root, root.most(program.objective)));
    long nodes = 0;
    while (!open.isEmpty() && nodes < budget.nodes() && !budget.outOfTime()) {
      Node node = open.pop();
      if (!closes(node.bound()) && tightener.tighten(node.box())) {
        nodes++;
        Optional<Relaxation.Point> point = relaxation.solve(node.box());
        point.ifPresent(optimum -> explore(node, optimum));
      }
    }
    double openBound = open.stream().mapToDouble(Node::bound).max().orElse(closedBound);
    return incumbent.answer(Math.max(closedBound, openBound));
  }

  private boolean closes(double bound) {
    if (bound > incumbent.cutoff()) {
      return false;
    }
    closedBound = Math.max(closedBound, bound);
    return true;
  }

  private void explore(Node node, Relaxation.Point point) {
    double bound = Math.min(node.bound(), point.certificate.bound());
    incumbent.offer(point.values);
    if (closes(bound)) {
      return;
    }
    Box box = node.box();
    int variable = choose(box, point.values);
    if (variable < 0) {
      // The LP failed and there is nothing left to split, so its bound stays in the answer.
      closedBound = Math.max(closedBound, bound);
      return;
    }
    double value = point.values[variable];
    double split = Math.min(Math.floor(value), box.upper[variable] - 1);
    point.certificate.narrow(box, program.integer, incumbent.cutoff() - Incumbent.GAP);
    Box down = box.copy();
    down.upper[variable] = Math.min(box.upper[variable], split);
    box.lower[variable] = Math.max(box.lower[variable], split + 1);
    boolean upFirst = rivals[variable].length > 0 || value - split >= 0.5;
    open.push(new Node(upFirst ? down : box, bound));
    open.push(new Node(upFirst ? box : down, bound));
  }

  /** Returns the first fractional variable, or its strongest rival; else any that is not fixed. */
  private int choose(Box box, double[] values) {
    int unfixed = -1;
    for (int j = 0; j < program.size; j++) {
      if (program.integer[j] && !box.isFixed(j)) {
        if (isFractional(values[j])) {
          return strongestRival(j, values);
        }
        unfixed = unfixed < 0 ? j : unfixed;
      }
    }
    return unfixed;
  }

  private int strongestRival(int variable, double[] values) {
    int best = variable;
    for (int rival : rivals[variable]) {
      if (values[rival] > values[best] + WHOLE && isFractional(values[rival])) {
        best = rival;
      }
    }
    return best;
  }

  private static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > WHOLE;
  }
}
