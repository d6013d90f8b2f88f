package org.bikesim.agents.internal;

import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Choice;
import org.bikesim.agents.CustomerAgent;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.Situation;
import org.bikesim.agents.internal.WorldState.CustomerState;
import org.bikesim.optimizer.RideUnderWay;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.Trip;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;
import sim.engine.Steppable;

/** One person who wants one ride. They are stepped only in minutes when they have work to do. */
public final class Customer implements CustomerAgent, Steppable, Situation {
  private static final long serialVersionUID = 1L;

  /** Outside the range of {@link #draw}, so that no behaviour shares it. */
  private static final long BEHAVIOUR_DRAW = Long.MIN_VALUE;

  private final World world;

  /** Their place among all who ever came, which orders those of one minute. */
  private final int serial;

  private final long epochDay;
  private final Trip trip;

  /** Counts the day's earlier customers with the very same trip. */
  private final int twinsBefore;

  private int index;
  private State state = State.COMING;
  private int cameFrom;
  private int station;

  /** When their wait, walk or ride began and ends, in minutes of the world. */
  private int since;

  private long until;
  private int placeInQueue;
  private double kmWalked;
  private boolean lostReturn;
  private @Nullable Rental rental;
  private transient @Nullable KeyedRandom draws;
  private transient @Nullable Behaviour behaviour;

  Customer(World world, int index, int serial, long epochDay, Trip trip, int twinsBefore) {
    this.world = world;
    this.index = index;
    this.serial = serial;
    this.epochDay = epochDay;
    this.trip = trip;
    this.twinsBefore = twinsBefore;
    this.cameFrom = trip.origin();
    this.station = trip.origin();
  }

  Customer(World world, CustomerState saved) {
    this(world, saved.index(), saved.serial(), saved.epochDay(), saved.trip(), saved.twinsBefore());
    state = saved.state();
    cameFrom = saved.cameFrom();
    station = saved.station();
    since = saved.since();
    until = saved.until();
    placeInQueue = saved.placeInQueue();
    kmWalked = saved.kmWalked();
    lostReturn = saved.lostReturn();
    rental = saved.rental() == null ? null : new Rental(world, this, saved.rental());
  }

  /** Gives them a rental, in a world with features. */
  void rent(boolean ebike) {
    rental = new Rental(world, this, Rental.before(trip, ebike));
  }

  /** Schedules their coming, for this minute of the world. */
  void comeAt(long minute) {
    until = minute;
    planAhead();
  }

  private void planAhead() {
    if (rental != null && (state == State.COMING || state == State.RIDING)) {
      rental.planReservation(until);
      if (state == State.RIDING && nextStep() == world.elapsed()) {
        rental.reserveIfPlanned(station);
      }
    }
    wake(nextStep());
  }

  private long nextStep() {
    return rental == null ? until : rental.nextStep(until);
  }

  /** Gives up a reserved dock, which may be about to close. */
  void cancelReservation() {
    if (rental != null) {
      rental.release(station);
    }
  }

  CustomerState state() {
    return new CustomerState(
        index,
        serial,
        epochDay,
        trip,
        twinsBefore,
        state,
        cameFrom,
        station,
        since,
        until,
        placeInQueue,
        kmWalked,
        lostReturn,
        rental == null ? null : rental.state());
  }

  private void wake(long minute) {
    if (!world.sleepers().keep(this, minute, world.elapsed())) {
      schedule(minute);
    }
  }

  void schedule(long minute) {
    if (isWaiting()) {
      world.wake(this, minute, isRiding() ? Phase.DOCK_QUEUE : Phase.BIKE_QUEUE, placeInQueue);
    } else {
      world.wake(this, minute, isRiding() ? Phase.RETURNS : Phase.PICKUPS, serial);
    }
  }

  /** Schedules the step that is due next, in a world restored from its state. */
  void wakeAgain() {
    boolean steppedAlready = state == State.WAITING_FOR_DOCK && world.isPaused();
    wake(isWaiting() ? world.elapsed() + (steppedAlready ? 1L : 0) : nextStep());
  }

  RideUnderWay ride() {
    int daysAgo = (int) (world.day().date().toEpochDay() - epochDay);
    return new RideUnderWay(
        trip.origin(), trip.startMinute() - daysAgo * world.rules().window().minutes());
  }

  void renumber(int newIndex) {
    index = newIndex;
  }

  @Override
  public void step(SimState model) {
    if (world.isPaused()) {
      wakeAgain();
      return;
    }
    if (rental != null && rental.reserveIfPlanned(station)) {
      wake(until);
      return;
    }
    if (state == State.COMING) {
      world.customers().noteArrival(station);
      emit(Kind.DEMAND, station, 1);
      int rewarding = rental == null ? -1 : rental.come(station);
      if (rewarding >= 0) {
        travel(State.WALKING, rewarding, minutesTo(station, rewarding, Travel.FOOT));
        return;
      }
    }
    if (isRiding()) {
      seekDock();
    } else {
      seekBike();
    }
  }

  private void seekBike() {
    if (rental == null
        ? world.dock(station).stock.take(false) != Stock.NO_BIKE
        : rental.takeBike(station)) {
      endWait();
      int origin = station;
      travel(
          State.RIDING,
          rental == null ? trip.destination() : rental.chooseDestination(),
          trip.rideMinutes());
      emit(Kind.PICKUP, origin, 1);
    } else if (!keepsWaiting()) {
      Choice choice = choose();
      if (choice.waitMinutes() > 0) {
        queue(State.WAITING_FOR_BIKE, choice.waitMinutes());
      } else if (choice.station().isPresent()) {
        endWait();
        int next = choice.station().getAsInt();
        kmWalked += network().distanceKm(Travel.FOOT, station, next);
        divert(State.WALKING, Kind.WALK, next, Travel.FOOT);
      } else {
        giveUp();
      }
    }
  }

  private void seekDock() {
    if (rental == null ? world.dock(station).stock.put(Stock.CLASSIC) : rental.findsDock(station)) {
      Kind fault = rental == null ? null : rental.dock(station);
      endWait();
      state = State.FINISHED;
      world.customers().noteDeparture();
      emit(Kind.RETURN, station, 1);
      if (fault != null) {
        emit(fault, station, 1);
      }
    } else if (!keepsWaiting()) {
      Choice choice = choose();
      if (choice.waitMinutes() > 0) {
        queue(State.WAITING_FOR_DOCK, choice.waitMinutes());
      } else {
        rideOn(choice.station().orElseGet(this::nearestFreeDock));
      }
    }
  }

  private void rideOn(int next) {
    if (next == station) {
      loseReturn();
      queue(State.WAITING_FOR_DOCK, 1);
    } else {
      endWait();
      loseReturn();
      divert(State.SEEKING_DOCK, Kind.DETOUR, next, Travel.BIKE);
    }
  }

  /** Returns this station if there is none, as can be after closures or with spare bikes out. */
  private int nearestFreeDock() {
    for (int rank = 1; rank < network().size(); rank++) {
      if (freeDocks(network().nearest(Travel.BIKE, station, rank)) > 0) {
        return network().nearest(Travel.BIKE, station, rank);
      }
    }
    return station;
  }

  private Choice choose() {
    if (world.rules().population().isImpatient()) {
      return Choice.usual();
    }
    Behaviour own = behaviour();
    FaultBarrier barrier = FaultBarrier.behaviour(own);
    Choice choice =
        barrier.ask(
            world.now(), () -> isRiding() ? own.atFullStation(this) : own.atEmptyStation(this));
    int next = choice.station().orElse(-1);
    if (next >= network().size() || next == station) {
      String fault = next == station ? "where they already stand" : "which does not exist";
      throw barrier.error(
          "sent a customer " + world.now() + " to station index " + next + ", " + fault + ".",
          null);
    }
    return choice;
  }

  private void queue(State waiting, int minutes) {
    if (state != waiting) {
      state = waiting;
      cameFrom = station;
      since = world.elapsed();
      placeInQueue = world.customers().nextPlaceInQueue();
    }
    until = (long) world.elapsed() + minutes;
    keepsWaiting();
  }

  private boolean keepsWaiting() {
    if (!isWaiting() || world.elapsed() >= until) {
      return false;
    }
    wake(world.elapsed() + 1L);
    return true;
  }

  private void endWait() {
    if (minutesWaited() > 0) {
      emit(Kind.WAIT, station, minutesWaited());
    }
  }

  private void divert(State moving, Kind kind, int next, Travel by) {
    long minutes = minutesTo(station, next, by);
    travel(moving, next, minutes);
    emit(kind, next, (double) minutes);
  }

  long minutesTo(int from, int to, Travel by) {
    return Math.max(1, Math.round(network().travelMinutes(by, from, to, by.usualKmh())));
  }

  private void travel(State moving, int next, long minutes) {
    if (rental != null) {
      rental.ride(station, next, minutes);
    }
    state = moving;
    cameFrom = station;
    station = next;
    since = world.elapsed();
    until = since + Math.min(minutes, Integer.MAX_VALUE);
    planAhead();
  }

  private void giveUp() {
    endWait();
    state = State.GAVE_UP;
    world.customers().noteDeparture();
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
    } else if (!isRiding()) {
      giveUp();
    }
  }

  void emit(Kind kind, int where, double amount) {
    Event event = Event.of(kind, minute(), index, where, amount, trip.injected());
    world.emit(rental == null ? event : event.withEbike(rental.isElectric()));
  }

  /** Identity is the trip, not its index, which shifts when others are injected or thinned. */
  KeyedRandom draws() {
    if (draws == null) {
      draws =
          new KeyedRandom(world.rules().seed())
              .of(epochDay)
              .of(
                  trip.startMinute(),
                  trip.origin(),
                  trip.destination(),
                  trip.rideMinutes(),
                  trip.injected() ? 1 : 0,
                  twinsBefore);
    }
    return draws;
  }

  Behaviour behaviour() {
    if (behaviour == null) {
      behaviour = world.rules().population().behaviourOf(draws().uniform(BEHAVIOUR_DRAW));
    }
    return behaviour;
  }

  @Override
  public String getBehaviour() {
    return behaviour().name();
  }

  @Override
  public int getIndex() {
    return index;
  }

  @Override
  public Trip getTrip() {
    return trip;
  }

  @Override
  public State getState() {
    return state;
  }

  @Override
  public int getStation() {
    return station;
  }

  @Override
  public int getMinutesWaited() {
    return minutesWaited();
  }

  @Override
  public double getKmWalked() {
    return kmWalked;
  }

  @Override
  public boolean isRiding() {
    return state == State.RIDING || state == State.WAITING_FOR_DOCK || state == State.SEEKING_DOCK;
  }

  private boolean isWaiting() {
    return state == State.WAITING_FOR_BIKE || state == State.WAITING_FOR_DOCK;
  }

  boolean hasLeft() {
    return state == State.FINISHED || state == State.GAVE_UP;
  }

  boolean hasComeAndNotLeft() {
    return state != State.COMING && !hasLeft();
  }

  public Leg leg() {
    return new Leg(
        cameFrom, station, since - world.dayOpenedAt(), (double) (until - world.dayOpenedAt()));
  }

  @Override
  public Network network() {
    return world.network();
  }

  @Override
  public Trip trip() {
    return trip;
  }

  @Override
  public int minute() {
    return world.minute();
  }

  @Override
  public int station() {
    return station;
  }

  @Override
  public int bikes(int at) {
    return rental == null ? world.dock(at).getBikes() : rental.bikes(at);
  }

  @Override
  public int freeDocks(int at) {
    return world.dock(at).getFreeDocks();
  }

  @Override
  public int minutesWaited() {
    return isWaiting() ? world.elapsed() - since : 0;
  }

  @Override
  public double kmWalked() {
    return kmWalked;
  }

  @Override
  public double draw(int which) {
    return draws().uniform(which);
  }

  @Override
  public String toString() {
    return "Customer " + (index + 1);
  }
}
