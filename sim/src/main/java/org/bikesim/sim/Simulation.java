package org.bikesim.sim;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.Rules;
import org.bikesim.agents.internal.World;
import org.bikesim.agents.internal.WorldState;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.EpochModel;
import org.bikesim.sim.internal.LearntPolicy;
import org.bikesim.sim.internal.ModelRun;
import org.bikesim.sim.internal.Planner;
import org.bikesim.sim.internal.settings.ChargingStations;
import org.bikesim.sim.internal.settings.Compatibility;
import sim.engine.SimState;

/**
 * A policy that has learnt from a scenario's training days and can face any day. Immutable: days
 * may run on any number of threads and give the same figures.
 *
 * <p>Under {@link Settings#carryOver}, a day opens as the test days before it leave the city, so
 * those are simulated first. To run them all, start the first and call {@link RunningDay#next}.
 *
 * <p>A plugin that throws or plans illegally ends the day with a {@link BadInputException} that
 * names it.
 */
public final class Simulation implements Serializable {
  private static final long serialVersionUID = 1;

  private final Scenario scenario;
  private final Settings settings;
  private final LearntPolicy learnt;
  private final int[] chargingStations;

  private Simulation(Scenario scenario, Settings settings, LearntPolicy learnt) {
    this.scenario = scenario;
    this.settings = settings;
    this.learnt = learnt;
    this.chargingStations = ChargingStations.of(scenario, settings);
  }

  /** Lets the policy learn, once, and returns the simulation. */
  public static Simulation of(Scenario scenario, PolicyProvider provider, Settings settings) {
    Compatibility.check(scenario, provider, settings);
    return new Simulation(scenario, settings, new LearntPolicy(scenario, provider, settings));
  }

  /**
   * Returns a copy, which learns again only for another fleet, seed, set of policy options or way
   * of learning.
   */
  public Simulation withSettings(Settings other) {
    if (!other.fleet().equals(settings.fleet())
        || !other.policyOptions().equals(settings.policyOptions())
        || other.rollingLearning() != settings.rollingLearning()) {
      return of(scenario, learnt.provider(), other);
    }
    Compatibility.check(scenario, learnt.provider(), other);
    return new Simulation(scenario, other, learnt);
  }

  public Scenario scenario() {
    return scenario;
  }

  public Settings settings() {
    return settings;
  }

  public String policyName() {
    return learnt.name();
  }

  /** Returns how long learning took by the wall clock. */
  public double learningMillis() {
    return learnt.millis();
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
    return new EpochModel(
            rules(0), day, new Planner(learnt, day.date(), scenario.window(), List.of()), listener)
        .run();
  }

  /** Starts a day in a {@link BikeSim} of its own, to be run bit by bit. */
  public RunningDay start(Day day, Consumer<Event> listener) {
    BikeSim model = new BikeSim(this, day);
    model.start();
    model.listen(listener);
    return model.today();
  }

  /**
   * Puts the dispatcher and the agents on another model's schedule; call it after that model's
   * {@code super.start()}. The day opens at the schedule's next whole time, and a minute is one
   * unit of time. The agents use orderings from 0 up and never draw from the host's generator. The
   * host's MASON checkpoints hold them too, with the listener if that is serializable.
   */
  public RunningDay scheduleIn(SimState host, Day day, Consumer<Event> listener) {
    ModelRun run = opener(day).apply(host);
    run.listen(listener);
    return run.today();
  }

  /** Returns what puts a day, as it opens, on a model's schedule. */
  Function<SimState, ModelRun> opener(Day day) {
    if (settings.engine() != Engine.AGENTS) {
      throw new BadInputException("Only the agents engine can stop in the middle of a day.");
    }
    checkFits(day);
    Day first = daysFrom(day).get(0);
    if (first.date().equals(day.date())) {
      return opener(day, World.opening(rules(0), first), 0);
    }
    RunningDay earlier = start(first, event -> {});
    while (earlier.day().date().isBefore(day.date())) {
      earlier = earlier.next().orElseThrow();
    }
    return ((AgentDay) earlier).run()::restartOn;
  }

  Function<SimState, ModelRun> opener(Day day, WorldState opening, int overtimeUntil) {
    return model -> new ModelRun(this, learnt, rules(overtimeUntil), daysFrom(day), opening, model);
  }

  /** Returns the days of the world that holds this one. */
  private List<Day> daysFrom(Day day) {
    return settings.carryOver() ? scenario.testDays() : List.of(day);
  }

  /** A day from elsewhere gets the checks that the scenario's own days have passed. */
  private void checkFits(Day day) {
    if (scenario.testDays().contains(day)) {
      return;
    }
    if (settings.carryOver()) {
      throw new BadInputException(
          "Under carry-over, only the scenario's own test days run; "
              + day.date()
              + " is not one of them.");
    }
    if (!scenario.trainingDays().contains(day)) {
      Day other = Day.of(day.date().minusDays(1), List.of());
      Scenario.of("", scenario.network(), scenario.window(), List.of(other), List.of(day));
    }
  }

  Rules rules(int overtimeUntil) {
    return new Rules(
        scenario.network(),
        scenario.window(),
        settings.fleet(),
        settings.population(),
        settings.driveVariation(),
        settings.seed(),
        learnt.crews(),
        overtimeUntil,
        Arrays.stream(chargingStations).boxed().toList());
  }
}
