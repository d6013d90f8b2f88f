package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.ArrivalPolicy;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.optimizer.internal.service.Services;
import org.bikesim.optimizer.solver.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Plans one day. It remembers each truck's tour, so that a search for one truck knows what the
 * others mean to do, and it renews its tables as the day's demand shows.
 */
final class DayPlanner implements ArrivalPolicy {
  private final LookaheadPolicy learnt;
  private final Map<Integer, List<PlannedStop>> remembered = new HashMap<>();

  /** The minute at which each truck last weighed moving to another town. */
  private final Map<Integer, Integer> weighedMoving = new HashMap<>();

  private List<LossTable> tables = List.of();
  private @Nullable KindTables kinds;
  private float[] levels = {};
  private int tablesFrom;
  private float[] surprise = {};
  private int surpriseStep = -1;
  private int lastMinute;

  DayPlanner(LookaheadPolicy learnt) {
    this.learnt = learnt;
  }

  @Override
  public Policy forNewDay() {
    return learnt.forNewDay();
  }

  @Override
  public List<Stop> nextStops(Snapshot snapshot, int truck) {
    return plan(snapshot).routes().get(truck);
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    if (snapshot.minute() < lastMinute) {
      remembered.clear();
      weighedMoving.clear();
      tables = List.of();
    }
    lastMinute = snapshot.minute();
    Rates rates = learnt.demand.rates(snapshot);
    Horizon horizon = new Horizon(snapshot, learnt.weights(rates), learnt.tuning);
    renew(snapshot, rates, horizon);
    Tours tours =
        new Tours(learnt, snapshot, horizon, tablesAsThingsStand(snapshot), surprise, kinds);
    OptionalInt free = snapshot.freeTruck();
    Plan moves = free.isPresent() ? planJob(tours, free.getAsInt(), rates) : planTick(tours);
    return Services.addChores(moves, snapshot);
  }

  /** Allows for the docks that locked and broken bikes block. */
  private List<LossTable> tablesAsThingsStand(Snapshot snapshot) {
    if (!Services.areNeeded(snapshot)) {
      return tables;
    }
    tables =
        IntStream.range(0, tables.size())
            .mapToObj(
                s ->
                    tables
                        .get(s)
                        .withCapacity(
                            snapshot.bikes(s)
                                + snapshot.freeDocks(s)
                                + snapshot.station(s).reserved()))
            .toList();
    return tables;
  }

  private void renew(Snapshot snapshot, Rates rates, Horizon horizon) {
    if (tables.isEmpty() || horizon.firstStep >= tablesFrom + Horizon.HALF_HOUR) {
      tablesFrom = horizon.firstStep;
      levels = learnt.demand.levels(snapshot);
      PolicyOptions options = learnt.options;
      LossTable.Terms terms =
          new LossTable.Terms(
              rates,
              learnt.weights(rates),
              (float) options.returnWeight(),
              (float) options.bikePrice(),
              learnt.tuning,
              tablesFrom,
              horizon.steps + Horizon.HALF_HOUR + 1);
      tables =
          IntStream.range(0, levels.length)
              .mapToObj(
                  s -> new LossTable(terms, s, snapshot.network().station(s).capacity(), levels[s]))
              .toList();
      if (learnt.ebikeDemand != null && learnt.classicDemand != null) {
        kinds =
            new KindTables(
                learnt.ebikeDemand.rates(snapshot),
                learnt.classicDemand.rates(snapshot),
                terms,
                tables,
                levels,
                snapshot.fleet().features().switchShare());
      }
    }
    if (surpriseStep != horizon.firstStep) {
      surpriseStep = horizon.firstStep;
      surprise = learnt.destinations.surprise(snapshot, rates);
      for (int station = 0; station < surprise.length; station++) {
        surprise[station] *= (float) learnt.tuning.get(Knob.UNDER_WAY);
      }
    }
  }

  private Plan planTick(Tours tours) {
    Budget budget =
        learnt.options.timeLimit().map(Budget.unlimited()::endingIn).orElseGet(Budget::unlimited);
    int trucks = tours.snapshot.trucks().size();
    for (int truck = 0; truck < trucks; truck++) {
      tours.assign(truck, remembered.getOrDefault(truck, List.of()));
    }
    int passes = trucks == 1 ? 1 : (int) learnt.tuning.get(Knob.PASSES);
    for (int search = 0; search < passes * trucks && !budget.outOfTime(); search++) {
      if (search < trucks) {
        tours.route(search);
      } else {
        tours.reroute(search % trucks);
      }
    }
    List<List<PlannedStop>> driven = new ArrayList<>();
    for (int truck = 0; truck < trucks; truck++) {
      driven.add(tours.of(truck).stream().filter(PlannedStop::now).toList());
      remembered.put(truck, tours.of(truck).stream().filter(stop -> !stop.now()).toList());
    }
    return tours.plan(driven, driven);
  }

  /** The job is the work where the truck stands, if any, and the drive to its next station. */
  private Plan planJob(Tours tours, int truck, Rates rates) {
    Snapshot snapshot = tours.snapshot;
    OptionalInt town = betterTown(snapshot, truck, rates);
    if (town.isPresent()) {
      remembered.remove(truck);
      return Plan.ofJob(snapshot, List.of(new Stop(town.getAsInt(), 0, 0)));
    }
    for (int other = 0; other < snapshot.trucks().size(); other++) {
      tours.assign(other, stillToCome(snapshot, other, tours.horizon));
    }
    tours.route(truck);
    List<PlannedStop> tour = tours.of(truck);
    int here = snapshot.trucks().get(truck).station();
    int worked = !tour.isEmpty() && tour.get(0).now() && tour.get(0).station() == here ? 1 : 0;
    List<PlannedStop> begun = tour.stream().limit(worked + 1L).filter(PlannedStop::now).toList();
    remembered.put(truck, tour.stream().skip(worked).map(PlannedStop::postponed).toList());
    List<List<PlannedStop>> driven =
        new ArrayList<>(Collections.nCopies(snapshot.trucks().size(), List.of()));
    driven.set(truck, begun);
    List<List<PlannedStop>> ordered = new ArrayList<>(driven);
    ordered.set(
        truck,
        begun.stream()
            .map(
                stop ->
                    stop.station() == here
                        ? stop
                        : new PlannedStop(stop.step(), stop.station(), 0, true))
            .toList());
    return tours.plan(driven, ordered);
  }

  private OptionalInt betterTown(Snapshot snapshot, int truck, Rates rates) {
    Integer last = weighedMoving.get(truck);
    if (last != null && snapshot.minute() < last + Horizon.HALF_HOUR * Rates.STEP_MINUTES) {
      return OptionalInt.empty();
    }
    weighedMoving.put(truck, snapshot.minute());
    return learnt.towns().betterTown(snapshot, truck, rates, levels);
  }

  /** Returns the work that a truck has in hand, and then the rest of its last tour. */
  private List<PlannedStop> stillToCome(Snapshot snapshot, int truck, Horizon horizon) {
    Stream<PlannedStop> inHand =
        snapshot.stopsAhead(truck).stream()
            .filter(stop -> stop.change() != 0)
            .map(stop -> new PlannedStop(horizon.firstStep, stop.station(), stop.change(), true));
    Stream<PlannedStop> later =
        remembered.getOrDefault(truck, List.of()).stream()
            .filter(stop -> stop.step() >= horizon.firstStep - Horizon.HALF_HOUR);
    return Stream.concat(inHand, later).toList();
  }
}
