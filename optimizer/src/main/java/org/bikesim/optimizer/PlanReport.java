package org.bikesim.optimizer;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A policy's account of its own plan.
 *
 * @param objectiveName what the policy maximises, such as "log-likelihood"
 * @param objective the plan's value
 * @param bound a value that no plan with the least shortfall exceeds, if one is known
 * @param provenOptimal whether no plan at all is better
 * @param shortfall the paper's slack ρ: bikes short of the least demand ever seen; else 0
 * @param stopGains what each stop adds to the objective, laid out like the routes; or empty
 * @param solverFailures each time that a solver failed and the best valid plan was used instead
 */
public record PlanReport(
    String objectiveName,
    double objective,
    OptionalDouble bound,
    boolean provenOptimal,
    int shortfall,
    List<List<Double>> stopGains,
    List<String> solverFailures)
    implements Serializable {
  public PlanReport {
    stopGains = stopGains.stream().<List<Double>>map(List::copyOf).toList();
    solverFailures = List.copyOf(solverFailures);
  }

  /** OptionalDouble is not serializable, so this stands in for the report in a MASON checkpoint. */
  private record Stored(
      String objectiveName,
      double objective,
      List<Double> bound,
      boolean provenOptimal,
      int shortfall,
      List<List<Double>> stopGains,
      List<String> solverFailures)
      implements Serializable {
    private Object readResolve() {
      return new PlanReport(
          objectiveName,
          objective,
          bound.stream().mapToDouble(value -> value).findAny(),
          provenOptimal,
          shortfall,
          stopGains,
          solverFailures);
    }
  }

  private Object writeReplace() {
    return new Stored(
        objectiveName,
        objective,
        bound.stream().boxed().toList(),
        provenOptimal,
        shortfall,
        stopGains,
        solverFailures);
  }
}
