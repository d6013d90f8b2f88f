package org.bikesim.sim.internal;

import java.util.List;
import java.util.function.Consumer;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.BikeShare;
import org.bikesim.agents.internal.Planner;
import org.bikesim.agents.internal.Rules;
import org.bikesim.scenarios.Day;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Simulation;
import sim.engine.SimState;
import sim.field.continuous.Continuous2D;

/** A day's agents, the model whose schedule they are on, and their figures. */
public final class AgentDay implements RunningDay {
  private final Simulation simulation;
  private final Day day;
  private final Rules rules;
  private final Planner planner;
  private final SimState model;
  private final Tally tally;
  private final BikeShare agents;

  public AgentDay(
      Simulation simulation,
      Rules rules,
      Day day,
      Planner planner,
      SimState model,
      Consumer<Event> listener) {
    this.simulation = simulation;
    this.day = day;
    this.rules = rules;
    this.planner = planner;
    this.model = model;
    this.tally = new Tally(rules, day, this::minute);
    this.agents = new BikeShare(rules, day, planner, model.schedule, tally.andThen(listener));
  }

  public BikeShare agents() {
    return agents;
  }

  /** Starts the same day afresh, with these decisions repeated. Safe from any thread. */
  public AgentDay again(List<Decision> decisions, Consumer<Event> listener) {
    SimState fresh = new SimState(rules.seed());
    fresh.start();
    return new AgentDay(simulation, rules, day, planner.repeating(decisions), fresh, listener);
  }

  @Override
  public Simulation simulation() {
    return simulation;
  }

  @Override
  public Day day() {
    return day;
  }

  @Override
  public int minute() {
    return agents.minute();
  }

  @Override
  public int bikes(int station) {
    return agents.dock(station).bikes();
  }

  @Override
  public Continuous2D field() {
    return agents.field();
  }

  @Override
  public void runUntil(int minute) {
    while (minute() < minute && !isOver()) {
      if (!model.schedule.step(model)) {
        throw new IllegalStateException("The schedule was emptied before the day was over.");
      }
    }
  }

  @Override
  public DayResult result() {
    return tally;
  }
}
