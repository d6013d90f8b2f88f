package org.bikesim.optimizer.internal.paper;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.solver.LinearModel.Constraint;
import org.bikesim.optimizer.solver.LinearModel.Term;

/** The left side of a constraint, while it is being written. */
final class LinearExpression {
  private final List<Term> terms = new ArrayList<>();

  LinearExpression plus(double coefficient, int... variables) {
    if (coefficient != 0) {
      for (int variable : variables) {
        terms.add(new Term(variable, coefficient));
      }
    }
    return this;
  }

  Constraint atMost(double limit, String name) {
    return new Constraint(name, terms, Double.NEGATIVE_INFINITY, limit);
  }

  Constraint atLeast(double limit, String name) {
    return new Constraint(name, terms, limit, Double.POSITIVE_INFINITY);
  }

  Constraint equalTo(double limit, String name) {
    return new Constraint(name, terms, limit, limit);
  }
}
