package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Population;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Kinds;

/**
 * All that the agents obey and that is the same on every day.
 *
 * @param network every station, at its greatest size
 * @param crews who moves bikes
 * @param chargingStations the indices of those that charge their e-bikes
 * @param overtimeUntil the minute until which a late truck may outrun its shift. It is 0 but for a
 *     checkpoint of version 1, whose day was simulated so
 */
public record Rules(
    Network network,
    Window window,
    Fleet fleet,
    Population population,
    double driveVariation,
    long seed,
    Crews crews,
    int overtimeUntil,
    List<Integer> chargingStations)
    implements Serializable {
  /** Who moves bikes. */
  public enum Crews {
    /** The trucks, as a policy plans at each tick. */
    BY_TICK,
    /** The trucks, as a policy plans whenever one is free. */
    ON_ARRIVAL,
    /** No one: trucks do not even leave the depot. */
    NONE,
    /** The operator, as each day records. */
    RECORDED
  }

  boolean onArrival() {
    return crews == Crews.ON_ARRIVAL;
  }

  public Features features() {
    return fleet.features();
  }

  /** The operator's recorded moves already hold its flat and broken bikes, and its swaps. */
  boolean bikesWear() {
    return crews != Crews.RECORDED;
  }

  int swapVans() {
    return features().ebikes() && bikesWear() ? features().swapVans() : 0;
  }

  /** Returns the longest time for which any customer reserves a bike or, if asked, a dock. */
  public int reservationMinutes(boolean ofDocks) {
    int longest = 0;
    for (Behaviour behaviour : population.behaviours()) {
      int minutes =
          FaultBarrier.behaviour(behaviour)
              .ask(
                  "when asked what it reserves",
                  () -> Rental.reservationMinutes(behaviour, ofDocks));
      longest = Math.max(longest, minutes);
    }
    return longest;
  }

  public boolean hasReservations() {
    return !population.isImpatient() && reservationMinutes(false) + reservationMinutes(true) > 0;
  }

  /** Returns whether bikes differ, or customers do more than take one and return it. */
  public boolean hasFeatures() {
    return features().ebikes()
        || features().breakdowns()
        || features().rewardBudget() > 0
        || hasReservations();
  }

  /** Returns the day with the kinds of bike that it is simulated with. */
  public static Day withKinds(Day day, Network network, Features features, long seed) {
    return features.ebikes() && features.ebikeShare().isPresent()
        ? day.withKinds(Kinds.drawn(day, network, features.ebikeShare().getAsDouble(), seed))
        : day;
  }

  /** Returns a day's kinds of bike, if e-bikes are told apart. */
  Optional<BikeKinds> ebikesOn(Day day) {
    return features().ebikes()
        ? withKinds(day, network, features(), seed).kinds()
        : Optional.empty();
  }

  /** Returns where each truck starts work, and after them each swap van. */
  int[] startingStations(Day first) {
    Network open = networkOn(first);
    int[] trucks = fleet.startingStations(open);
    if (swapVans() == 0) {
      return trucks;
    }
    int[] vans = fleet.withStartAt(List.of()).withTrucks(swapVans(), 1).startingStations(open);
    return IntStream.concat(Arrays.stream(trucks), Arrays.stream(vans)).toArray();
  }

  public Roster roster() {
    return new Roster(fleet, window);
  }

  /** Returns the network with the docks that stand on a day. */
  public Network networkOn(Day day) {
    return day.hasDocks() ? network.withCapacities(day.docks(network)) : network;
  }
}
