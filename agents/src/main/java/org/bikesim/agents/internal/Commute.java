package org.bikesim.agents.internal;

import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.internal.DepotRoads;

/** A truck's drives out of the depot and back, which begin and end each of its shifts. */
final class Commute {
  /** Keeps these draws apart from those of routes and customers. */
  private static final long COMMUTE_DRAWS = -2;

  private final Rules rules;
  private final DepotRoads roads;

  Commute(Rules rules, Depot depot) {
    this.rules = rules;
    this.roads = new DepotRoads(rules.network(), depot, rules.fleet().truckKmh());
  }

  double km(int station, boolean homeward) {
    return roads.km(station, homeward);
  }

  /** Returns the real driving time. It is fixed for a shift, so a crew knows when to turn back. */
  double seconds(int truck, int shiftFrom, int station, boolean homeward) {
    KeyedRandom draws =
        new KeyedRandom(rules.seed())
            .of(COMMUTE_DRAWS, truck, shiftFrom, station, homeward ? 1 : 0);
    return roads.seconds(station, homeward) * draws.factor(rules.driveVariation());
  }
}
