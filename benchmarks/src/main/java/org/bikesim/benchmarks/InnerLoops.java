package org.bikesim.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.bikesim.agents.Decision;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The steps that a study repeats, on the built-in city at 08:00, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields.
public class InnerLoops {
  private static final int PEAK_TICK = 4;

  @Param({"drrobust", "lookahead"})
  String policyName;

  private PolicyProvider provider;
  private Training training;
  private Policy policy;
  private Decision peak;

  @Setup
  public void reachThePeak() {
    Scenario city = Scenarios.builtIn();
    provider = Catalogue.builtIn().policy(policyName);
    training = Training.of(city, Fleet.defaults());
    policy = learn();
    Simulation simulation = Simulation.of(city, provider, Settings.defaults());
    peak = simulation.run(city.testDays().get(0)).decisions().get(PEAK_TICK);
  }

  @Benchmark
  public Policy learn() {
    return provider.learn(training, PolicyOptions.defaults());
  }

  @Benchmark
  public Plan decide() {
    return policy.forNewDay().plan(peak.snapshot());
  }

  @Benchmark
  public List<String> validate() {
    return PlanValidator.violations(peak.snapshot(), peak.plan());
  }
}
