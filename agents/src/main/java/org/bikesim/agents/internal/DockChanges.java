package org.bikesim.agents.internal;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.scenarios.Network;

/** Opens, closes and resizes stations between two days. No bike is made or lost. */
final class DockChanges {
  private DockChanges() {}

  /**
   * Gives each station the docks of the world's new day. Bikes that lose their docks go to the
   * depot's store or, without a depot, to the nearest free docks; any left over are stored too. A
   * station that opens is stocked from the store, as far as that goes.
   */
  static void apply(World world, int[] startingBikes) {
    Network network = world.network();
    world.customersPresent().forEach(Customer::cancelReservation);
    List<Dock> opened = new ArrayList<>();
    List<Stock> surpluses = new ArrayList<>();
    for (Dock dock : world.docks()) {
      if (dock.getDocks() == 0) {
        opened.add(dock);
      }
      surpluses.add(dock.stock.resize(network.station(dock.getIndex()).capacity(), world.store()));
    }
    boolean hasDepot = world.rules().fleet().depot().isPresent();
    for (int station = 0; station < network.size(); station++) {
      Stock surplus = surpluses.get(station);
      for (int rank = 1; !hasDepot && surplus.bikes() > 0 && rank < network.size(); rank++) {
        surplus.moveTo(world.dock(network.nearest(station, rank)).stock, surplus.bikes());
      }
      surplus.moveTo(world.store(), surplus.bikes());
    }
    for (Dock dock : opened) {
      world.store().moveTo(dock.stock, startingBikes[dock.getIndex()] - dock.getBikes());
    }
  }
}
