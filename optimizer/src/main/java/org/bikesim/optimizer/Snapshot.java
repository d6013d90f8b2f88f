package org.bikesim.optimizer;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.jspecify.annotations.Nullable;

/** The system at a decision: the start of a tick, or a truck's being free. Immutable. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Snapshot implements Serializable {
  private static final long serialVersionUID = 1;
  private final Network network;
  private final Fleet fleet;
  private final int minute;
  private final int[] bikes;
  private final List<TruckState> trucks;

  private final @Nullable Today today;
  private final @Nullable Arrival arrival;
  private final @Nullable Detail detail;

  /** The rides are origins and minutes in turn, since a day keeps thousands of snapshots. */
  @SuppressWarnings("ArrayRecordComponent") // It is private, and never compared.
  private record Today(LocalDate date, int[] customers, int[] rides) implements Serializable {}

  private record Arrival(int truck, List<List<Stop>> stopsAhead) implements Serializable {}

  private record Detail(List<StationState> stations, List<CargoState> cargoes)
      implements Serializable {}

  private Snapshot(
      Network network,
      Fleet fleet,
      int minute,
      int[] bikes,
      List<TruckState> trucks,
      @Nullable Today today,
      @Nullable Arrival arrival,
      @Nullable Detail detail) {
    this.network = network;
    this.fleet = fleet;
    this.minute = minute;
    this.bikes = bikes;
    this.trucks = List.copyOf(trucks);
    this.today = today;
    this.arrival = arrival;
    this.detail = detail;
  }

  /** Returns a snapshot, having checked that the bikes and trucks fit the network. */
  public static Snapshot of(
      Network network, Fleet fleet, int minute, int[] bikes, List<TruckState> trucks) {
    if (bikes.length != network.size()) {
      throw new BadInputException(
          "Bikes are given for " + bikes.length + " stations, not " + network.size() + ".");
    }
    for (int s = 0; s < bikes.length; s++) {
      Station station = network.station(s);
      if (bikes[s] < 0 || bikes[s] > station.capacity()) {
        throw new BadInputException(
            "Station %s has %d bikes but %d docks."
                .formatted(station.id(), bikes[s], station.capacity()));
      }
    }
    for (TruckState truck : trucks) {
      if (truck.station() < 0 || truck.station() >= network.size()) {
        throw new BadInputException("Truck " + truck.id() + " stands at an unknown station.");
      }
    }
    return new Snapshot(network, fleet, minute, bikes.clone(), trucks, null, null, null);
  }

  /**
   * Returns a copy that knows the date, each station's customers so far and the rides under way.
   */
  public Snapshot withToday(LocalDate date, int[] customers, List<RideUnderWay> rides) {
    int[] packed = new int[2 * rides.size()];
    for (int ride = 0; ride < rides.size(); ride++) {
      packed[2 * ride] = Objects.checkIndex(rides.get(ride).origin(), bikes.length);
      packed[2 * ride + 1] = rides.get(ride).minute();
    }
    return new Snapshot(
        network,
        fleet,
        minute,
        bikes,
        trucks,
        new Today(date, Arrays.copyOf(customers, bikes.length), packed),
        arrival,
        detail);
  }

  /** Returns a copy in which one truck asks for a job, while each has these stops still to make. */
  public Snapshot withFreeTruck(int truck, List<List<Stop>> stopsAhead) {
    if (truck < 0 || truck >= trucks.size() || stopsAhead.size() != trucks.size()) {
      throw new BadInputException(
          "Give one of the " + trucks.size() + " trucks, and the stops ahead of each.");
    }
    return new Snapshot(
        network,
        fleet,
        minute,
        bikes,
        trucks,
        today,
        new Arrival(truck, stopsAhead.stream().<List<Stop>>map(List::copyOf).toList()),
        detail);
  }

  /**
   * Returns a copy that knows the kinds and states of the bikes at each station and on each truck.
   */
  public Snapshot withDetail(List<StationState> stations, List<CargoState> cargoes) {
    if (stations.size() != bikes.length || cargoes.size() != trucks.size()) {
      throw new BadInputException("Give the detail of each station and of each truck.");
    }
    return new Snapshot(
        network,
        fleet,
        minute,
        bikes,
        trucks,
        today,
        arrival,
        new Detail(List.copyOf(stations), List.copyOf(cargoes)));
  }

  /** Returns a station's bikes by kind and state; all 0 without {@link Features}. */
  public StationState station(int station) {
    return detail == null ? StationState.PLAIN : detail.stations().get(station);
  }

  /** Returns a truck's cargo by kind and state; all 0 without {@link Features}. */
  public CargoState cargo(int truck) {
    return detail == null ? CargoState.PLAIN : detail.cargoes().get(truck);
  }

  /** Returns the truck that asks for a job under {@link Dispatch#ARRIVAL}; nothing at a tick. */
  public OptionalInt freeTruck() {
    return arrival == null ? OptionalInt.empty() : OptionalInt.of(arrival.truck());
  }

  /** Returns what is left of a truck's job, the current stop first; nothing at a tick. */
  public List<Stop> stopsAhead(int truck) {
    return arrival == null ? List.of() : arrival.stopsAhead().get(truck);
  }

  /** Returns the date on which today's window opened, if the day so far is known. */
  public Optional<LocalDate> date() {
    return Optional.ofNullable(today).map(Today::date);
  }

  /** Returns how many have come to a station for a bike today, served or not; 0 if unknown. */
  public int customersSoFar(int station) {
    return today == null ? 0 : today.customers()[station];
  }

  /** Returns the bikes that customers hold, if the day so far is known. */
  public List<RideUnderWay> ridesUnderWay() {
    int[] rides = today == null ? new int[0] : today.rides();
    return IntStream.range(0, rides.length / 2)
        .mapToObj(ride -> new RideUnderWay(rides[2 * ride], rides[2 * ride + 1]))
        .toList();
  }

  public Network network() {
    return network;
  }

  /** Returns the limits on every route. The trucks to plan for are {@link #trucks()}. */
  public Fleet fleet() {
    return fleet;
  }

  /** Returns the minutes since the window opened. */
  public int minute() {
    return minute;
  }

  /** Returns the bikes that a customer could take, of either kind. */
  public int bikes(int station) {
    return bikes[station];
  }

  public int freeDocks(int station) {
    return network.station(station).capacity() - bikes[station] - station(station).blockedDocks();
  }

  public List<TruckState> trucks() {
    return trucks;
  }

  /** Returns the driving time at the speed of this hour, which holds for the whole of a route. */
  public double driveSeconds(int from, int to) {
    return network.driveSeconds(from, to, fleet.truckKmh()) / fleet.speedFactor();
  }

  /** Returns how long a truck's route lasts: the left side of the paper's (12). */
  public double routeSeconds(int truck, List<Stop> route) {
    double seconds = 0;
    int at = trucks.get(truck).station();
    for (Stop stop : route) {
      double handled = (double) stop.pickup() + stop.drop();
      seconds += driveSeconds(at, stop.station()) + handled * fleet.handlingSeconds();
      seconds += handled > 0 ? fleet.stopSeconds() : 0;
      at = stop.station();
    }
    return seconds;
  }

  /** Returns how much longer a stop lasts with this service. */
  public double serviceSeconds(Stop stop, Service service) {
    boolean stopsForIt =
        stop.pickup() + stop.drop() == 0 && service.swaps() + service.collections() > 0;
    return service.swaps() * fleet.features().swapSeconds()
        + service.collections() * fleet.handlingSeconds()
        + (stopsForIt ? fleet.stopSeconds() : 0);
  }
}
