package org.bikesim.sim.internal.bound;

import java.util.List;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.Trip;
import org.bikesim.sim.internal.bound.Multipliers.Multiplier;
import org.bikesim.sim.internal.bound.StockProblem.Kind;
import org.jspecify.annotations.Nullable;

/**
 * One customer's cheapest fate at given prices: lost at the pickup, docked, or turned away. A rider
 * may pass a station, or be turned away there, only by paying it for being full at that moment.
 * Their search for a dock is a tree that grows where it is used. At a leaf the bike is a stray,
 * which may turn up anywhere.
 */
final class Journey {
  /**
   * What all journeys share.
   *
   * @param minutes the length of the day
   * @param stray the price of a stray bike
   */
  record City(
      Network network,
      int minutes,
      List<StockProblem> stations,
      Multipliers multipliers,
      Multiplier stray,
      double returnWeight) {}

  /** The first prices: half of a ride's worth is paid to the station at each end. */
  private static final double EVEN_SHARE = -0.5;

  /** How often a leaf is chosen before it grows. */
  private static final int USES_TO_GROW = 10;

  private final City city;
  private final int customer;
  private final @Nullable Multiplier served;
  private final Fate ride;

  /** The rest of a journey. */
  private interface Fate {
    /** Returns its least cost, and remembers the choices that give it. */
    double cost();

    /** Adds those choices to the constraints. */
    void take(boolean mayGrow);
  }

  private static final Fate STILL_RIDING =
      new Fate() {
        @Override
        public double cost() {
          return 0;
        }

        @Override
        public void take(boolean mayGrow) {}
      };

  /**
   * A customer of the day or, with a start before minute 0, one who may still be riding.
   *
   * @param customer their place in the order in which customers came
   */
  Journey(City city, int customer, Trip trip, int startMinute) {
    this.city = city;
    this.customer = customer;
    served = startMinute < 0 ? null : city.multipliers().ofEquation(EVEN_SHARE);
    if (served != null) {
      city.stations().get(trip.origin()).add(Kind.PICKUP, startMinute, customer, served, served);
    }
    long ends = (long) startMinute + trip.rideMinutes();
    ride = arrival(trip.destination(), ends, city.returnWeight(), EVEN_SHARE);
  }

  private Fate arrival(int station, long minute, double loss, double price) {
    return minute < city.minutes() ? new Arrival(station, (int) minute, loss, price) : STILL_RIDING;
  }

  /** Returns the least cost, and adds that fate to the constraints. */
  double solve(boolean mayGrow) {
    double lost = served == null ? 0 : 1;
    double riding = ride.cost() - (served == null ? 0 : served.price());
    if (lost < riding) {
      return lost;
    }
    if (served != null) {
      served.add(-1);
    }
    ride.take(mayGrow);
    return riding;
  }

  /** The rider reaches a station, and docks unless it is full. */
  private final class Arrival implements Fate {
    private final Multiplier docked;
    private final Multiplier full;
    private final double loss;
    private final Search search;
    private boolean docks;

    Arrival(int station, int minute, double loss, double price) {
      this.docked = city.multipliers().ofEquation(price);
      this.full = city.multipliers().ofLimit(1);
      this.loss = loss;
      this.search = new Search(station, minute, 1);
      city.stations().get(station).add(Kind.ARRIVAL, minute, customer, docked, full);
    }

    @Override
    public double cost() {
      double turnedAway = loss + full.price() + search.cost();
      docks = -docked.price() <= turnedAway;
      return docks ? -docked.price() : turnedAway;
    }

    @Override
    public void take(boolean mayGrow) {
      if (docks) {
        docked.add(-1);
      } else {
        full.add(1);
        search.take(mayGrow);
      }
    }
  }

  private record Fork(Multiplier free, Fate rideThere, Multiplier full, Fate lookFurther) {}

  /** The rider stands at a full station, and all that are nearer than this rank are full too. */
  private final class Search implements Fate {
    private final int station;
    private final int minute;
    private final int rank;
    private @Nullable Fork fork;
    private boolean rides;
    private int uses;

    Search(int station, int minute, int rank) {
      this.station = station;
      this.minute = minute;
      this.rank = rank;
    }

    @Override
    public double cost() {
      if (fork == null) {
        return -city.stray().price();
      }
      double there = fork.free().price() + fork.rideThere().cost();
      double further = fork.full().price() + fork.lookFurther().cost();
      rides = there <= further;
      return Math.min(there, further);
    }

    @Override
    public void take(boolean mayGrow) {
      if (fork != null) {
        (rides ? fork.free() : fork.full()).add(1);
        (rides ? fork.rideThere() : fork.lookFurther()).take(mayGrow);
        return;
      }
      city.stray().add(-1);
      if (mayGrow && ++uses == USES_TO_GROW) {
        grow();
      }
    }

    private void grow() {
      Network network = city.network();
      for (int tried = rank; tried < network.size(); tried++) {
        int next = network.nearest(Travel.BIKE, station, tried);
        if (network.station(next).capacity() > 0) {
          Multiplier free = city.multipliers().ofLimit(1);
          Multiplier full = city.multipliers().ofLimit(1);
          city.stations().get(next).add(Kind.LOOK, minute, customer, free, full);
          double detour = network.travelMinutes(Travel.BIKE, station, next, Travel.BIKE.usualKmh());
          long arrives = minute + Math.max(1, Math.round(detour));
          // At these prices the fork costs what the leaf did, so the bound does not fall.
          Fate there = arrival(next, arrives, 0, city.stray().price());
          fork = new Fork(free, there, full, new Search(station, minute, tried + 1));
          return;
        }
      }
    }
  }
}
