package org.bikesim.optimizer.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.optimizer.internal.routing.FleetProblem;
import org.bikesim.optimizer.solver.Budget;

/** Routes for every tick to the end of the window, and what they lose on the mean day. */
final class Timetable {
  /** Later trucks can still mend a late loss, so drafts differ in how much they heed one. */
  private static final double[] PATIENCE = {0.6, 0.8, 1, 0.4};

  private static final int SEARCHES_PER_DRAFT = 360;
  private static final int MAX_SEARCHES_PER_TRUCK = 10;

  private final Training training;
  private final Snapshot start;
  private final MeanFlows flows;
  private final List<List<List<Stop>>> routesByTick = new ArrayList<>();
  private final double[][] arrivals;
  private final double[] stock;
  private List<TruckState> trucks;
  private double lost;

  private Timetable(Training training, Snapshot start, MeanFlows flows) {
    this.training = training;
    this.start = start;
    this.flows = flows;
    arrivals = new double[flows.ticks()][];
    stock = IntStream.range(0, start.network().size()).mapToDouble(start::bikes).toArray();
    trucks = start.trucks();
  }

  /** Drafts the window several times, each on the arrivals of the best so far; keeps the best. */
  static Timetable best(Training training, Snapshot start, Routing routing) {
    Budget budget = routing.startClock();
    MeanFlows flows = new MeanFlows(training, start.network(), start.minute());
    Timetable best = new Timetable(training, start, flows);
    while (!best.isComplete()) {
      best.append(Plan.idle(start).routes());
    }
    int affordable = SEARCHES_PER_DRAFT / Math.max(1, flows.ticks() * start.trucks().size());
    int searches = Math.max(1, Math.min(MAX_SEARCHES_PER_TRUCK, affordable));
    for (int pass = 0; pass < PATIENCE.length && !budget.outOfTime(); pass++) {
      Timetable draft = new Timetable(training, start, flows);
      while (!draft.isComplete()) {
        draft.append(
            budget.outOfTime()
                ? Plan.idle(start).routes()
                : routing
                    .search(draft.nextDecision(routing, best, PATIENCE[pass]), searches, budget)
                    .best());
      }
      best = draft.lost < best.lost - 1e-9 ? draft : best;
    }
    return best;
  }

  private boolean isComplete() {
    return routesByTick.size() == flows.ticks();
  }

  private int nextMinute() {
    return start.minute() + routesByTick.size() * training.fleet().tickMinutes();
  }

  private FleetProblem nextDecision(Routing routing, Timetable earlier, double patience) {
    int tick = routesByTick.size();
    // Trucks see whole bikes; the fraction stays at the station.
    int[] whole = Arrays.stream(stock).mapToInt(bikes -> (int) (bikes + 1e-9)).toArray();
    return routing.minimising(
        Snapshot.of(
            start.network(),
            start.fleet().at(training.window(), nextMinute()),
            nextMinute(),
            whole,
            trucks),
        s ->
            bikes ->
                flows.lossFrom(tick, s, bikes + stock[s] - whole[s], earlier.arrivals, patience));
  }

  private void append(List<List<Stop>> routes) {
    int tick = routesByTick.size();
    routesByTick.add(routes);
    List<TruckState> moved = new ArrayList<>();
    for (int index = 0; index < routes.size(); index++) {
      int station = trucks.get(index).station();
      int load = trucks.get(index).load();
      for (Stop stop : routes.get(index)) {
        station = stop.station();
        load -= stop.change();
        stock[station] += stop.change();
      }
      moved.add(atNextTick(index, station, load));
    }
    trucks = moved;
    MeanFlows.Outcome outcome = flows.advance(tick, stock);
    arrivals[tick] = outcome.arrivals;
    lost += outcome.lost;
  }

  private TruckState atNextTick(int index, int station, int load) {
    TruckState truck = trucks.get(index);
    TruckState moved = new TruckState(truck.id(), station, truck.capacity(), load, 0, 0);
    return new Roster(start.fleet(), training.window()).atTick(moved, index, nextMinute());
  }

  /** Returns the routes of the tick that holds this minute. */
  List<List<Stop>> routesAt(int minute) {
    int tick = Math.floorDiv(minute - start.minute(), training.fleet().tickMinutes());
    return tick >= 0 && tick < flows.ticks() ? routesByTick.get(tick) : Plan.idle(start).routes();
  }

  /** Returns the pickups and returns that the whole timetable loses on the mean day. */
  double lost() {
    return lost;
  }
}
