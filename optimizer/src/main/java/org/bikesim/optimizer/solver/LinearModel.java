package org.bikesim.optimizer.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A mixed-integer linear model to maximise. A variable is its index in {@link #variables()}. */
public final class LinearModel {
  /** A variable with finite bounds, and its coefficient in the objective. */
  public record Variable(
      String name, double lower, double upper, boolean integer, double objective) {}

  /** A coefficient times a variable. */
  public record Term(int variable, double coefficient) {}

  /** Keeps a sum of terms between two limits, either of which may be infinite. */
  public record Constraint(String name, List<Term> terms, double lower, double upper) {
    public Constraint {
      terms = List.copyOf(terms);
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private List<Double> start = List.of();

  /** Adds a variable and returns its index. Add first those that are best branched on first. */
  public int add(Variable variable) {
    variables.add(variable);
    return variables.size() - 1;
  }

  public void add(Constraint constraint) {
    constraints.add(constraint);
  }

  /** Offers a known solution, a value for each variable, to start the search from. */
  public void startFrom(List<Double> values) {
    start = List.copyOf(values);
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Constraint> constraints() {
    return Collections.unmodifiableList(constraints);
  }

  /** Returns the solution to start from; empty if there is none. */
  public List<Double> start() {
    return start;
  }
}
