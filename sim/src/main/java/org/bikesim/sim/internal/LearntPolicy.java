package org.bikesim.sim.internal;

import java.io.Serializable;
import java.lang.System.Logger.Level;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.bikesim.agents.internal.FaultBarrier;
import org.bikesim.agents.internal.Rules;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.NoTrucks;
import org.bikesim.optimizer.internal.PluginHandle;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.sim.Settings;
import org.jspecify.annotations.Nullable;

/** What a policy has learnt. It is left out of a MASON checkpoint, and learnt again from there. */
public final class LearntPolicy implements Serializable {
  private static final long serialVersionUID = 1;
  private static final System.Logger LOG = System.getLogger(LearntPolicy.class.getName());
  private static final double NANOS_PER_MILLI = 1e6;

  private final Scenario scenario;
  private final PluginHandle<PolicyProvider> provider;
  private final Settings settings;

  /** The one date that it is for, under rolling learning. */
  private final @Nullable LocalDate date;

  private transient @Nullable Policy policy;
  private double millis;

  /** Lets the policy learn now: once for all or, if it rolls, for the first test day. */
  public LearntPolicy(Scenario scenario, PolicyProvider provider, Settings settings) {
    this(
        scenario,
        provider,
        settings,
        settings.rollingLearning() ? scenario.testDays().get(0).date() : null);
    policy = learn();
  }

  private LearntPolicy(
      Scenario scenario, PolicyProvider provider, Settings settings, @Nullable LocalDate date) {
    this.scenario = scenario;
    this.provider = new PluginHandle<>(provider);
    this.settings = settings;
    this.date = date;
  }

  /** Returns the policy for a date. One that has to learn does so when it is first needed. */
  LearntPolicy on(LocalDate day) {
    return date == null || date.equals(day)
        ? this
        : new LearntPolicy(scenario, provider.get(), settings, day);
  }

  private Policy learn() {
    UnaryOperator<Day> kinds =
        day ->
            Rules.withKinds(day, scenario.network(), settings.fleet().features(), settings.seed());
    Scenario known =
        settings.fleet().features().ebikeShare().isPresent()
            ? Days.map(scenario, kinds, kinds)
            : scenario;
    Training all = Training.of(known, settings.fleet());
    Training training = date == null ? all : all.before(date, Days.of(known));
    PolicyOptions options = settings.policyOptions();
    long started = System.nanoTime();
    Policy learnt = barrier().ask("while learning", () -> provider.get().learn(training, options));
    millis = millisSince(started);
    LOG.log(
        Level.DEBUG,
        () ->
            String.format(
                Locale.ROOT,
                "%s learnt from %d days with %d trips in %.0f ms",
                name(),
                training.days().size(),
                training.days().stream().mapToLong(day -> day.trips().size()).sum(),
                millis));
    return learnt;
  }

  static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / NANOS_PER_MILLI;
  }

  synchronized Policy policy() {
    if (policy == null) {
      policy = learn();
    }
    return policy;
  }

  FaultBarrier barrier() {
    return FaultBarrier.policy(provider.get());
  }

  public PolicyProvider provider() {
    return provider.get();
  }

  public String name() {
    return provider.get().name();
  }

  public double millis() {
    return millis;
  }

  public Rules.Crews crews() {
    if (policy() instanceof NoTrucks none) {
      return none == NoTrucks.OPERATOR ? Rules.Crews.RECORDED : Rules.Crews.NONE;
    }
    return settings.fleet().dispatch() == Dispatch.ARRIVAL && policy() instanceof ArrivalPolicy
        ? Rules.Crews.ON_ARRIVAL
        : Rules.Crews.BY_TICK;
  }
}
