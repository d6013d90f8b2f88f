package org.bikesim.agents.internal;

import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Choice;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.Situation;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;
import sim.engine.SimState;
import sim.engine.Steppable;

/** One person who wants one ride. They are stepped only in minutes when they have work to do. */
public final class Customer implements Steppable, Situation {
  private static final long serialVersionUID = 1L;
  private static final double RIDING_KMH = 12;
  private static final double WALKING_KMH = 5;

  /** Outside the range of {@link #draw}, so that no behaviour shares it. */
  private static final long BEHAVIOUR_DRAW = Long.MIN_VALUE;

  /** How far the customer has come. */
  public enum State {
    COMING,
    WAITING_FOR_BIKE,
    WALKING,
    RIDING,
    WAITING_FOR_DOCK,
    SEEKING_DOCK,
    FINISHED,
    GAVE_UP
  }

  private final BikeShare system;
  private final int index;
  private final Trip trip;
  private final int twinsBefore;
  private State state = State.COMING;
  private int cameFrom;
  private int station;
  private int since;
  private long until;
  private int placeInQueue;
  private double kmWalked;
  private boolean lostReturn;

  /** {@code twinsBefore} counts the day's earlier customers with the very same trip. */
  Customer(BikeShare system, int index, Trip trip, int twinsBefore) {
    this.system = system;
    this.index = index;
    this.trip = trip;
    this.twinsBefore = twinsBefore;
    this.cameFrom = trip.origin();
    this.station = trip.origin();
  }

  @Override
  public void step(SimState model) {
    if (state == State.COMING) {
      emit(Kind.DEMAND, station, 1);
    }
    if (hasBike()) {
      seekDock();
    } else {
      seekBike();
    }
  }

  private void seekBike() {
    if (system.dock(station).take()) {
      endWait();
      int origin = station;
      travel(State.RIDING, trip.destination(), trip.rideMinutes());
      emit(Kind.PICKUP, origin, 1);
    } else if (!keepsWaiting()) {
      Choice choice = choose();
      if (choice.waitMinutes() > 0) {
        queue(State.WAITING_FOR_BIKE, choice.waitMinutes());
      } else if (choice.station().isPresent()) {
        endWait();
        int next = choice.station().getAsInt();
        kmWalked += network().distanceKm(station, next);
        divert(State.WALKING, Kind.WALK, next, WALKING_KMH);
      } else {
        giveUp();
      }
    }
  }

  private void seekDock() {
    if (system.dock(station).put()) {
      endWait();
      state = State.FINISHED;
      system.leave(this);
      emit(Kind.RETURN, station, 1);
    } else if (!keepsWaiting()) {
      Choice choice = choose();
      if (choice.waitMinutes() > 0) {
        queue(State.WAITING_FOR_DOCK, choice.waitMinutes());
      } else {
        endWait();
        loseReturn();
        int next = choice.station().orElseGet(this::nearestFreeDock);
        divert(State.SEEKING_DOCK, Kind.DETOUR, next, RIDING_KMH);
      }
    }
  }

  private int nearestFreeDock() {
    // The bike in hand left a dock, so one is free somewhere.
    int rank = 1;
    while (freeDocks(network().nearest(station, rank)) == 0) {
      rank++;
    }
    return network().nearest(station, rank);
  }

  private Choice choose() {
    if (system.rules().population().isImpatient()) {
      return Choice.usual();
    }
    Behaviour behaviour = behaviour();
    Culprit culprit = Culprit.behaviour(behaviour);
    Choice choice =
        culprit.ask(
            system.now(),
            () -> hasBike() ? behaviour.atFullStation(this) : behaviour.atEmptyStation(this));
    int next = choice.station().orElse(-1);
    if (next >= network().size() || next == station) {
      String fault = next == station ? "where they already stand" : "which does not exist";
      throw culprit.error(
          "sent a customer " + system.now() + " to station index " + next + ", " + fault + ".",
          null);
    }
    return choice;
  }

  private void queue(State waiting, int minutes) {
    if (state != waiting) {
      state = waiting;
      cameFrom = station;
      since = minute();
      placeInQueue = system.nextPlaceInQueue();
    }
    until = (long) minute() + minutes;
    keepsWaiting();
  }

  private boolean keepsWaiting() {
    if (!isWaiting() || minute() >= until) {
      return false;
    }
    Phase phase = hasBike() ? Phase.DOCK_QUEUE : Phase.BIKE_QUEUE;
    system.wake(this, minute() + 1L, phase, placeInQueue);
    return true;
  }

  private void endWait() {
    if (minutesWaited() > 0) {
      emit(Kind.WAIT, station, minutesWaited());
    }
  }

  private void divert(State moving, Kind kind, int next, double kmh) {
    long minutes = Math.max(1, Math.round(60 * network().distanceKm(station, next) / kmh));
    travel(moving, next, minutes);
    emit(kind, next, (double) minutes);
  }

  private void travel(State moving, int next, long minutes) {
    state = moving;
    cameFrom = station;
    station = next;
    since = minute();
    until = since + Math.min(minutes, Integer.MAX_VALUE);
    system.wake(this, until, hasBike() ? Phase.RETURNS : Phase.PICKUPS, index);
  }

  private void giveUp() {
    endWait();
    state = State.GAVE_UP;
    system.leave(this);
    emit(Kind.LOST_PICKUP, trip.origin(), 1);
  }

  private void loseReturn() {
    if (!lostReturn) {
      lostReturn = true;
      emit(Kind.LOST_RETURN, station, 1);
    }
  }

  /** Counts as lost whoever is still unserved, so that endless patience cannot hide a loss. */
  void closeDay() {
    if (state == State.WAITING_FOR_DOCK) {
      endWait();
      loseReturn();
    } else if (!hasBike()) {
      giveUp();
    }
  }

  private void emit(Kind kind, int where, double amount) {
    system.emit(Event.of(kind, minute(), index, where, amount, trip.injected()));
  }

  /** Identity is the trip, not its index, which shifts when others are injected or thinned. */
  private Draws draws() {
    return system
        .draws()
        .of(
            trip.startMinute(),
            trip.origin(),
            trip.destination(),
            trip.rideMinutes(),
            trip.injected() ? 1 : 0,
            twinsBefore);
  }

  public Behaviour behaviour() {
    return system.rules().population().behaviourOf(draws().uniform(BEHAVIOUR_DRAW));
  }

  public int index() {
    return index;
  }

  public State state() {
    return state;
  }

  public boolean hasBike() {
    return state == State.RIDING || state == State.WAITING_FOR_DOCK || state == State.SEEKING_DOCK;
  }

  public boolean isWaiting() {
    return state == State.WAITING_FOR_BIKE || state == State.WAITING_FOR_DOCK;
  }

  boolean isPresent() {
    return state != State.COMING && state != State.FINISHED && state != State.GAVE_UP;
  }

  public Leg leg() {
    return new Leg(cameFrom, station, since, (double) until);
  }

  @Override
  public Network network() {
    return system.network();
  }

  @Override
  public Trip trip() {
    return trip;
  }

  @Override
  public int minute() {
    return system.minute();
  }

  @Override
  public int station() {
    return station;
  }

  @Override
  public int bikes(int at) {
    return system.dock(at).bikes();
  }

  @Override
  public int freeDocks(int at) {
    return system.dock(at).freeDocks();
  }

  @Override
  public int minutesWaited() {
    return isWaiting() ? minute() - since : 0;
  }

  @Override
  public double kmWalked() {
    return kmWalked;
  }

  @Override
  public double draw(int which) {
    return draws().uniform(which);
  }
}
