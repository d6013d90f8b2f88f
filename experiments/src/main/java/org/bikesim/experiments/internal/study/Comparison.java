package org.bikesim.experiments.internal.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * Policies that faced the same customers on every test day.
 *
 * @param scenario the city
 * @param settings what all policies shared
 * @param policies their results, in the order asked for; the first is the baseline
 */
public record Comparison(Scenario scenario, Settings settings, List<PolicyResults> policies) {
  /** Runs each policy's days in parallel, calling {@code dayDone} as each one ends. */
  public static Comparison run(
      Scenario scenario,
      Settings settings,
      List<PolicyProvider> policies,
      int threads,
      Runnable dayDone)
      throws InterruptedException {
    Day busiest =
        Collections.max(scenario.testDays(), Comparator.comparingInt(day -> day.trips().size()));
    List<PolicyResults> results = new ArrayList<>();
    for (PolicyProvider policy : policies) {
      Simulation simulation = Simulation.of(scenario, policy, settings);
      AtomicReference<DayResult> kept = new AtomicReference<>();
      List<DayDetail> days =
          Parallel.map(
              scenario.testDays(),
              threads,
              day -> {
                DayResult result = simulation.run(day);
                if (day.date().equals(busiest.date())) {
                  kept.set(result);
                }
                dayDone.run();
                return DayDetail.of(result, scenario.network().size());
              });
      results.add(
          new PolicyResults(
              policy.name(),
              policy.description(),
              simulation.learningMillis(),
              days,
              new Summary(days.stream().map(DayDetail::figures).toList()),
              Objects.requireNonNull(kept.get())));
    }
    return new Comparison(scenario, settings, List.copyOf(results));
  }

  public PolicyResults baseline() {
    return policies.get(0);
  }

  /** Returns the policies from fewest lost customers to most. */
  public List<PolicyResults> ranked() {
    return policies.stream().sorted(Comparator.comparingDouble(PolicyResults::meanLost)).toList();
  }

  public boolean hasInjectedCustomers() {
    return baseline().summary().count(Metric.INJECTED_CUSTOMERS) > 0;
  }
}
