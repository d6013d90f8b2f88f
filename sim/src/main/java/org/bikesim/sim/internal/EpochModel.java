package org.bikesim.sim.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bikesim.agents.Decision;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.internal.Rules;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.DayResult;

/**
 * The simulator of the DrROBUST paper's section 4.2. In each tick the plan takes effect at once,
 * that stock serves the tick's customers by (15), and their bikes all arrive as it ends, by (16).
 */
public final class EpochModel {
  private final Rules rules;
  private final Network network;
  private final List<Trip> trips;
  private final Planner planner;
  private final Tally tally;
  private final Consumer<Event> listener;
  private final int[] bikes;
  private final int[] truckStations;
  private final int[] truckLoads;

  public EpochModel(Rules rules, Day day, Planner planner, Consumer<Event> listener) {
    this.rules = rules;
    this.network = rules.networkOn(day);
    this.trips = day.trips();
    this.planner = planner;

    this.bikes = day.startingBikes(rules.network());
    this.truckStations = rules.fleet().startingStations(network);
    this.truckLoads = new int[truckStations.length];
    this.tally = new Tally(rules, day, bikes, truckStations, 0);
    this.listener = tally.andThen(listener);
  }

  public DayResult run() {
    int closes = rules.window().minutes();
    tally.setMinutesDone(closes);
    int next = 0;
    for (int minute = 0; minute < closes; minute += rules.fleet().tickMinutes()) {
      int tickEnd = Math.min(closes, minute + rules.fleet().tickMinutes());
      int first = next;
      while (next < trips.size() && trips.get(next).startMinute() < tickEnd) {
        next++;
      }
      reposition(minute);
      dock(serve(first, next), tickEnd - 1);
    }
    return tally;
  }

  private void reposition(int minute) {
    Roster roster = rules.roster();
    List<TruckState> trucks =
        IntStream.range(0, truckStations.length)
            .mapToObj(t -> roster.state(t, minute, truckStations[t], truckLoads[t], 0))
            .toList();
    Decision decision =
        planner.decide(
            Snapshot.of(network, rules.fleet().at(rules.window(), minute), minute, bikes, trucks),
            tally.decisionsSoFar());
    listener.accept(Event.of(decision));
    for (int truck = 0; truck < trucks.size(); truck++) {
      // Constraints (8) and (9) hold for the whole plan, so the order of its stops cannot matter.
      for (Stop stop : decision.plan().routes().get(truck)) {
        makeStop(minute, truck, stop);
      }
    }
  }

  private void makeStop(int minute, int truck, Stop stop) {
    double km = network.distanceKm(truckStations[truck], stop.station());
    listener.accept(Event.of(Kind.TRUCK_ARRIVAL, minute, truck, stop.station(), km, false));
    truckStations[truck] = stop.station();
    bikes[stop.station()] += stop.change();
    int dropsLeft = stop.drop();
    for (int bike = 0; bike < stop.pickup() + stop.drop(); bike++) {
      boolean drops = dropsLeft > 0 && truckLoads[truck] > 0;
      dropsLeft -= drops ? 1 : 0;
      truckLoads[truck] += drops ? -1 : 1;
      Kind kind = drops ? Kind.TRUCK_DROP : Kind.TRUCK_PICKUP;
      listener.accept(Event.of(kind, minute, truck, stop.station(), 1, false));
    }
  }

  /** Returns the customers who get a bike. Within one flow, the earliest do. */
  private List<Integer> serve(int first, int end) {
    Map<Integer, Map<Integer, Integer>> flows = new TreeMap<>();
    for (Trip trip : trips.subList(first, end)) {
      flows
          .computeIfAbsent(trip.origin(), origin -> new TreeMap<>())
          .merge(trip.destination(), 1, Integer::sum);
    }
    flows.forEach((origin, wanted) -> ration(wanted, bikes[origin]));
    List<Integer> riders = new ArrayList<>();
    for (int customer = first; customer < end; customer++) {
      Trip trip = trips.get(customer);
      Map<Integer, Integer> allowed = flows.getOrDefault(trip.origin(), Map.of());
      boolean served = allowed.merge(trip.destination(), -1, Integer::sum) >= 0;
      if (served) {
        bikes[trip.origin()]--;
        riders.add(customer);
      }
      emit(Kind.DEMAND, trip.startMinute(), customer, trip.origin());
      emit(served ? Kind.PICKUP : Kind.LOST_PICKUP, trip.startMinute(), customer, trip.origin());
    }
    return riders;
  }

  /** Equation (15) in whole bikes: by largest remainder, with ties in file order. */
  private static void ration(Map<Integer, Integer> byDestination, int supply) {
    long demand = byDestination.values().stream().mapToLong(Integer::longValue).sum();
    if (demand <= supply) {
      return;
    }
    List<Integer> largestRemainderFirst =
        byDestination.entrySet().stream()
            .sorted(Comparator.comparingLong(flow -> -((long) flow.getValue() * supply % demand)))
            .map(Map.Entry::getKey)
            .toList();
    byDestination.replaceAll((destination, wanted) -> (int) ((long) wanted * supply / demand));
    int spare = supply - byDestination.values().stream().mapToInt(Integer::intValue).sum();
    largestRemainderFirst.subList(0, spare).forEach(to -> byDestination.merge(to, 1, Integer::sum));
  }

  /** Equation (16). Overflow moves only once all others have docked, so it displaces no one. */
  private void dock(List<Integer> riders, int minute) {
    List<Integer> overflow = new ArrayList<>();
    for (int customer : riders) {
      if (!tryDock(customer, trips.get(customer).destination(), minute)) {
        overflow.add(customer);
      }
    }
    for (int customer : overflow) {
      int destination = trips.get(customer).destination();
      emit(Kind.LOST_RETURN, minute, customer, destination);
      int rank = 1;
      while (!tryDock(customer, network.nearest(Travel.BIKE, destination, rank), minute)) {
        rank++;
      }
    }
  }

  private boolean tryDock(int customer, int station, int minute) {
    if (bikes[station] == network.station(station).capacity()) {
      return false;
    }
    bikes[station]++;
    emit(Kind.RETURN, minute, customer, station);
    return true;
  }

  private void emit(Kind kind, int minute, int customer, int station) {
    listener.accept(Event.of(kind, minute, customer, station, 1, trips.get(customer).injected()));
  }
}
