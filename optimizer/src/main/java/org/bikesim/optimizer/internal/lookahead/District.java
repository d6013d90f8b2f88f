package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.routing.Handling;
import org.bikesim.optimizer.internal.routing.Roads;

/**
 * The few stations that one truck's search looks at, so that its cost does not grow with the city:
 * the near and needy, and neighbours that can give or take their bikes. A site is an index into
 * {@link #stations}; the truck stands at site 0.
 */
final class District {
  private static final int MOST_SITES = 48;
  private static final int SITES_WITH_NEIGHBOURS = 8;
  private static final int NEIGHBOURS = 2;

  /** Lets a near station that needs nothing outrank a far one that needs little. */
  private static final double BASE_NEED = 0.05;

  final int truck;
  final int capacity;
  final int startingLoad;
  final int stops;
  final int[] stations;
  final int sites;
  final Forecast[] forecasts;

  /** Driving time, as {@code [from][to]}. */
  final double[][] drive;

  /** The price of the kilometres, as {@code [from][to]}. */
  final double[][] toll;

  /** The time at a stop, by the number of bikes handled. */
  final double[] work;

  /** The customers that a busy truck saves each second here, roughly. */
  final double savedPerSecond;

  final Handling handling;

  District(
      Snapshot snapshot, Roads roads, Horizon horizon, Forecast[] city, int truck, double kmPrice) {
    TruckState state = snapshot.trucks().get(truck);
    this.truck = truck;
    capacity = state.capacity();
    startingLoad = state.load();
    stops = snapshot.fleet().stops();
    handling = new Handling(snapshot.fleet(), capacity);
    double[] away = roads.secondsFrom(state.station());
    double[] needs = new double[city.length];
    Arrays.setAll(needs, station -> need(city[station], away[station], horizon, state.capacity()));
    stations = choose(snapshot, state.station(), needs, away, horizon.tickSeconds);
    sites = stations.length;
    forecasts = new Forecast[sites];
    drive = new double[sites][sites];
    toll = new double[sites][sites];
    for (int from = 0; from < sites; from++) {
      forecasts[from] = city[stations[from]];
      double[] seconds = roads.secondsFrom(stations[from]);
      double[] km = roads.kmFrom(stations[from]);
      for (int to = 0; to < sites; to++) {
        drive[from][to] = seconds[stations[to]];
        toll[from][to] = kmPrice * km[stations[to]];
      }
    }
    work = handling.secondsByBikes();
    savedPerSecond =
        Arrays.stream(stations)
                .mapToDouble(station -> needs[station])
                .sorted()
                .skip(Math.max(0, sites - stops * horizon.ticks))
                .sum()
            / (horizon.ticks * horizon.tickSeconds);
  }

  private static double need(Forecast station, double secondsAway, Horizon horizon, int capacity) {
    double need = 0;
    for (int tick = 0; tick < horizon.ticks; tick++) {
      if (secondsAway <= (tick + 1) * horizon.tickSeconds) {
        int step = horizon.stepOfStop(tick, horizon.tickSeconds / 3);
        need = Math.max(need, horizon.trust[tick] * station.mostSaved(step, capacity));
      }
    }
    return need;
  }

  private static int[] choose(
      Snapshot snapshot, int start, double[] needs, double[] away, double tickSeconds) {
    double[] appeal = new double[needs.length];
    Arrays.setAll(appeal, s -> (needs[s] + BASE_NEED) / (tickSeconds / 2 + away[s]));
    appeal[start] = Double.POSITIVE_INFINITY;
    List<Integer> ranked =
        IntStream.range(0, needs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(station -> -appeal[station]))
            .toList();
    Set<Integer> chosen = new LinkedHashSet<>();
    for (int rank = 0; rank < ranked.size() && chosen.size() < MOST_SITES; rank++) {
      chosen.add(ranked.get(rank));
      int neighbours = rank < SITES_WITH_NEIGHBOURS ? Math.min(NEIGHBOURS, needs.length - 1) : 0;
      for (int nearest = 1; nearest <= neighbours; nearest++) {
        chosen.add(snapshot.network().nearest(ranked.get(rank), nearest));
      }
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }
}
