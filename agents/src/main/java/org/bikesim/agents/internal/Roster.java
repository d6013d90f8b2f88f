package org.bikesim.agents.internal;

import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Window;

/** Works out how much of a tick each truck can use. */
public record Roster(Fleet fleet, Window window) {
  /** Returns a truck as the planner finds it, if it is free after so many seconds. */
  public TruckState state(int index, int minute, int station, int load, double busySeconds) {
    Truck truck = fleet.trucks().get(index);
    int tickEnd = Math.min(minute + fleet.tickMinutes(), window.minutes());
    int from = minute;
    while (from < tickEnd && !truck.onShift(window, from)) {
      from++;
    }
    int until = from;
    while (until < tickEnd && truck.onShift(window, until)) {
      until++;
    }
    double ready = Math.max(busySeconds, 60.0 * (from - minute));
    double available = Math.max(0, 60.0 * (until - minute) - ready);
    return new TruckState(
        String.valueOf(index + 1), station, truck.capacity(), load, ready, available);
  }
}
