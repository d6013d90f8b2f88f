package org.bikesim.agents.internal;

import java.io.Serializable;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.internal.WorldState.VehicleState;
import org.bikesim.optimizer.CargoState;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.TruckState;

/**
 * A vehicle's bikes and batteries, and its crew's work with them, one piece at a time. At a stop
 * the crew moves bikes first, then collects broken ones, and swaps batteries last.
 */
final class Cargo implements Serializable {
  private static final long serialVersionUID = 1;

  private final World world;
  private final int vehicle;
  final Stock stock;
  private int batteries;

  Cargo(World world, int vehicle, int capacity, VehicleState state) {
    this.world = world;
    this.vehicle = vehicle;
    stock = new Stock(world.battery(), capacity, state.load());
    batteries = state.batteries();
  }

  static int fullSupply(Features features) {
    return features.ebikes() ? features.batteries() : 0;
  }

  int batteries() {
    return batteries;
  }

  CargoState detail() {
    return new CargoState(stock.bikes(true), batteries, stock.broken());
  }

  /** Returns the truck as a planner finds it, with no room where its broken bikes stand. */
  TruckState lessBroken(TruckState truck) {
    return stock.broken() == 0
        ? truck
        : new TruckState(
            truck.id(),
            truck.station(),
            truck.capacity() - stock.broken(),
            truck.load(),
            truck.readySeconds(),
            truck.availableSeconds());
  }

  /** Returns whether it is out of batteries, or half full of broken bikes. */
  boolean needsDepot() {
    return (batteries == 0 && fullSupply(world.rules().features()) > 0)
        || (stock.broken() > 0 && 2 * stock.broken() >= stock.capacity());
  }

  /** Takes on a full supply of batteries. */
  void refill() {
    batteries = fullSupply(world.rules().features());
  }

  void reachDepot() {
    refill();
    int broken = stock.moveBrokenTo(world.store());
    if (broken > 0) {
      world.emit(
          Event.of(Kind.BROKEN_DELIVERY, world.minute(), vehicle, Vehicle.DEPOT, broken, false));
    }
  }

  /** Returns the work without the collections and swaps that cannot be done, which take no time. */
  Task possible(Task work, int station) {
    Service service = work.service();
    if (service == null || work.pickups() + work.drops() > 0) {
      return work;
    }
    Stock dock = world.dock(station).stock;
    return Task.work(
        0,
        0,
        new Service(
            0,
            0,
            batteries > 0 && dock.lowBatteries() > 0 ? service.swaps() : 0,
            stock.room() > 0 && dock.broken() > 0 ? service.collections() : 0));
  }

  /** Returns how long the next piece of this work takes. */
  double seconds(Task work) {
    Service service = work.service();
    boolean swaps = service != null && work.pickups() + work.drops() + service.collections() == 0;
    return swaps ? world.rules().features().swapSeconds() : world.rules().fleet().handlingSeconds();
  }

  /** Does the next piece of this work, and returns the rest. */
  Task handle(Task work, int station) {
    Service service = work.service();
    if (service == null || work.pickups() + work.drops() > 0) {
      return move(work, station);
    }
    Stock dock = world.dock(station).stock;
    if (service.collections() > 0) {
      int bike = dock.takeBroken();
      stock.putBroken(bike);
      emit(Kind.BROKEN_PICKUP, station, Stock.isElectric(bike));
      return Task.work(0, 0, new Service(0, 0, service.swaps(), service.collections() - 1));
    }
    batteries--;
    boolean unlocked = dock.swap();
    emit(Kind.BATTERY_SWAP, station, true);
    if (unlocked) {
      world.emit(
          Event.of(Kind.BATTERY_UNLOCKED, world.minute(), -1, station, 1, false).withEbike(true));
    }
    return Task.work(0, 0, new Service(0, 0, service.swaps() - 1, 0));
  }

  private Task move(Task work, int station) {
    Stock dock = world.dock(station).stock;
    // At a stop that does both, unload whenever that is possible: it makes room on board.
    boolean drops =
        work.drops() > 0 && (work.pickups() == 0 || (stock.bikes() > 0 && dock.room() > 0));
    Service service = work.service();
    // Left to itself, a crew evens out the station's two kinds.
    boolean electric =
        service == null
            ? dock.hasMoreEbikes() != drops
            : (drops ? service.ebikeDrops() : service.ebikePickups()) > 0;
    Stock from = drops ? stock : dock;
    Stock to = drops ? dock : stock;
    if (from.bikes() > 0 && to.room() > 0) {
      int bike = from.takePreferring(electric);
      to.put(bike);
      emit(drops ? Kind.TRUCK_DROP : Kind.TRUCK_PICKUP, station, Stock.isElectric(bike));
    } else {
      emit(drops ? Kind.SKIPPED_DROP : Kind.SKIPPED_PICKUP, station, false);
    }
    int taken = drops ? 0 : 1;
    int left = 1 - taken;
    return Task.work(
        work.pickups() - taken,
        work.drops() - left,
        service == null
            ? null
            : new Service(
                Math.max(0, service.ebikePickups() - taken),
                Math.max(0, service.ebikeDrops() - left),
                service.swaps(),
                service.collections()));
  }

  private void emit(Kind kind, int station, boolean ebike) {
    world.emit(Event.of(kind, world.minute(), vehicle, station, 1, false).withEbike(ebike));
  }
}
