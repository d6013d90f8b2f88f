package org.bikesim.agents.internal;

import java.util.List;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * At each tick, ends the trucks' routes, shows the client the world and hands out its plan. When
 * the world is to pause there, the plan may come from outside instead.
 */
final class Dispatcher implements Steppable {
  private static final long serialVersionUID = 1;

  private final World world;
  private int dueAt;

  Dispatcher(World world, int dueAt) {
    this.world = world;
    this.dueAt = dueAt;
  }

  int dueAt() {
    return dueAt;
  }

  /** Schedules the next step. A paused minute needs one in any case, to carry on. */
  void wake() {
    world.wake(this, world.isPaused() ? world.elapsed() : dueAt, Phase.DISPATCH, 0);
  }

  @Override
  public void step(SimState model) {
    boolean resuming = world.resume();
    if (dueAt == world.elapsed()) {
      if (!resuming) {
        world.trucks().forEach(truck -> truck.endTick(dueAt));
      }
      if (resuming || !world.pauseIfAsked()) {
        handOut(world.client().decide(snapshot()));
      }
    }
    wake();
  }

  Snapshot snapshot() {
    List<TruckState> trucks = world.trucks().stream().map(Vehicle::report).toList();
    return Snapshot.of(
        world.network(), world.rules().fleet(), world.minute(), world.bikes(), trucks);
  }

  void handOut(Decision decision) {
    for (Vehicle truck : world.trucks()) {
      int index = truck.getIndex();
      truck.follow(decision.plan().routes().get(index), decision.snapshot().trucks().get(index));
    }
    // Every day's ticks count from its own opening.
    dueAt =
        Math.min(
            dueAt + world.rules().fleet().tickMinutes(),
            world.dayOpenedAt() + world.rules().window().minutes());
    world.emit(Event.of(decision));
  }
}
