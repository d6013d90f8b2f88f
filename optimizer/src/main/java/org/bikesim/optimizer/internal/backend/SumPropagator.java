package org.bikesim.optimizer.internal.backend;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.ESat;

/**
 * Keeps a sum over variables at or below a limit. Choco's own sums take whole coefficients, and
 * logarithms scaled to fit an {@code int} are too coarse for a proof.
 */
final class SumPropagator extends Propagator<IntVar> {
  /** For a choice, what each of its values adds; else the variable's one coefficient. */
  private final double[][] weights;

  private final boolean[] choice;
  private final double[] least;
  private final DoubleSupplier limit;

  SumPropagator(List<ChocoVariable> chocoVariables, double[][] weights, DoubleSupplier limit) {
    super(
        chocoVariables.stream().map(chocoVariable -> chocoVariable.variable).toArray(IntVar[]::new),
        PropagatorPriority.LINEAR,
        false);
    this.weights = weights;
    this.limit = limit;
    least = new double[weights.length];
    choice = new boolean[weights.length];
    for (int k = 0; k < choice.length; k++) {
      choice[k] = chocoVariables.get(k).choice;
    }
  }

  /** Returns the least that the sum can still be. */
  double least() {
    double sum = 0;
    for (int k = 0; k < vars.length; k++) {
      IntVar variable = vars[k];
      int last = variable.getUB();
      if (choice[k]) {
        least[k] = weights[k][last];
        for (int value = variable.getLB(); value < last; value = variable.nextValue(value)) {
          least[k] = Math.min(least[k], weights[k][value]);
        }
      } else {
        least[k] = weights[k][0] * (weights[k][0] > 0 ? variable.getLB() : last);
      }
      sum += least[k];
    }
    return sum;
  }

  @Override
  public void propagate(int eventMask) throws ContradictionException {
    double room = limit.getAsDouble() - least();
    if (room < 0) {
      fails();
    }
    for (int k = 0; k < vars.length; k++) {
      if (!vars[k].isInstantiated()) {
        narrow(k, room);
      }
    }
  }

  private void narrow(int k, double room) throws ContradictionException {
    IntVar variable = vars[k];
    int first = variable.getLB();
    int last = variable.getUB();
    if (choice[k]) {
      for (int value = first; value <= last; value = variable.nextValue(value)) {
        if (weights[k][value] - least[k] > room) {
          variable.removeValue(value, this);
        }
      }
    } else if (Math.abs(weights[k][0]) * (last - first) > room) {
      int steps = (int) (room / Math.abs(weights[k][0]));
      if (weights[k][0] > 0) {
        variable.updateUpperBound(first + steps, this);
      } else {
        variable.updateLowerBound(last - steps, this);
      }
    }
  }

  @Override
  public ESat isEntailed() {
    if (least() > limit.getAsDouble()) {
      return ESat.FALSE;
    }
    return isCompletelyInstantiated() ? ESat.TRUE : ESat.UNDEFINED;
  }
}
