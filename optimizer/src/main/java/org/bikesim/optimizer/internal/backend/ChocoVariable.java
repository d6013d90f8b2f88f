package org.bikesim.optimizer.internal.backend;

import org.chocosolver.solver.variables.IntVar;

/**
 * A Choco variable that stands for one integer variable of the program, or for a whole choice among
 * binary ones. A choice's value is the position of the member that is 1; one past the last is none.
 */
final class ChocoVariable {
  final IntVar variable;
  final int[] members;
  final boolean choice;

  ChocoVariable(IntVar variable, int[] members, boolean choice) {
    this.variable = variable;
    this.members = members;
    this.choice = choice;
  }

  /** Writes the value of a fixed variable into the program's variables, which start at 0. */
  void copyTo(double[] values) {
    int value = variable.getValue();
    if (!choice) {
      values[members[0]] = value;
    } else if (value < members.length) {
      values[members[value]] = 1;
    }
  }

  /** Returns the value, among those left, that adds most to the objective. */
  int bestValue(double[] objective) {
    if (!choice) {
      return objective[members[0]] > 0 ? variable.getUB() : variable.getLB();
    }
    int best = variable.getLB();
    for (int value = best; value <= variable.getUB(); value = variable.nextValue(value)) {
      if (worth(value, objective) > worth(best, objective)) {
        best = value;
      }
    }
    return best;
  }

  private double worth(int value, double[] objective) {
    return value < members.length ? objective[members[value]] : 0;
  }
}
