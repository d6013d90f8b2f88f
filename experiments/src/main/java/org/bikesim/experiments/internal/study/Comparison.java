package org.bikesim.experiments.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.settings.Cautions;

/**
 * Policies that faced the same customers on every test day.
 *
 * @param scenario the city
 * @param settings what all policies shared
 * @param policies their results, in the order asked for; the first is the baseline
 * @param cautions what a reader must know before trusting them
 * @param bounds what no policy can beat, if that was asked for
 */
public record Comparison(
    Scenario scenario,
    Settings settings,
    List<PolicyResults> policies,
    Cautions cautions,
    Optional<DailyBounds> bounds) {

  /**
   * How to run policies.
   *
   * @param detailed whether to keep each day by tick and by station, as the files of a report need
   * @param dayDone called as each day ends
   */
  public record Runs(
      Scenario scenario, Settings settings, int threads, boolean detailed, Runnable dayDone) {
    /** Runs each policy's days in parallel or, if they follow each other, the policies. */
    public Comparison compare(List<PolicyProvider> policies, Cautions cautions)
        throws InterruptedException {
      return compare(policies, cautions, (policy, day) -> {});
    }

    /** Also shows an observer each whole day, with its policy's name, on any thread. */
    public Comparison compare(
        List<PolicyProvider> policies, Cautions cautions, BiConsumer<String, DayResult> observer)
        throws InterruptedException {
      List<PolicyResults> results =
          Parallel.map(policies, settings.carryOver() ? threads : 1, each -> run(each, observer));
      return new Comparison(scenario, settings, results, cautions, Optional.empty());
    }

    private PolicyResults run(PolicyProvider policy, BiConsumer<String, DayResult> observer)
        throws InterruptedException {
      Day busiest = TestDays.busiest(scenario);
      Simulation simulation = Simulation.of(scenario, policy, settings);
      TestDays testDays = new TestDays(simulation);
      AtomicReference<DayResult> kept = new AtomicReference<>();
      List<DayDetail> days =
          Parallel.map(
              scenario.testDays(),
              settings.carryOver() ? 1 : threads,
              day -> {
                DayResult result = testDays.run(day.date());
                if (day.date().equals(busiest.date())) {
                  kept.set(result);
                }
                observer.accept(policy.name(), result);
                dayDone.run();
                return detailed
                    ? DayDetail.of(result, scenario.network().size())
                    : DayDetail.inTotal(result);
              });
      return new PolicyResults(
          policy.name(),
          policy.description(),
          simulation.learningMillis(),
          days,
          new Summary(days.stream().map(DayDetail::figures).toList(), settings.carryOver()),
          Objects.requireNonNull(kept.get()));
    }
  }

  public Comparison withBounds(DailyBounds daily) {
    return new Comparison(scenario, settings, policies, cautions, Optional.of(daily));
  }

  /** Returns this with the results of a policy that ran elsewhere, on the same days. */
  public Comparison with(PolicyResults other) {
    return new Comparison(
        scenario,
        settings,
        Stream.concat(policies.stream(), Stream.of(other)).toList(),
        cautions,
        bounds);
  }

  public PolicyResults baseline() {
    return policies.get(0);
  }

  public Prices prices() {
    return Prices.of(settings.policyOptions());
  }

  /** Returns the policies from least cost to most; by default, that is their lost customers. */
  public List<PolicyResults> ranked() {
    return policies.stream()
        .sorted(Comparator.comparingDouble(policy -> policy.mean(prices())))
        .toList();
  }

  public boolean hasInjectedCustomers() {
    return baseline().summary().count(Metric.INJECTED_CUSTOMERS) > 0;
  }
}
