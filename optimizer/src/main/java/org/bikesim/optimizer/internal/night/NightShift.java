package org.bikesim.optimizer.internal.night;

import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.internal.DepotRoads;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;

/**
 * What each night truck works with. It leaves the depot empty, and must be back in time.
 *
 * @param fleet gives the crew's speeds
 * @param capacity the bikes that a truck holds
 */
public record NightShift(Network network, Fleet fleet, Depot depot, int capacity, Window hours) {
  double seconds() {
    return 60.0 * hours.minutes();
  }

  DepotRoads depotRoads() {
    return new DepotRoads(network, depot, fleet.truckKmh());
  }
}
