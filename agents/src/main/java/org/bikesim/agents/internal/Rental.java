package org.bikesim.agents.internal;

import java.io.Serializable;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.internal.WorldState.RentalState;
import org.bikesim.agents.internal.behaviour.BuiltInBehaviours;
import org.bikesim.optimizer.Features;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.Trip;
import org.jspecify.annotations.Nullable;

/**
 * One customer's dealings with kinds of bike, reservations and rewards. Where a world has none of
 * these, its customers have no rental.
 */
final class Rental implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long NEVER = -1;

  // Outside the range of a behaviour's draws.
  private static final long SWITCH_DRAW = Long.MIN_VALUE + 1;
  private static final long BREAKDOWN_DRAW = Long.MIN_VALUE + 2;

  /** A round trip has no distance on the map, and is taken to be ridden for up to this long. */
  private static final int ROUND_TRIP_MINUTES = 60;

  private final World world;
  private final Customer customer;
  private final boolean wantsEbike;

  /** The bike that they ride or have reserved, as {@link Stock} counts one. */
  private int bike;

  private boolean holdsDock;

  /** The world's minute at which they will try to reserve a bike or a dock. */
  private long reservesAt;

  /** The trip's own, unless a reward has changed it. */
  private int destination;

  private boolean rewarded;

  Rental(World world, Customer customer, RentalState state) {
    this.world = world;
    this.customer = customer;
    wantsEbike = state.wantsEbike();
    bike = state.bike();
    holdsDock = state.holdsDock();
    reservesAt = state.reservesAt();
    destination = state.destination();
    rewarded = state.rewarded();
  }

  static RentalState before(Trip trip, boolean wantsEbike) {
    return new RentalState(wantsEbike, Stock.NO_BIKE, false, NEVER, trip.destination(), false);
  }

  RentalState state() {
    return new RentalState(wantsEbike, bike, holdsDock, reservesAt, destination, rewarded);
  }

  /** Returns whether their bike is electric or, until they have one, the bike that they want. */
  boolean isElectric() {
    return bike == Stock.NO_BIKE ? wantsEbike : Stock.isElectric(bike);
  }

  /** Returns the usable bikes at a station that they would take. */
  int bikes(int station) {
    Stock stock = stock(station);
    return stock.bikes(wantsEbike)
        + (stock.bikes(!wantsEbike) > 0 && switches() ? stock.bikes(!wantsEbike) : 0);
  }

  private boolean switches() {
    return customer.draws().uniform(SWITCH_DRAW) < world.rules().features().switchShare();
  }

  static int reservationMinutes(Behaviour behaviour, boolean ofDock) {
    int minutes = ofDock ? behaviour.dockReservationMinutes() : behaviour.bikeReservationMinutes();
    return Math.max(0, Math.min(BuiltInBehaviours.MAX_RESERVATION_MINUTES, minutes));
  }

  /** Plans any reservation for a customer who is due at their next station in this minute. */
  void planReservation(long dueAt) {
    int minutes =
        world.customers().reserve()
            ? reservationMinutes(customer.behaviour(), customer.isRiding())
            : 0;
    if (minutes > 0 && dueAt > world.elapsed()) {
      reservesAt = Math.max(world.elapsed(), dueAt - minutes);
    }
  }

  /**
   * Returns the minute of the customer's next step, which is this one if they reserve nothing
   * first.
   */
  long nextStep(long dueAt) {
    return reservesAt == NEVER ? dueAt : reservesAt;
  }

  /** Tries once for the reservation that was planned, and returns whether there was such a plan. */
  boolean reserveIfPlanned(int station) {
    if (reservesAt == NEVER) {
      return false;
    }
    reservesAt = NEVER;
    if (customer.isRiding()) {
      holdsDock = stock(station).room() > 0;
    } else {
      bike = stock(station).take(wantsEbike);
      holdsDock = bike != Stock.NO_BIKE;
    }
    if (holdsDock) {
      stock(station).reserve(1);
      customer.emit(customer.isRiding() ? Kind.DOCK_RESERVED : Kind.BIKE_RESERVED, station, 1);
    }
    return true;
  }

  /** Lets go of the dock that is held for them, and returns whether there was one. */
  boolean release(int station) {
    boolean held = holdsDock;
    holdsDock = false;
    stock(station).reserve(held ? -1 : 0);
    return held;
  }

  /**
   * Meets the station that they come to, and returns another where a reward makes them start, or
   * -1.
   */
  int come(int station) {
    if (holdsDock) {
      return -1;
    }
    if (stock(station).bikes(wantsEbike) > 0) {
      return takeReward(station, true);
    }
    if (wantsEbike) {
      customer.emit(Kind.MISSED_EBIKE, station, 1);
    }
    return -1;
  }

  private int takeReward(int instead, boolean toStart) {
    if (rewarded
        || !world.rewards().mayOffer(instead, toStart)
        || world.rules().population().isImpatient()) {
      return -1;
    }
    Behaviour behaviour = customer.behaviour();
    double km =
        FaultBarrier.behaviour(behaviour).ask(world.now(), () -> behaviour.kmForReward(customer));
    if (!(km > 0)) {
      return -1;
    }
    int otherEnd = toStart ? destination : customer.station();
    int station =
        world
            .rewards()
            .take(
                instead,
                toStart,
                km,
                s -> s != otherEnd && (!toStart || stock(s).bikes(wantsEbike) > 0));
    if (station >= 0) {
      rewarded = true;
      customer.emit(
          Kind.REWARD, station, (double) customer.minutesTo(instead, station, Travel.FOOT));
    }
    return station;
  }

  /**
   * Takes their reserved bike, or one of the kind they want, or else one of the other if they will.
   */
  boolean takeBike(int station) {
    if (release(station)) {
      customer.emit(Kind.BIKE_RELEASED, station, 1);
      return true;
    }
    if (stock(station).bikes(wantsEbike) > 0 || bikes(station) > 0) {
      bike = stock(station).takePreferring(wantsEbike);
    }
    return bike != Stock.NO_BIKE;
  }

  /** Returns where they will ride to, having looked for a reward. */
  int chooseDestination() {
    int other = takeReward(destination, false);
    destination = other < 0 ? destination : other;
    return destination;
  }

  /** Uses up the charge for a ride. One that runs out ends on the pedals. */
  void ride(int from, int to, long minutes) {
    if (Stock.isElectric(bike) && world.rules().bikesWear()) {
      double km =
          from == to
              ? Travel.BIKE.usualKmh() * (double) Math.min(ROUND_TRIP_MINUTES, minutes) / 60
              : world.network().distanceKm(Travel.BIKE, from, to);
      bike = (int) Math.max(0, bike - Math.round(1000 * km));
    }
  }

  /** Returns whether a dock is free for them, which is so if they reserved it. */
  boolean findsDock(int station) {
    if (release(station)) {
      customer.emit(Kind.DOCK_RELEASED, station, 1);
    }
    return stock(station).room() > 0;
  }

  /** Docks the bike, and returns what then keeps it from the next customer, if anything. */
  @Nullable Kind dock(int station) {
    Features features = world.rules().features();
    if (features.breakdowns()
        && world.rules().bikesWear()
        && customer.draws().uniform(BREAKDOWN_DRAW) < features.breakdownRate()) {
      stock(station).putBroken(bike);
      return Kind.BREAKDOWN;
    }
    int usable = stock(station).bikes();
    stock(station).put(bike);
    return stock(station).bikes() == usable ? Kind.BATTERY_LOCKED : null;
  }

  private Stock stock(int station) {
    return world.dock(station).stock;
  }
}
