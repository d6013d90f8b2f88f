package org.bikesim.agents;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that an agent did. Every figure of a day is computed from these. Immutable. */
public final class Event {
  /** What happened. Later releases may add kinds. */
  public enum Kind {
    /** A customer came for a bike. */
    DEMAND,
    /** A customer took a bike. */
    PICKUP,
    /** A customer left without a bike; the station is the one they first came to. */
    LOST_PICKUP,
    /** A customer docked a bike. */
    RETURN,
    /** A customer left their full destination with the bike; at most once for each customer. */
    LOST_RETURN,
    /** A customer stopped waiting for a bike or a dock; the amount is in minutes. */
    WAIT,
    /** A customer set off on foot for the station; the amount is in minutes. */
    WALK,
    /** A customer set off for the station to find a dock; the amount is in minutes. */
    DETOUR,
    /** The dispatcher handed out a plan. */
    DECISION,
    /** A truck reached a stop; the amount is the kilometres from its last one. */
    TRUCK_ARRIVAL,
    /** A truck loaded one bike. */
    TRUCK_PICKUP,
    /** A truck unloaded one bike. */
    TRUCK_DROP,
    /** A planned bike was not loaded, since the station was empty or the truck full. */
    SKIPPED_PICKUP,
    /** A planned bike was not unloaded, since the station was full or the truck empty. */
    SKIPPED_DROP,
    /**
     * A tick or a shift ended before a truck's route; the amount is the planned bikes left
     * unhandled.
     */
    TRUCK_LATE,
    /** A truck came back to the depot; the amount is the kilometres from its last stop. */
    DEPOT_ARRIVAL,
    /** A truck took on spare bikes at the depot; the amount is their number. */
    DEPOT_PICKUP,
    /** A replay of the operator's moves took one bike from a station. */
    OPERATOR_PICKUP,
    /** A replay of the operator's moves put one bike in a station. */
    OPERATOR_DROP,
    /** A customer who came for an e-bike found none there, whatever they did next. */
    MISSED_EBIKE,
    /** The e-bike that a customer has just docked is too low to rent. */
    BATTERY_LOCKED,
    /** A vehicle's crew swapped one battery. */
    BATTERY_SWAP,
    /** A swap or the station's charger made a locked e-bike usable. */
    BATTERY_UNLOCKED,
    /** The bike that a customer has just docked is broken. */
    BREAKDOWN,
    /** A truck loaded one broken bike. */
    BROKEN_PICKUP,
    /** A truck left its broken bikes at the depot; the amount is their number. */
    BROKEN_DELIVERY,
    /** The depot's workshop finished one bike. */
    REPAIR,
    /** A customer who has yet to come reserved a bike. */
    BIKE_RESERVED,
    /** A bike's reservation ended, since its customer is about to take it. */
    BIKE_RELEASED,
    /** A rider reserved a dock. */
    DOCK_RESERVED,
    /** A dock's reservation ended, since its rider is about to take it. */
    DOCK_RELEASED,
    /**
     * A customer took a reward to start or end at the station; the amount is the minutes on foot.
     */
    REWARD;

    /** Returns whether the event's agent is a truck. */
    public boolean byTruck() {
      return switch (this) {
        case TRUCK_ARRIVAL,
            TRUCK_PICKUP,
            TRUCK_DROP,
            SKIPPED_PICKUP,
            SKIPPED_DROP,
            TRUCK_LATE,
            DEPOT_ARRIVAL,
            DEPOT_PICKUP,
            BATTERY_SWAP,
            BROKEN_PICKUP,
            BROKEN_DELIVERY ->
            true;
        default -> false;
      };
    }
  }

  private final Kind kind;
  private final int minute;
  private final int agent;
  private final int station;
  private final double amount;
  private final boolean injected;
  private final boolean ebike;
  private final @Nullable Decision decision;

  private Event(
      Kind kind,
      int minute,
      int agent,
      int station,
      double amount,
      boolean injected,
      boolean ebike,
      @Nullable Decision decision) {
    this.ebike = ebike;
    this.kind = kind;
    this.minute = minute;
    this.agent = agent;
    this.station = station;
    this.amount = amount;
    this.injected = injected;
    this.decision = decision;
  }

  /** Returns an event of a customer or a truck. */
  public static Event of(
      Kind kind, int minute, int agent, int station, double amount, boolean injected) {
    return new Event(kind, minute, agent, station, amount, injected, false, null);
  }

  /** Returns the same event, about an e-bike or not. */
  public Event withEbike(boolean ebike) {
    return ebike == this.ebike
        ? this
        : new Event(kind, minute, agent, station, amount, injected, ebike, decision);
  }

  /** Returns the dispatcher's event. */
  public static Event of(Decision decision) {
    return new Event(Kind.DECISION, decision.minute(), -1, -1, 1, false, false, decision);
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the minutes since the window opened. */
  public int minute() {
    return minute;
  }

  /**
   * Returns the index of the customer's trip in its day, or of the truck; -1 for a decision or the
   * operator. Customers carried over from the day before are numbered on from the day's last trip.
   */
  public int agent() {
    return agent;
  }

  /** Returns the station's index; -1 for a decision or the depot. */
  public int station() {
    return station;
  }

  /** Returns the quantity that the kind describes, and otherwise 1. */
  public double amount() {
    return amount;
  }

  /** Returns the distance of a truck's drive that ends with this event; otherwise 0. */
  public double km() {
    return kind == Kind.TRUCK_ARRIVAL || kind == Kind.DEPOT_ARRIVAL ? amount : 0;
  }

  /** Returns how long a customer's wait, walk or detour lasts; otherwise 0. */
  public long minutes() {
    return kind == Kind.WAIT || kind == Kind.WALK || kind == Kind.DETOUR || kind == Kind.REWARD
        ? (long) amount
        : 0;
  }

  /** Returns the bikes that were moved, skipped or given up; 0 for an event about no bike. */
  public int bikes() {
    return switch (kind) {
      case DEMAND,
          LOST_PICKUP,
          LOST_RETURN,
          WAIT,
          WALK,
          DETOUR,
          DECISION,
          TRUCK_ARRIVAL,
          DEPOT_ARRIVAL,
          MISSED_EBIKE,
          DOCK_RESERVED,
          DOCK_RELEASED,
          REWARD ->
          0;
      default -> (int) amount;
    };
  }

  /** Returns whether the agent is a customer who was inferred, not observed. */
  public boolean injected() {
    return injected;
  }

  /** Returns whether the bike is electric or, for a customer without one, the bike they want. */
  public boolean ebike() {
    return ebike;
  }

  public Optional<Decision> decision() {
    return Optional.ofNullable(decision);
  }

  @Override
  public String toString() {
    return decision != null
        ? minute + " " + kind + " " + decision.plan()
        : minute
            + " "
            + kind
            + " agent="
            + agent
            + " station="
            + station
            + " amount="
            + amount
            + (ebike ? " ebike" : "");
  }
}
