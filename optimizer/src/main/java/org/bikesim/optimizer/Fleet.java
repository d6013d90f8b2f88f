package org.bikesim.optimizer;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;

/** The trucks and the limits they work under. Immutable: each {@code with} returns a copy. */
public final class Fleet {
  private static final int MAX_TRUCKS = 200;
  private static final int MAX_STOPS = 12;
  private static final Fleet DEFAULTS =
      new Fleet(Collections.nCopies(3, new Truck(20)), 3, 30, 20, 30, 0);

  private final List<Truck> trucks;
  private final int stops;
  private final int tickMinutes;
  private final double truckKmh;
  private final double handlingSeconds;
  private final double stopSeconds;

  private Fleet(
      List<Truck> trucks,
      int stops,
      int tickMinutes,
      double truckKmh,
      double handlingSeconds,
      double stopSeconds) {
    check("The number of trucks", trucks.size(), 0, MAX_TRUCKS);
    check("The number of stops a tick", stops, 1, MAX_STOPS);
    check("The tick, in minutes,", tickMinutes, 1, 1440);
    check("The truck speed, in km/h,", truckKmh, 1, 200);
    check("The handling time, in seconds a bike,", handlingSeconds, 0, 3600);
    check("The fixed time, in seconds a stop,", stopSeconds, 0, 3600);
    this.trucks = List.copyOf(trucks);
    this.stops = stops;
    this.tickMinutes = tickMinutes;
    this.truckKmh = truckKmh;
    this.handlingSeconds = handlingSeconds;
    this.stopSeconds = stopSeconds;
  }

  private static void check(String what, Number value, int least, int most) {
    if (!(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw new BadInputException(what + " is " + value + "; give " + least + " to " + most + ".");
    }
  }

  /** Returns 3 trucks of 20 bikes: 3 stops in a 30-minute tick, 20 km/h and 30 seconds a bike. */
  public static Fleet defaults() {
    return DEFAULTS;
  }

  /** Returns a copy with this many equal trucks that work at any hour. */
  public Fleet withTrucks(int count, int capacity) {
    check("The number of trucks", count, 0, MAX_TRUCKS);
    return withTrucks(Collections.nCopies(count, new Truck(capacity)));
  }

  public Fleet withTrucks(List<Truck> trucks) {
    return new Fleet(trucks, stops, tickMinutes, truckKmh, handlingSeconds, stopSeconds);
  }

  public Fleet withStops(int stops) {
    return new Fleet(trucks, stops, tickMinutes, truckKmh, handlingSeconds, stopSeconds);
  }

  public Fleet withTickMinutes(int tickMinutes) {
    return new Fleet(trucks, stops, tickMinutes, truckKmh, handlingSeconds, stopSeconds);
  }

  public Fleet withTruckKmh(double truckKmh) {
    return new Fleet(trucks, stops, tickMinutes, truckKmh, handlingSeconds, stopSeconds);
  }

  public Fleet withHandlingSeconds(double handlingSeconds) {
    return new Fleet(trucks, stops, tickMinutes, truckKmh, handlingSeconds, stopSeconds);
  }

  public Fleet withStopSeconds(double stopSeconds) {
    return new Fleet(trucks, stops, tickMinutes, truckKmh, handlingSeconds, stopSeconds);
  }

  public List<Truck> trucks() {
    return trucks;
  }

  /** Returns the most stops that a truck makes in a tick: the paper's R. */
  public int stops() {
    return stops;
  }

  /** Returns the time between decisions: the paper's Q. */
  public int tickMinutes() {
    return tickMinutes;
  }

  public double truckKmh() {
    return truckKmh;
  }

  /** Returns the time to load or unload one bike: the paper's m. */
  public double handlingSeconds() {
    return handlingSeconds;
  }

  /** Returns the fixed time, such as for parking, of each stop at which bikes are handled. */
  public double stopSeconds() {
    return stopSeconds;
  }

  /** Returns where each truck starts the day: the largest stations, ties in file order. */
  public int[] startingStations(Network network) {
    List<Integer> largestFirst =
        IntStream.range(0, network.size())
            .boxed()
            .sorted(Comparator.comparingInt(s -> -network.station(s).capacity()))
            .toList();
    return IntStream.range(0, trucks.size())
        .map(truck -> largestFirst.get(truck % network.size()))
        .toArray();
  }
}
