package org.bikesim.sim;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.Culprit;
import org.bikesim.agents.internal.Planner;
import org.bikesim.agents.internal.Rules;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.EpochModel;
import org.bikesim.sim.internal.Tally;
import sim.engine.SimState;

/**
 * A policy that has learnt from a scenario's training days and can face any day. Immutable: days
 * may run on any number of threads and give the same figures.
 *
 * <p>A plugin that throws or plans illegally ends the day with a {@link BadInputException} that
 * names it.
 */
public final class Simulation {
  private static final double NANOS_PER_MILLI = 1e6;

  private final Scenario scenario;
  private final PolicyProvider provider;
  private final Settings settings;
  private final Policy policy;
  private final double learningMillis;

  private Simulation(
      Scenario scenario,
      PolicyProvider provider,
      Settings settings,
      Policy policy,
      double learningMillis) {
    this.scenario = scenario;
    this.provider = provider;
    this.settings = settings;
    this.policy = policy;
    this.learningMillis = learningMillis;
  }

  /** Lets the policy learn, once, and returns the simulation. */
  public static Simulation of(Scenario scenario, PolicyProvider provider, Settings settings) {
    checkEngine(settings);
    Training training = Training.of(scenario, settings.fleet());
    long started = System.nanoTime();
    Policy policy =
        Culprit.policy(provider)
            .ask("while learning", () -> provider.learn(training, settings.policyOptions()));
    double millis = (System.nanoTime() - started) / NANOS_PER_MILLI;
    return new Simulation(scenario, provider, settings, policy, millis);
  }

  /** Returns a copy, which learns again only for another fleet, seed or set of policy options. */
  public Simulation withSettings(Settings other) {
    checkEngine(other);
    return other.fleet().equals(settings.fleet())
            && other.policyOptions().equals(settings.policyOptions())
        ? new Simulation(scenario, provider, other, policy, learningMillis)
        : of(scenario, provider, other);
  }

  private static void checkEngine(Settings settings) {
    if (settings.engine() == Engine.EPOCH
        && (!settings.population().isImpatient() || settings.driveVariation() > 0)) {
      throw new BadInputException(
          "The epoch engine has no minutes in which to wait, walk or run late. Use the agents"
              + " engine for a behaviour or a variation of driving times.");
    }
  }

  public Scenario scenario() {
    return scenario;
  }

  public Settings settings() {
    return settings;
  }

  public String policyName() {
    return provider.name();
  }

  /** Returns how long learning took by the wall clock. */
  public double learningMillis() {
    return learningMillis;
  }

  /** Runs a whole day on the engine that the settings name. */
  public DayResult run(Day day) {
    return run(day, event -> {});
  }

  /** Runs a whole day and tells the listener of each event, on the calling thread. */
  public DayResult run(Day day, Consumer<Event> listener) {
    if (settings.engine() == Engine.AGENTS) {
      return start(day, listener).finish();
    }
    checkFits(day);
    Tally tally = new Tally(rules(), day, () -> scenario.window().minutes());
    new EpochModel(rules(), day, planner(day, Map.of()), tally.andThen(listener)).run();
    return tally;
  }

  /** Starts a day in a MASON model of its own, to be run bit by bit. */
  public RunningDay start(Day day, Consumer<Event> listener) {
    return start(day, listener, Map.of());
  }

  RunningDay start(Day day, Consumer<Event> listener, Map<Integer, Planner.Recorded> recorded) {
    SimState model = new SimState(settings.seed());
    model.start();
    return scheduleIn(model, day, listener, recorded);
  }

  /**
   * Puts the dispatcher and the agents on another model's schedule; call it after that model's
   * {@code super.start()}. The day opens at the schedule's next whole time, and a minute is one
   * unit of time. The agents use orderings from 0 up and never draw from the host's generator.
   */
  public RunningDay scheduleIn(SimState host, Day day, Consumer<Event> listener) {
    return scheduleIn(host, day, listener, Map.of());
  }

  private RunningDay scheduleIn(
      SimState host, Day day, Consumer<Event> listener, Map<Integer, Planner.Recorded> recorded) {
    if (settings.engine() != Engine.AGENTS) {
      throw new BadInputException("Only the agents engine can stop in the middle of a day.");
    }
    checkFits(day);
    return new AgentDay(this, rules(), day, planner(day, recorded), host, listener);
  }

  /** A day from elsewhere gets the checks that the scenario's own days have passed. */
  private void checkFits(Day day) {
    if (!scenario.testDays().contains(day) && !scenario.trainingDays().contains(day)) {
      Day other = Day.of(day.date().minusDays(1), List.of());
      Scenario.of("", scenario.network(), scenario.window(), List.of(other), List.of(day));
    }
  }

  private Rules rules() {
    return new Rules(
        scenario.network(),
        scenario.window(),
        settings.fleet(),
        settings.population(),
        settings.driveVariation(),
        settings.seed());
  }

  private Planner planner(Day day, Map<Integer, Planner.Recorded> recorded) {
    return new Planner(Culprit.policy(provider), policy, day.date(), scenario.window(), recorded);
  }
}
