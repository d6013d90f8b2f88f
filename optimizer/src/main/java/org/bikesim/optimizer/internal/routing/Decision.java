package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;

/** One tick's routing problem for the whole fleet, and the measure of any answer to it. */
public record Decision(Snapshot snapshot, Roads roads, StationValues values) {
  /** Small enough to decide only between plans of equal worth: the quicker one wins. */
  static final double TIE_BREAK_PER_SECOND = 1e-11;

  private record Visit(int truck, int position, double seconds, Stop stop) {}

  /** Returns what the routes gain over idling, less the price of their kilometres. */
  public double gain(List<List<Stop>> routes) {
    double gain = 0;
    for (List<Double> ofRoute : stopGains(routes)) {
      for (double ofStop : ofRoute) {
        gain += ofStop;
      }
    }
    for (int index = 0; index < routes.size(); index++) {
      TruckState truck = snapshot.trucks().get(index);
      int at = truck.station();
      int load = truck.load();
      gain -= values.parked(at, load, truck.capacity());
      for (Stop stop : routes.get(index)) {
        gain -= values.kmPrice() == 0 ? 0 : values.kmPrice() * roads.kmFrom(at)[stop.station()];
        at = stop.station();
        load -= stop.change();
      }
      gain += values.parked(at, load, truck.capacity());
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

  /** Returns what each stop adds, taking the stops in the order in which they happen. */
  public List<List<Double>> stopGains(List<List<Stop>> routes) {
    List<Visit> visits = new ArrayList<>();
    List<List<Double>> gains = new ArrayList<>();
    for (int truck = 0; truck < routes.size(); truck++) {
      List<Double> ofRoute = new ArrayList<>();
      double seconds = snapshot.trucks().get(truck).readySeconds();
      int at = snapshot.trucks().get(truck).station();
      for (Stop stop : routes.get(truck)) {
        seconds += roads.secondsFrom(at)[stop.station()];
        visits.add(new Visit(truck, ofRoute.size(), seconds, stop));
        ofRoute.add(0.0);
        seconds += workSeconds(stop.change());
        at = stop.station();
      }
      gains.add(ofRoute);
    }
    visits.sort(Comparator.comparingDouble(Visit::seconds));
    Map<Integer, Integer> stock = new HashMap<>();
    for (Visit visit : visits) {
      int station = visit.stop().station();
      int before = stock.getOrDefault(station, snapshot.bikes(station));
      int after = before + visit.stop().change();
      stock.put(station, after);
      double[] curve = values.curve(station, phaseAt(visit.seconds()));
      gains.get(visit.truck()).set(visit.position(), curve[after] - curve[before]);
    }
    return gains;
  }

  /** Returns how long a stop that changes a station's stock by this much lasts. */
  double workSeconds(int change) {
    return change == 0
        ? 0
        : snapshot.fleet().stopSeconds() + Math.abs(change) * snapshot.fleet().handlingSeconds();
  }

  int phaseAt(double secondsIntoTick) {
    int phases = values.phases();
    return Math.min(
        phases - 1, (int) (secondsIntoTick * phases / (60.0 * snapshot.fleet().tickMinutes())));
  }
}
