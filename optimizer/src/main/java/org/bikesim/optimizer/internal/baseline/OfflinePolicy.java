package org.bikesim.optimizer.internal.baseline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanReport;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Station;
import org.jspecify.annotations.Nullable;

/** Makes one timetable from the day's opening state, and follows it as far as the stock allows. */
final class OfflinePolicy implements Policy {
  /** Days that open alike share a timetable. */
  private record Opening(
      int minute, List<Station> stations, List<Integer> bikes, List<TruckState> trucks) {}

  private static final int MOST_TIMETABLES = 8;

  private final Training training;
  private final Routing routing;
  private final Map<Opening, Timetable> timetables;
  private @Nullable Timetable today;
  private int lastMinute;

  OfflinePolicy(Training training, PolicyOptions options) {
    this(training, Routing.of(training, options), new ConcurrentHashMap<>());
  }

  private OfflinePolicy(Training training, Routing routing, Map<Opening, Timetable> timetables) {
    this.training = training;
    this.routing = routing;
    this.timetables = timetables;
  }

  @Override
  public Policy forNewDay() {
    return new OfflinePolicy(training, routing, timetables);
  }

  @Override
  public Plan plan(Snapshot snapshot) {
    if (today == null || snapshot.minute() <= lastMinute) {
      List<Integer> bikes = Arrays.stream(Routing.stockAfter(snapshot, List.of())).boxed().toList();
      // Days in a row never open alike, and must not fill the heap.
      if (timetables.size() >= MOST_TIMETABLES) {
        timetables.clear();
      }
      today =
          timetables.computeIfAbsent(
              new Opening(
                  snapshot.minute(), snapshot.network().stations(), bikes, snapshot.trucks()),
              opening -> Timetable.best(training, snapshot, routing));
    }
    lastMinute = snapshot.minute();
    return Plan.of(withinReach(snapshot, today.routesAt(snapshot.minute())))
        .withReport(
            new PlanReport(
                "minus customers lost on the mean day",
                0 - today.lost(),
                OptionalDouble.of(0),
                today.lost() < 1e-9,
                0,
                List.of(),
                List.of()));
  }

  /**
   * Cuts each stop down to the bikes, docks, load and time that there really are. A stop cut to
   * nothing stays, since the next tick's route starts from it.
   */
  static List<List<Stop>> withinReach(Snapshot snapshot, List<List<Stop>> planned) {
    int[] bikes = Routing.stockAfter(snapshot, List.of());
    int[] docks = IntStream.range(0, bikes.length).map(snapshot::freeDocks).toArray();
    List<List<Stop>> routes = new ArrayList<>();
    for (int index = 0; index < planned.size(); index++) {
      TruckState truck = snapshot.trucks().get(index);
      List<Stop> route = new ArrayList<>();
      int load = truck.load();
      for (Stop wish : planned.get(index)) {
        int s = wish.station();
        int pickup = Math.min(wish.pickup(), Math.min(bikes[s], truck.capacity() - load));
        int drop = Math.min(wish.drop(), Math.min(docks[s], load));
        if (!appendInTime(snapshot, index, route, s, drop - pickup)) {
          break;
        }
        Stop stop = route.get(route.size() - 1);
        bikes[s] -= stop.pickup();
        docks[s] -= stop.drop();
        load -= stop.change();
      }
      routes.add(route);
    }
    return routes;
  }

  private static boolean appendInTime(
      Snapshot snapshot, int truck, List<Stop> route, int station, int change) {
    double available = snapshot.trucks().get(truck).availableSeconds();
    for (int bikes = Math.abs(change); bikes >= 0 && available > 0; bikes--) {
      route.add(Stop.changing(station, Integer.signum(change) * bikes));
      if (snapshot.routeSeconds(truck, route) <= available + 5e-7) {
        return true;
      }
      route.remove(route.size() - 1);
    }
    return false;
  }
}
