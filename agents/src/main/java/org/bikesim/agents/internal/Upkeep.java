package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.List;
import org.bikesim.agents.Event;

/** What mends bikes without a crew: the charging docks, and the workshop at the depot. */
final class Upkeep implements Serializable {
  private static final long serialVersionUID = 1;

  private final World world;
  private int minutesOnRepair;

  Upkeep(World world, int minutesOnRepair) {
    this.world = world;
    this.minutesOnRepair = minutesOnRepair;
  }

  int minutesOnRepair() {
    return minutesOnRepair;
  }

  /** Does a minute's work. The workshop repairs one bike at a time, round the clock. */
  void endMinute() {
    List<Integer> charging = world.rules().chargingStations();
    for (int i = 0; i < charging.size(); i++) {
      int station = charging.get(i);
      for (int n = world.dock(station).stock.charge(world.battery().chargePerMinute());
          n > 0;
          n--) {
        emit(Event.Kind.BATTERY_UNLOCKED, station, true);
      }
    }
    Stock store = world.store();
    if (store.broken() > 0 && ++minutesOnRepair >= world.rules().features().repairMinutes()) {
      minutesOnRepair = 0;
      int bike = store.takeBroken();
      store.put(bike);
      emit(Event.Kind.REPAIR, Vehicle.DEPOT, Stock.isElectric(bike));
    }
  }

  private void emit(Event.Kind kind, int station, boolean ebike) {
    world.emit(Event.of(kind, world.minute(), -1, station, 1, false).withEbike(ebike));
  }
}
