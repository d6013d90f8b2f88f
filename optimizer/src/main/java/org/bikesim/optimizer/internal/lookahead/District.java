package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.optimizer.internal.routing.Handling;
import org.bikesim.optimizer.internal.service.Chore;
import org.bikesim.scenarios.Network;
import org.jspecify.annotations.Nullable;

/**
 * The few stations that one truck's search looks at, so that its cost does not grow with the city:
 * the near and needy, and neighbours that can give or take their bikes. A site is an index into
 * {@link #stations}; the truck stands at site 0.
 */
final class District {
  private static final int SITES_WITH_NEIGHBOURS = 6;
  private static final int NEIGHBOURS = 2;

  /** Lets a near station that needs nothing outrank a far one that needs little. */
  private static final double BASE_NEED = 0.05;

  /** A station's appeal halves over this drive. */
  private static final double HALVING_SECONDS = 900;

  /** Decides between tours of equal worth: the one with fewer stops wins. */
  private static final double PRICE_OF_A_STOP = 1e-3;

  final int capacity;
  final int startingLoad;
  final int startingEbikes;
  final int[] stations;
  final int sites;
  final StationForecast[] forecasts;

  /** The forecasts by which the search ranks its tours, which count e-bikes in. */
  final StationForecast[] guides;

  /** Null unless e-bikes are told apart. */
  final @Nullable KindSplit kinds;

  /** Driving time, as {@code [from][to]}. */
  final double[][] drive;

  /** The price of the kilometres and the stop, as {@code [from][to]}. */
  final double[][] toll;

  /** The time at a stop, by the number of bikes handled. */
  final double[] work;

  final Handling handling;

  /** The price of picking up or dropping one bike. */
  final double handlingPrice;

  /** How much longer the way to any depot is from each site than from the first. */
  final double[] furtherHome;

  /** Roughly the most that one stop saves at each site. */
  final double[] needs;

  /**
   * What a first stop at each site saves by its {@link Chore}, and how much longer that makes it.
   */
  final double[] choreWorth;

  final double[] choreSeconds;

  /** The sites of the truck's last tour, in order. */
  final int[] lastTour;

  /** The partial tours to keep for each step: a small fleet can afford more. */
  final int width;

  District(Tours tours, int truck, List<PlannedStop> before) {
    Snapshot snapshot = tours.snapshot;
    TruckState state = snapshot.trucks().get(truck);
    capacity = state.capacity();
    startingLoad = state.load();
    handling = new Handling(snapshot.fleet(), capacity);
    work = handling.secondsByBikes();
    handlingPrice = tours.handlingPrice;
    stations = choose(tours, truck, before);
    List<Integer> order = Arrays.stream(stations).boxed().toList();
    lastTour =
        before.stream()
            .filter(stop -> stop.handled() > 0)
            .mapToInt(stop -> order.indexOf(stop.station()))
            .toArray();
    width =
        (int)
            Math.max(
                tours.horizon.tuning.get(Knob.LEAST_WIDTH),
                tours.horizon.tuning.get(Knob.WIDTH) / Math.pow(snapshot.trucks().size(), 2));
    sites = stations.length;
    forecasts = new StationForecast[sites];
    guides = Arrays.stream(stations).mapToObj(tours::guide).toArray(StationForecast[]::new);
    kinds = tours.kindSplit(stations);
    startingEbikes = kinds == null ? 0 : snapshot.cargo(truck).ebikes();
    drive = new double[sites][sites];
    toll = new double[sites][sites];
    furtherHome = new double[sites];
    choreWorth = new double[sites];
    choreSeconds = new double[sites];
    needs =
        Arrays.stream(stations)
            .mapToDouble(s -> tours.need(s, tours.roads.seconds(state.station(), s), capacity))
            .toArray();
    for (int from = 0; from < sites; from++) {
      forecasts[from] = tours.forecast(stations[from]);
      Chore chore = tours.chore(truck, stations[from]);
      choreWorth[from] = tours.worth(chore, stations[from]);
      choreSeconds[from] = chore.seconds();
      furtherHome[from] = tours.secondsHome(stations[from]) - tours.secondsHome(stations[0]);
      for (int to = 0; to < sites; to++) {
        drive[from][to] = tours.roads.seconds(stations[from], stations[to]);
        toll[from][to] =
            PRICE_OF_A_STOP + tours.kmPrice * tours.roads.km(stations[from], stations[to]);
      }
    }
  }

  private static int[] choose(Tours tours, int index, List<PlannedStop> before) {
    TruckState truck = tours.snapshot.trucks().get(index);
    Network network = tours.snapshot.network();
    int wanted = (int) tours.horizon.tuning.get(Knob.SITES);
    // Appeal above the index, so that one primitive sort ranks them.
    long[] ranked =
        new long[Math.min(network.size(), (int) tours.horizon.tuning.get(Knob.CANDIDATES))];
    for (int near = 0; near < ranked.length; near++) {
      int station = network.nearest(truck.station(), near);
      double away = tours.roads.seconds(truck.station(), station);
      boolean useful = network.station(station).capacity() > 0 && away < tours.horizon.seconds;
      double appeal =
          useful
              ? (tours.need(station, away, truck.capacity())
                      + tours.worth(tours.chore(index, station), station)
                      + BASE_NEED)
                  / (HALVING_SECONDS + away)
              : 0;
      ranked[near] = (long) Float.floatToIntBits((float) appeal) << Integer.SIZE | station;
    }
    Arrays.sort(ranked);
    Set<Integer> chosen = new LinkedHashSet<>(List.of(truck.station()));
    before.forEach(stop -> chosen.add(stop.station()));
    for (int rank = 0; rank < ranked.length && chosen.size() < wanted; rank++) {
      int station = (int) ranked[ranked.length - 1 - rank];
      chosen.add(station);
      for (int near = 1;
          rank < SITES_WITH_NEIGHBOURS && near <= Math.min(NEIGHBOURS, ranked.length - 1);
          near++) {
        chosen.add(network.nearest(station, near));
      }
    }
    return chosen.stream().mapToInt(Integer::intValue).toArray();
  }
}
