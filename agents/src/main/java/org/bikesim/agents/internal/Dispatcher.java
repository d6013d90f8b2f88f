package org.bikesim.agents.internal;

import java.util.List;
import java.util.function.Function;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import sim.engine.SimState;
import sim.engine.Steppable;

/** At each tick, shows the policy the system and hands its routes to the trucks. */
final class Dispatcher implements Steppable {
  private static final long serialVersionUID = 1L;

  private final BikeShare system;
  private final Function<Snapshot, Decision> planner;
  private final Roster roster;

  Dispatcher(BikeShare system, Function<Snapshot, Decision> planner) {
    this.system = system;
    this.planner = planner;
    this.roster = new Roster(system.rules().fleet(), system.rules().window());
  }

  @Override
  public void step(SimState model) {
    Fleet fleet = roster.fleet();
    int minute = system.minute();
    system.trucks().forEach(truck -> truck.endTick(minute));
    List<TruckState> states = system.trucks().stream().map(truck -> truck.report(roster)).toList();
    int[] bikes = system.docks().stream().mapToInt(Dock::bikes).toArray();
    Decision decision = planner.apply(Snapshot.of(system.network(), fleet, minute, bikes, states));
    for (TruckAgent truck : system.trucks()) {
      truck.follow(
          decision.plan().routes().get(truck.index()), states.get(truck.index()).readySeconds());
    }
    system.emit(Event.of(decision));
    system.wake(this, (long) minute + fleet.tickMinutes(), Phase.DISPATCH, 0);
  }
}
