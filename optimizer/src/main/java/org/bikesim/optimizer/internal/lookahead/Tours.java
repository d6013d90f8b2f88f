package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.routing.Roads;

/** The whole fleet's tours in one decision, improved one truck at a time. Always legal. */
final class Tours {
  /** Keeps a truck from crossing the city for a thousandth of a customer. */
  private static final double LEAST_KM_PRICE = 1e-3;

  private final Snapshot snapshot;
  private final Roads roads;
  private final Horizon horizon;
  private final List<Outlook> outlooks;
  private final double kmPrice;
  private final List<List<Call>> tours;
  private final Forecast[] forecasts;

  Tours(Snapshot snapshot, Roads roads, Horizon horizon, List<Outlook> outlooks, double kmPrice) {
    this.snapshot = snapshot;
    this.roads = roads;
    this.horizon = horizon;
    this.outlooks = outlooks;
    this.kmPrice = Math.max(LEAST_KM_PRICE, kmPrice);
    tours = new ArrayList<>(Collections.nCopies(snapshot.trucks().size(), List.of()));
    forecasts = new Forecast[outlooks.size()];
    Arrays.setAll(forecasts, station -> forecast(station, List.of()));
  }

  /**
   * Searches for a truck's tour afresh, and keeps the new one if the fleet then saves more.
   *
   * @param haste the price of time, as a share of what a busy truck saves in it
   */
  void reroute(int truck, double haste) {
    List<Call> before = tours.get(truck);
    double worthBefore = worth(truck);
    assign(truck, List.of());
    District district = new District(snapshot, roads, horizon, forecasts, truck, kmPrice);
    assign(truck, TourSearch.tour(district, horizon, haste * district.savedPerSecond));
    if (worth(truck) <= worthBefore) {
      assign(truck, before);
    }
  }

  private void assign(int truck, List<Call> tour) {
    List<Call> before = tours.set(truck, tour);
    List<Call> all = tours.stream().flatMap(List::stream).toList();
    Stream.concat(before.stream(), tour.stream())
        .map(Call::station)
        .distinct()
        .forEach(station -> forecasts[station] = forecast(station, all));
  }

  private Forecast forecast(int station, List<Call> calls) {
    List<Call> here = calls.stream().filter(call -> call.station() == station).toList();
    return new Forecast(outlooks.get(station), horizon, snapshot.bikes(station), here);
  }

  /** Returns what the fleet saves, less the price of one truck's driving. */
  private double worth(int truck) {
    double worth = Arrays.stream(forecasts).mapToDouble(forecast -> forecast.saved).sum();
    int at = snapshot.trucks().get(truck).station();
    for (Call call : tours.get(truck)) {
      worth -= horizon.trust[call.tick()] * kmPrice * roads.kmFrom(at)[call.station()];
      at = call.station();
    }
    return worth;
  }

  /** Returns the first tick's routes, with what each stop saves if no later route were driven. */
  Plan plan() {
    List<List<Stop>> routes = new ArrayList<>();
    List<List<Double>> gains = new ArrayList<>();
    List<Call> counted = new ArrayList<>();
    for (List<Call> tour : tours) {
      List<Call> now = tour.stream().filter(call -> call.tick() == 0).toList();
      routes.add(now.stream().map(call -> Stop.changing(call.station(), call.change())).toList());
      List<Double> ofRoute = new ArrayList<>();
      for (Call call : now) {
        double without = forecast(call.station(), counted).saved;
        counted.add(call);
        ofRoute.add(forecast(call.station(), counted).saved - without);
      }
      gains.add(ofRoute);
    }
    double saved = gains.stream().flatMap(List::stream).mapToDouble(Double::doubleValue).sum();
    return Plan.of(routes)
        .withReport(
            new PlanReport(
                "customers saved", saved, OptionalDouble.empty(), false, 0, gains, List.of()));
  }
}
