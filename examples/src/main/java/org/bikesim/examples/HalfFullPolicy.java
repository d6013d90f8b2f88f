package org.bikesim.examples;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;

/** Each truck makes the one stop that brings a station most bikes closer to half full. */
public final class HalfFullPolicy implements PolicyProvider {
  /** ServiceLoader calls this, since a file in META-INF/services lists the class. */
  public HalfFullPolicy() {}

  @Override
  public String name() {
    return "half-full";
  }

  @Override
  public String description() {
    return "One stop a truck, towards half full";
  }

  @Override
  public Policy learn(Training training, PolicyOptions options) {
    return HalfFullPolicy::plan;
  }

  private static Plan plan(Snapshot now) {
    List<List<Stop>> routes = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (int truck = 0; truck < now.trucks().size(); truck++) {
      TruckState state = now.trucks().get(truck);
      List<Stop> best = List.of();
      int most = 0;
      for (int station = 0; station < now.network().size(); station++) {
        int wanted = now.network().station(station).capacity() / 2 - now.bikes(station);
        int change = Math.max(state.load() - state.capacity(), Math.min(wanted, state.load()));
        List<Stop> route = List.of(Stop.changing(station, change));
        if (Math.abs(change) > most
            && !taken.contains(station)
            && now.routeSeconds(truck, route) <= state.availableSeconds()) {
          best = route;
          most = Math.abs(change);
        }
      }
      best.forEach(stop -> taken.add(stop.station()));
      routes.add(best);
    }
    return Plan.of(routes);
  }
}
