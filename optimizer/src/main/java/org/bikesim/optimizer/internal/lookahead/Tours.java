package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.routing.Roads;
import org.bikesim.optimizer.internal.service.Chore;
import org.jspecify.annotations.Nullable;

/** The whole fleet's tours in one decision, improved one truck at a time. Always legal. */
final class Tours {
  /** Keeps a truck from crossing the city for a thousandth of a customer. */
  private static final double LEAST_KM_PRICE = 1e-3;

  /** Keeps a truck from shifting bikes that nobody wants moved. */
  private static final double LEAST_HANDLING_PRICE = 1e-4;

  final Snapshot snapshot;
  final Roads roads;
  final Horizon horizon;
  final double kmPrice;
  final double handlingPrice;
  private final LookaheadPolicy learnt;
  private final List<LossTable> tables;
  private final float[] surprise;
  private final @Nullable KindTables kinds;
  private final float ebikePrice;

  /** The tables with e-bikes counted in, if they are told apart. */
  private final List<LossTable> guideTables;

  private final List<List<PlannedStop>> tours;

  /** Each station's forecast under the tours as they stand, made when first needed. */
  private final @Nullable StationForecast[] forecasts;

  private final Map<Integer, StationForecast> guides = new HashMap<>();
  private final Map<Integer, KindTables.Forecast> kindForecasts = new HashMap<>();
  private final Map<Integer, List<PlannedStop>> stopsByStation = new HashMap<>();

  Tours(
      LookaheadPolicy learnt,
      Snapshot snapshot,
      Horizon horizon,
      List<LossTable> tables,
      float[] surprise,
      @Nullable KindTables kinds) {
    this.learnt = learnt;
    this.kinds = kinds;
    this.snapshot = snapshot;
    this.horizon = horizon;
    this.tables = tables;
    this.surprise = surprise;
    roads = learnt.roads.at(snapshot);
    kmPrice = Math.max(LEAST_KM_PRICE, learnt.options.kmPrice());
    // A bike that is moved is handled twice.
    handlingPrice = Math.max(LEAST_HANDLING_PRICE, learnt.options.bikePrice() / 2);
    tours = new ArrayList<>(Collections.nCopies(snapshot.trucks().size(), List.of()));
    forecasts = new StationForecast[tables.size()];
    float price = kinds == null ? 0 : kinds.priceOnTruck(snapshot);
    ebikePrice = price;
    guideTables =
        kinds == null
            ? tables
            : IntStream.range(0, tables.size())
                .mapToObj(s -> kinds.guide(tables.get(s), s, snapshot, horizon, price))
                .toList();
  }

  List<PlannedStop> of(int truck) {
    return tours.get(truck);
  }

  void assign(int truck, List<PlannedStop> tour) {
    for (PlannedStop stop : tours.set(truck, tour)) {
      stopsAt(stop.station()).remove(stop);
      forget(stop.station());
    }
    for (PlannedStop stop : tour) {
      stopsAt(stop.station()).add(stop);
      forget(stop.station());
    }
  }

  private void forget(int station) {
    forecasts[station] = null;
    guides.remove(station);
    kindForecasts.remove(station);
  }

  private List<PlannedStop> stopsAt(int station) {
    return stopsByStation.computeIfAbsent(station, first -> new ArrayList<>());
  }

  /** Searches for a truck's tour afresh, with the one that it has as a start. */
  void route(int truck) {
    List<PlannedStop> before = tours.get(truck);
    assign(truck, List.of());
    WorkingHours hours =
        new WorkingHours(
            snapshot, learnt.training.window(), learnt.demand.isWholeDay(), truck, horizon);
    assign(truck, TourSearch.tour(new District(this, truck, before), horizon, hours));
  }

  /** Searches afresh, and keeps the new tour only if the fleet then saves more. */
  void reroute(int truck) {
    List<PlannedStop> before = tours.get(truck);
    double worthBefore = worth(truck);
    route(truck);
    if (worth(truck) <= worthBefore && !before.isEmpty()) {
      assign(truck, before);
    }
  }

  StationForecast forecast(int station) {
    StationForecast known = forecasts[station];
    if (known == null) {
      known = forecast(station, stopsByStation.getOrDefault(station, List.of()));
      forecasts[station] = known;
    }
    return known;
  }

  private StationForecast forecast(int station, List<PlannedStop> stops) {
    return new StationForecast(
        tables.get(station), horizon, snapshot.bikes(station), surprise[station], stops);
  }

  StationForecast guide(int station) {
    return kinds == null
        ? forecast(station)
        : guides.computeIfAbsent(
            station,
            s ->
                new StationForecast(
                    guideTables.get(s),
                    horizon,
                    snapshot.bikes(s),
                    surprise[s],
                    stopsByStation.getOrDefault(s, List.of())));
  }

  /** Returns null unless e-bikes are told apart. */
  @Nullable KindSplit kindSplit(int[] stations) {
    KindTables known = kinds;
    return known == null
        ? null
        : new KindSplit(
            Arrays.stream(stations)
                .mapToObj(s -> kindForecast(known, s))
                .toArray(KindTables.Forecast[]::new),
            ebikePrice,
            horizon);
  }

  private KindTables.Forecast kindForecast(KindTables known, int station) {
    return kindForecasts.computeIfAbsent(
        station,
        s ->
            known.forecast(
                s, snapshot, horizon, surprise[s], stopsByStation.getOrDefault(s, List.of())));
  }

  /** Returns what the tours as they stand save at a station. */
  private double saved(int station) {
    return forecast(station).saved + (kinds == null ? 0 : kindForecast(kinds, station).saved());
  }

  private double saved(int station, List<PlannedStop> stops) {
    return forecast(station, stops).saved
        + (kinds == null
            ? 0
            : kinds.forecast(station, snapshot, horizon, surprise[station], stops).saved());
  }

  /** Returns roughly the most that one stop at a station saves, if it is so far away. */
  double need(int station, double secondsAway, int truckCapacity) {
    LossTable table = guideTables.get(station);
    boolean planned = !stopsByStation.getOrDefault(station, List.of()).isEmpty();
    float path = snapshot.bikes(station);
    float need = 0;
    int step = 0;
    for (int at = horizon.stepOfStop(secondsAway); at < horizon.steps; at += Horizon.HALF_HOUR) {
      for (; step < at; step++) {
        path = table.stockAfter(horizon.firstStep + step, path);
      }
      int bikes = Math.round(planned ? guide(station).stock[at] : path);
      float[] losses =
          planned ? guide(station).lossesFrom(at) : table.lossesFrom(horizon.firstStep + at);
      float least = losses[bikes];
      int most = Math.min(table.capacity(), bikes + truckCapacity);
      for (int left = Math.max(0, bikes - truckCapacity); left <= most; left++) {
        least = losses[left] < least ? losses[left] : least;
      }
      need = Math.max(need, horizon.credit[at] * horizon.discount[at] * (losses[bikes] - least));
    }
    return need;
  }

  /** Returns the chore that awaits a truck at a station; none if another truck will stop there. */
  Chore chore(int truck, int station) {
    return stopsByStation.getOrDefault(station, List.of()).isEmpty()
        ? Chore.at(snapshot, truck, station)
        : Chore.NONE;
  }

  /**
   * Returns what a chore saves: by the e-bikes it unlocks, the docks it frees, and in the long run.
   */
  double worth(Chore chore, int station) {
    if (chore.isEmpty()) {
      return 0;
    }
    float[] losses = tables.get(station).lossesFrom(horizon.firstStep);
    int bikes = snapshot.bikes(station);
    // To a rider, a dock that is freed is as good as a bike taken away.
    double byDocks = Math.max(0, losses[bikes] - losses[Math.max(0, bikes - chore.collections())]);
    return chore.lastingWorth()
        + byDocks
        + (kinds == null ? 0 : kinds.worthOf(chore.swaps(), station, snapshot));
  }

  double secondsHome(int station) {
    return learnt.depot == null
        ? 0
        : learnt.depot.seconds(station, true) / snapshot.fleet().speedFactor();
  }

  /** Returns what the fleet saves, less the prices that one truck pays. */
  private double worth(int truck) {
    double worth = new TreeSet<>(stopsByStation.keySet()).stream().mapToDouble(this::saved).sum();
    int at = snapshot.trucks().get(truck).station();
    Set<Integer> visited = new HashSet<>();
    for (PlannedStop stop : tours.get(truck)) {
      double price = kmPrice * roads.km(at, stop.station()) + handlingPrice * stop.handled();
      if (visited.add(stop.station()) && stopsAt(stop.station()).size() == 1) {
        price -= worth(Chore.at(snapshot, truck, stop.station()), stop.station());
      }
      worth -= horizon.credit[stop.step() - horizon.firstStep] * price;
      at = stop.station();
    }
    return worth;
  }

  /**
   * Returns the plan that orders these stops, with what each, as driven, saves if it is the last.
   */
  Plan plan(List<List<PlannedStop>> driven, List<List<PlannedStop>> ordered) {
    List<List<Double>> gains = new ArrayList<>();
    Map<Integer, List<PlannedStop>> counted = new HashMap<>();
    for (List<PlannedStop> stops : driven) {
      List<Double> ofRoute = new ArrayList<>();
      for (PlannedStop stop : stops) {
        List<PlannedStop> here =
            counted.computeIfAbsent(stop.station(), first -> new ArrayList<>());
        double without = saved(stop.station(), here);
        here.add(stop);
        ofRoute.add(saved(stop.station(), here) - without);
      }
      gains.add(ofRoute);
    }
    double saved = gains.stream().flatMap(List::stream).mapToDouble(Double::doubleValue).sum();
    Plan plan =
        Plan.of(
            ordered.stream().map(route -> route.stream().map(PlannedStop::stop).toList()).toList());
    if (kinds != null) {
      plan =
          plan.withServices(
              ordered.stream()
                  .map(route -> route.stream().map(PlannedStop::kinds).toList())
                  .toList());
    }
    return plan.withReport(
        new PlanReport(
            "customers saved", saved, OptionalDouble.empty(), false, 0, gains, List.of()));
  }
}
