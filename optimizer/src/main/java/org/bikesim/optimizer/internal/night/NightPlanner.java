package org.bikesim.optimizer.internal.night;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.internal.DepotRoads;

/**
 * Plans the trucks that take an evening's stock to the morning's. Safe to share between threads.
 */
public final class NightPlanner {
  /** The number of trucks that stands for as many as it takes. */
  public static final int ENOUGH_TRUCKS = Integer.MAX_VALUE;

  /** Each bike is worth this many customers at least, so that spare time is still used. */
  private static final double LEAST_WORTH = 1e-4;

  /** A search leaves at least about this share of the trucks that greedy routes take. */
  private static final double SEARCH_LEAVES = 0.8;

  private final NightShift shift;
  private final DepotRoads depotRoads;
  private final float[][] driveSeconds;

  /** What a call at each station takes beyond its bikes: the stop, and the way in and out. */
  private final double[] callSeconds;

  private final long seed;

  /** The customers that a station loses tomorrow if it opens with so many bikes. */
  @FunctionalInterface
  public interface LossOfStock {
    double of(int station, int bikes);
  }

  public NightPlanner(NightShift shift, long seed) {
    this.shift = shift;
    this.seed = seed;
    depotRoads = shift.depotRoads();
    int depot = shift.network().size();
    driveSeconds = new float[depot + 1][depot + 1];
    callSeconds = new double[depot];
    for (int from = 0; from <= depot; from++) {
      double nearest = shift.seconds();
      for (int to = 0; to <= depot; to++) {
        if (to != from) {
          double exact = seconds(from, to);
          // Rounding up keeps a route that fits here within the shift in exact times too.
          driveSeconds[from][to] =
              (float) exact < exact ? Math.nextUp((float) exact) : (float) exact;
          nearest = Math.min(nearest, exact);
        }
      }
      if (from < depot) {
        callSeconds[from] = 1 + shift.fleet().stopSeconds() + 2 * nearest;
      }
    }
  }

  public NightShift shift() {
    return shift;
  }

  private double seconds(int from, int to) {
    int depot = shift.network().size();
    return from == depot || to == depot
        ? depotRoads.seconds(Math.min(from, to), to == depot)
        : shift.network().driveSeconds(from, to, shift.fleet().truckKmh());
  }

  /**
   * Returns routes that reach the target, as far as any truck can within its shift. {@code tries}
   * is the search's effort for each.
   */
  public List<NightRoute> reach(int[] evening, int[] target, int tries) {
    // A bike is worth the time that it would take another truck, so none leaves odd bikes behind.
    Imbalance.BikeWorth seconds =
        (s, from, to) ->
            shift.fleet().handlingSeconds() + callSeconds[s] / Math.abs(evening[s] - target[s]);
    return plan(
        evening, target, new Imbalance(evening, target, true, seconds), ENOUGH_TRUCKS, tries);
  }

  /** Reaches the target if so many trucks can, and otherwise saves the most customers. */
  public List<NightRoute> saveMost(
      int[] evening, int[] target, LossOfStock loss, int trucks, int tries) {
    List<NightRoute> whole = reach(evening, target, 0);
    if (trucks > 0 && trucks >= SEARCH_LEAVES * whole.size() - 1) {
      whole = reach(evening, target, tries);
    }
    if (whole.size() <= trucks && isDone(NightRoute.stockAfter(evening, whole), target)) {
      return whole;
    }
    // Each bike is both picked up and dropped, so its price cancels. It gives pickups a worth too.
    double price =
        IntStream.range(0, target.length)
            .filter(s -> target[s] > evening[s])
            .mapToDouble(s -> loss.of(s, target[s] - 1) - loss.of(s, target[s]))
            .min()
            .orElse(0);
    Imbalance.BikeWorth customers =
        (s, from, to) -> loss.of(s, from) - loss.of(s, to) + price * (from - to) + LEAST_WORTH;
    return plan(evening, target, new Imbalance(evening, target, false, customers), trucks, tries);
  }

  private static boolean isDone(int[] stock, int[] target) {
    return new Imbalance(stock, target, true, (s, from, to) -> 0).movable() == 0;
  }

  private List<NightRoute> plan(
      int[] evening, int[] target, Imbalance imbalance, int trucks, int tries) {
    List<NightRoute> routes = new ArrayList<>();
    while (routes.size() < trucks && imbalance.movable() > 0) {
      TruckLoading loading =
          new ShiftSearch(shift, driveSeconds, imbalance, seed + routes.size()).best(tries);
      if (loading.moved() == 0) {
        break;
      }
      routes.add(drive(loading, imbalance));
    }
    List<String> faults = NightCheck.faults(shift, evening, target, routes);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("The night's routes are invalid: " + faults);
    }
    return routes;
  }

  private NightRoute drive(TruckLoading loading, Imbalance imbalance) {
    List<NightRoute.Halt> stops = new ArrayList<>();
    int depot = shift.network().size();
    int at = depot;
    int load = 0;
    double seconds = 0;
    double km = 0;
    for (int i = 0; i < loading.stations().length; i++) {
      int station = loading.stations()[i];
      int bikes = loading.bikes()[i];
      int change = imbalance.gives(station) ? bikes : -bikes;
      imbalance.handle(station, bikes);
      load += change;
      if (station == at) {
        NightRoute.Halt same = stops.remove(stops.size() - 1);
        stops.add(new NightRoute.Halt(station, same.bikes() + change, load, same.arrival()));
      } else {
        seconds += seconds(at, station);
        km += at == depot ? depotRoads.km(station, false) : shift.network().distanceKm(at, station);
        stops.add(new NightRoute.Halt(station, change, load, seconds));
        seconds += shift.fleet().stopSeconds();
      }
      seconds += bikes * shift.fleet().handlingSeconds();
      at = station;
    }
    return new NightRoute(stops, km + depotRoads.km(at, true), seconds + seconds(at, depot));
  }
}
