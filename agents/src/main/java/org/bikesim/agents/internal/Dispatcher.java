package org.bikesim.agents.internal;

import java.util.List;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.WorldState.DispatcherState;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * At each tick, or for each truck that is free, shows the client the world and hands out its plan.
 * When the world is to pause there, the plan may come from outside instead.
 */
final class Dispatcher implements Steppable {
  private static final long serialVersionUID = 1;

  private final World world;

  /** The next minute with a decision in it, or this one until its decisions are all taken. */
  private int dueAt;

  /** On arrival, the truck whose turn it is in that minute. */
  private int truck;

  private boolean awaitsPlan;

  Dispatcher(World world, DispatcherState state) {
    this.world = world;
    this.dueAt = state.dueAt();
    this.truck = state.truck();
    this.awaitsPlan = state.awaitsPlan();
  }

  DispatcherState state() {
    return new DispatcherState(dueAt, truck, awaitsPlan);
  }

  boolean awaitsPlan() {
    return awaitsPlan;
  }

  /** Schedules the next step. A paused minute needs one in any case, to carry on. */
  void wake() {
    world.wake(this, world.isPaused() ? world.elapsed() : dueAt, Phase.DISPATCH, 0);
  }

  @Override
  public void step(SimState model) {
    world.resume();
    if (awaitsPlan) {
      handOut(world.client().decide(snapshot()));
    }
    while (openDecision() && !world.pauseIfAsked()) {
      handOut(world.client().decide(snapshot()));
    }
    wake();
  }

  /** Moves on to this minute's next decision, and returns whether there is one. */
  private boolean openDecision() {
    List<Vehicle> trucks = world.trucks();
    if (dueAt == world.elapsed() && world.rules().onArrival()) {
      while (truck < trucks.size() && !trucks.get(truck).isFree()) {
        truck++;
      }
      if (truck == trucks.size()) {
        truck = 0;
        dueAt++;
      }
    } else if (dueAt == world.elapsed()) {
      trucks.forEach(each -> each.endTick(dueAt));
    }
    awaitsPlan = dueAt == world.elapsed();
    return awaitsPlan;
  }

  Snapshot snapshot() {
    List<TruckState> trucks =
        world.trucks().stream().map(each -> each.cargo.lessBroken(each.report())).toList();
    Snapshot now =
        Snapshot.of(
                world.network(),
                world.rules().fleet().at(world.rules().window(), world.minute()),
                world.minute(),
                world.bikes(),
                trucks)
            .withToday(world.day().date(), world.customers().today(), world.customers().rides());
    if (world.hasFeatures()) {
      now =
          now.withDetail(
              world.details(), world.trucks().stream().map(each -> each.cargo.detail()).toList());
    }
    return world.rules().onArrival()
        ? now.withFreeTruck(truck, world.trucks().stream().map(Vehicle::getStopsAhead).toList())
        : now;
  }

  void handOut(Decision decision) {
    awaitsPlan = false;
    List<List<Stop>> routes = decision.plan().routes();
    if (world.rules().onArrival()) {
      world.trucks().get(truck).takeJob(routes.get(truck), decision.plan().services(truck));
      truck++;
    } else {
      for (Vehicle each : world.trucks()) {
        int t = each.getIndex();
        each.follow(
            routes.get(t), decision.plan().services(t), decision.snapshot().trucks().get(t));
      }
      // Every day's ticks count from its own opening.
      dueAt =
          Math.min(
              dueAt + world.rules().fleet().tickMinutes(),
              world.dayOpenedAt() + world.rules().window().minutes());
    }
    world.emit(Event.of(decision));
  }
}
