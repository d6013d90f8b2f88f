package org.bikesim.optimizer;

import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.optimizer.internal.DepotRoads;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;
import org.jspecify.annotations.Nullable;

/** The trucks and the limits they work under. Immutable: each {@code with} returns a copy. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Fleet implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MAX_TRUCKS = 200;
  private static final int MAX_STOPS = 12;
  private static final Fleet DEFAULTS =
      new Fleet(
          Collections.nCopies(3, new Truck(20)),
          3,
          30,
          new Speed(20, Map.of(), 1),
          30,
          0,
          null,
          List.of(),
          Dispatch.TICK,
          Features.none());

  private final List<Truck> trucks;
  private final int stops;
  private final int tickMinutes;
  private final Speed speed;
  private final double handlingSeconds;
  private final double stopSeconds;
  private final @Nullable Depot depot;
  private final List<String> startAt;
  private final Dispatch dispatch;
  private final Features features;

  private Fleet(
      List<Truck> trucks,
      int stops,
      int tickMinutes,
      Speed speed,
      double handlingSeconds,
      double stopSeconds,
      @Nullable Depot depot,
      List<String> startAt,
      Dispatch dispatch,
      Features features) {
    check("The number of trucks", trucks.size(), 0, MAX_TRUCKS);
    check("The number of stops a tick", stops, 1, MAX_STOPS);
    check("The tick, in minutes,", tickMinutes, 1, 1440);
    check("The handling time, in seconds a bike,", handlingSeconds, 0, 3600);
    check("The fixed time, in seconds a stop,", stopSeconds, 0, 3600);
    this.trucks = List.copyOf(trucks);
    this.stops = stops;
    this.tickMinutes = tickMinutes;
    this.speed = speed;
    this.handlingSeconds = handlingSeconds;
    this.stopSeconds = stopSeconds;
    this.depot = depot;
    this.dispatch = dispatch;
    this.features = features;
    this.startAt = List.copyOf(startAt);
  }

  static void check(String what, Number value, int least, int most) {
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
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Fleet withStops(int stops) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Fleet withTickMinutes(int tickMinutes) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Fleet withTruckKmh(double truckKmh) {
    return with(new Speed(truckKmh, speed.byHour(), speed.factor()));
  }

  /** Returns a copy whose speed is multiplied by a factor in each of these spans of the day. */
  public Fleet withSpeedByHour(Map<Window, Double> factors) {
    return with(new Speed(speed.kmh(), factors, 1));
  }

  /** Returns the fleet as a snapshot has it, so many minutes after the window opens. */
  public Fleet at(Window window, int minute) {
    double factor = speed.factorAt(window.opensAt() + minute);
    return factor == speed.factor() ? this : with(new Speed(speed.kmh(), speed.byHour(), factor));
  }

  private Fleet with(Speed speed) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Fleet withHandlingSeconds(double handlingSeconds) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Fleet withStopSeconds(double stopSeconds) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  /** Returns a copy whose trucks start and end each shift at this depot. */
  public Fleet withDepot(Depot depot) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  /** Returns a copy whose trucks start at the stations with these ids: one for all, or one each. */
  public Fleet withStartAt(List<String> startAt) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Fleet withDispatch(Dispatch dispatch) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Fleet withFeatures(Features features) {
    return new Fleet(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot,
        startAt,
        dispatch,
        features);
  }

  public Features features() {
    return features;
  }

  public Dispatch dispatch() {
    return dispatch;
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
    return speed.kmh();
  }

  public Map<Window, Double> speedByHour() {
    return speed.byHour();
  }

  /** Returns what driving times are divided by now: 1, unless this came from {@link #at}. */
  public double speedFactor() {
    return speed.factor();
  }

  /** Returns the time to load or unload one bike: the paper's m. */
  public double handlingSeconds() {
    return handlingSeconds;
  }

  /** Returns the fixed time, such as for parking, of each stop at which bikes are handled. */
  public double stopSeconds() {
    return stopSeconds;
  }

  public Optional<Depot> depot() {
    return Optional.ofNullable(depot);
  }

  /** Returns the ids of the chosen starting stations; none unless they were chosen. */
  public List<String> startAt() {
    return startAt;
  }

  /**
   * Returns where each truck starts work: the chosen stations, or else the one nearest the depot,
   * or else the largest ones, ties in file order.
   */
  public int[] startingStations(Network network) {
    if (!startAt.isEmpty()) {
      return chosenStations(network);
    }
    if (depot != null) {
      int nearest = DepotRoads.nearestStation(network, depot);
      return trucks.stream().mapToInt(truck -> nearest).toArray();
    }
    List<Integer> largestFirst =
        IntStream.range(0, network.size())
            .boxed()
            .sorted(Comparator.comparingInt(s -> -network.station(s).capacity()))
            .toList();
    return IntStream.range(0, trucks.size())
        .map(truck -> largestFirst.get(truck % network.size()))
        .toArray();
  }

  private int[] chosenStations(Network network) {
    if (startAt.size() != 1 && startAt.size() != trucks.size() && !trucks.isEmpty()) {
      throw new BadInputException(
          "%d starting stations are given for %d trucks. Give one for all, or one for each."
              .formatted(startAt.size(), trucks.size()));
    }
    for (String id : startAt) {
      if (network.indexOf(id) < 0) {
        throw new BadInputException(
            "No station has the id \"%s\". Give one such as %s."
                .formatted(id, network.station(0).id()));
      }
    }
    return IntStream.range(0, trucks.size())
        .map(truck -> network.indexOf(startAt.get(truck % startAt.size())))
        .toArray();
  }

  private List<Object> parts() {
    return List.of(
        trucks,
        stops,
        tickMinutes,
        speed,
        handlingSeconds,
        stopSeconds,
        depot(),
        startAt,
        dispatch,
        features);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fleet fleet && parts().equals(fleet.parts());
  }

  @Override
  public int hashCode() {
    return parts().hashCode();
  }
}
