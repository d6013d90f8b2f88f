package org.bikesim.optimizer;

import java.io.Serializable;
import java.util.List;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;

/** The system at the start of a tick. Immutable. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Snapshot implements Serializable {
  private static final long serialVersionUID = 1;
  private final Network network;
  private final Fleet fleet;
  private final int minute;
  private final int[] bikes;
  private final List<TruckState> trucks;

  private Snapshot(Network network, Fleet fleet, int minute, int[] bikes, List<TruckState> trucks) {
    this.network = network;
    this.fleet = fleet;
    this.minute = minute;
    this.bikes = bikes.clone();
    this.trucks = List.copyOf(trucks);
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
    return new Snapshot(network, fleet, minute, bikes, trucks);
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

  public int bikes(int station) {
    return bikes[station];
  }

  public int freeDocks(int station) {
    return network.station(station).capacity() - bikes[station];
  }

  public List<TruckState> trucks() {
    return trucks;
  }

  public double driveSeconds(int from, int to) {
    return network.driveSeconds(from, to, fleet.truckKmh());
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
}
