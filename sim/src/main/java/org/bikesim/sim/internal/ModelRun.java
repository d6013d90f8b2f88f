package org.bikesim.sim.internal;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.Rules;
import org.bikesim.agents.internal.Vehicle;
import org.bikesim.agents.internal.World;
import org.bikesim.agents.internal.WorldState;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.Day;
import org.bikesim.sim.Simulation;
import org.jspecify.annotations.Nullable;
import sim.engine.Schedule;
import sim.engine.SimState;

/** A world on a model's schedule, with the policy that plans it and each day's figures. */
@SuppressWarnings("serial") // It writes the listener itself, if that is serializable.
public final class ModelRun implements World.Client {
  private static final long serialVersionUID = 1;

  private final Simulation simulation;
  private final LearntPolicy learnt;
  private final SimState model;
  private World world;
  private WorldState opening;
  private Planner planner;
  private Tally tally;
  private transient @Nullable Consumer<Event> listener;

  /** Starts one of these days from its opening state, at the schedule's next whole time. */
  public ModelRun(
      Simulation simulation,
      LearntPolicy learnt,
      Rules rules,
      List<Day> days,
      WorldState opening,
      SimState model) {
    this.simulation = simulation;
    this.learnt = learnt;
    this.model = model;
    this.opening = opening;
    double now = Math.max(Schedule.EPOCH, Math.floor(model.schedule.getTime()) + 1);
    world = new World(rules, days, opening, model.schedule, now - opening.elapsed(), this);
    planner = newPlanner(world, learnt, List.of());
    tally = newTally(world);
  }

  /** Copies a run onto a schedule that shows the same time. */
  public ModelRun(ModelRun original, SimState model) {
    simulation = original.simulation;
    learnt = original.learnt;
    this.model = model;
    opening = original.opening;
    planner = original.planner.copy();
    tally = new Tally(original.tally);
    World old = original.world;
    world = new World(old.rules(), old.days(), old.state(), model.schedule, old.opensAt(), this);
  }

  private static Planner newPlanner(
      World world, LearntPolicy learnt, List<Planner.Recorded> recorded) {
    return new Planner(learnt, world.day().date(), world.rules().window(), recorded);
  }

  private static Tally newTally(World world) {
    int[] stations =
        world.vehicles().stream()
            .mapToInt(
                truck ->
                    truck.getStation() == Vehicle.DEPOT
                        ? world.startingStation(truck.getIndex())
                        : truck.getStation())
            .toArray();
    Tally tally =
        new Tally(
            world.rules(),
            world.day(),
            world.bikes(),
            stations,
            world.trucks().stream().mapToInt(Vehicle::getLoad).sum());
    if (world.hasFeatures()) {
      tally.countFeatures(world.rules(), world.details());
    }
    return tally;
  }

  /** Returns today afresh on another model's schedule, with the same policy. */
  public ModelRun restartOn(SimState other) {
    return new ModelRun(simulation, learnt, world.rules(), world.days(), opening, other);
  }

  /** Goes back to today's opening. It clears the schedule, so the model must be the run's own. */
  public void rewind() {
    model.schedule.reset();
    world =
        new World(world.rules(), world.days(), opening, model.schedule, -opening.elapsed(), this);
    dayOpened();
  }

  /** Makes today's first decisions these. The list may grow, ahead of the decisions. */
  public void repeat(List<Planner.Recorded> recorded) {
    planner = newPlanner(world, learnt, recorded);
  }

  public void listen(Consumer<Event> next) {
    listener = next;
  }

  public AgentDay today() {
    return new AgentDay(this, world.day(), tally);
  }

  /** Returns the state in which today opened. */
  public WorldState opening() {
    return opening;
  }

  public Simulation simulation() {
    return simulation;
  }

  public SimState model() {
    return model;
  }

  public World world() {
    return world;
  }

  void step() {
    if (!model.schedule.step(model)) {
      throw new IllegalStateException("The schedule was emptied before the day was over.");
    }
  }

  /** Runs on until a decision awaits its plan; returns nothing if the world ends first. */
  public Optional<Snapshot> advanceToDecision() {
    world.pauseAtDecisions(true);
    try {
      Optional<Snapshot> pending = Optional.empty();
      while (pending.isEmpty() && !world.isOver()) {
        step();
        pending = world.pendingDecision();
      }
      return pending;
    } finally {
      world.pauseAtDecisions(false);
    }
  }

  /** Settles the pending decision with a plan from outside, which took so long to make. */
  public void apply(Plan plan, double millis) {
    Snapshot snapshot =
        world
            .pendingDecision()
            .orElseThrow(
                () ->
                    new IllegalStateException("No decision awaits a plan; advance to one first."));
    world.apply(Planner.accept("The plan", plan, millis, snapshot, world.now()));
  }

  @Override
  public Decision decide(Snapshot snapshot) {
    return planner.decide(snapshot, tally.decisionsSoFar());
  }

  @Override
  public void hear(Event event) {
    tally.accept(event);
    if (listener != null) {
      listener.accept(event);
    }
  }

  @Override
  public void dayOpened() {
    opening = world.state();
    planner = newPlanner(world, learnt, List.of());
    tally = newTally(world);
  }

  @Override
  public void minuteEnded() {
    tally.setMinutesDone(world.minute());
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(listener instanceof Serializable ? listener : null);
  }

  @SuppressWarnings("unchecked") // It is what writeObject wrote.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    listener = (Consumer<Event>) in.readObject();
  }
}
