package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;

/** One tick's routing problem for the whole fleet, and its objective. */
public record FleetProblem(Snapshot snapshot, Roads roads, StationValues values) {
  /** Small enough to decide only between plans of equal gain: the quicker one wins. */
  static final double TIE_BREAK_PER_SECOND = 1e-11;

  public FleetProblem {
    roads = roads.at(snapshot);
  }

  /** Returns what the routes gain over idling. */
  public double gain(List<List<Stop>> routes) {
    double gain = 0;
    for (List<Double> ofRoute : stopGains(routes)) {
      for (double ofStop : ofRoute) {
        gain += ofStop;
      }
    }
    return gain;
  }

  /** Returns the gain with ties broken towards less truck time. */
  public double merit(List<List<Stop>> routes) {
    double merit = gain(routes);
    for (int truck = 0; truck < routes.size(); truck++) {
      merit -= TIE_BREAK_PER_SECOND * snapshot.routeSeconds(truck, routes.get(truck));
    }
    return merit;
  }

  /** Returns what each stop adds to those before it, truck by truck. */
  public List<List<Double>> stopGains(List<List<Stop>> routes) {
    Map<Integer, Integer> stock = new HashMap<>();
    List<List<Double>> gains = new ArrayList<>();
    for (List<Stop> route : routes) {
      List<Double> ofRoute = new ArrayList<>();
      for (Stop stop : route) {
        int before = stock.getOrDefault(stop.station(), snapshot.bikes(stop.station()));
        stock.put(stop.station(), before + stop.change());
        double[] curve = values.curve(stop.station());
        ofRoute.add(curve[before + stop.change()] - curve[before]);
      }
      gains.add(ofRoute);
    }
    return gains;
  }
}
