package org.bikesim.optimizer.internal.backend;

import java.util.Arrays;
import java.util.List;
import org.bikesim.optimizer.solver.Solution;
import org.bikesim.optimizer.solver.Solution.Status;

/** The best checked solution of a search so far. */
final class Incumbent {
  /** A solution is optimal when no other can be better by more than this. */
  static final double GAP = 1e-7;

  private final MixedIntegerProgram program;
  private List<Double> values = List.of();
  private double value = Double.NEGATIVE_INFINITY;

  /** Starts from the model's own start, if that is a solution. */
  Incumbent(MixedIntegerProgram program, List<Double> start) {
    this.program = program;
    if (start.size() == program.size) {
      offer(start.stream().mapToDouble(Double::doubleValue).toArray());
    }
  }

  /** Rounds a candidate, and keeps it if it then meets every constraint and is the best yet. */
  void offer(double[] candidate) {
    double[] rounded = program.rounded(candidate);
    double worth = program.value(rounded);
    if (worth > value && program.meetsRows(rounded)) {
      values = Arrays.stream(rounded).boxed().toList();
      value = worth;
    }
  }

  /** Returns the objective that a solution must pass to be worth a search. */
  double cutoff() {
    return exists() ? value + GAP + 1e-12 * Math.abs(value) : value;
  }

  private boolean exists() {
    return value > Double.NEGATIVE_INFINITY;
  }

  /** Returns the answer, given a bound on every solution that the search has not seen. */
  Solution answer(double unseenBound) {
    boolean proven = unseenBound <= cutoff();
    if (!exists()) {
      return new Solution(proven ? Status.INFEASIBLE : Status.STOPPED, values, unseenBound);
    }
    return new Solution(
        proven ? Status.OPTIMAL : Status.FEASIBLE, values, Math.max(value, unseenBound));
  }
}
