package org.bikesim.experiments.internal.plan;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;

/**
 * The drive to a stop, and the work there.
 *
 * @param arrivalSeconds counted from the decision
 * @param load the bikes on board afterwards
 */
record RouteLeg(int from, Stop stop, double km, double arrivalSeconds, int load) {
  static List<RouteLeg> of(Snapshot snapshot, int index, List<Stop> route) {
    TruckState truck = snapshot.trucks().get(index);
    List<RouteLeg> legs = new ArrayList<>();
    int from = truck.station();
    int load = truck.load();
    for (Stop stop : route) {
      double leaves =
          truck.readySeconds() + snapshot.routeSeconds(index, route.subList(0, legs.size()));
      double km = snapshot.network().distanceKm(from, stop.station());
      load -= stop.change();
      legs.add(
          new RouteLeg(from, stop, km, leaves + snapshot.driveSeconds(from, stop.station()), load));
      from = stop.station();
    }
    return legs;
  }
}
