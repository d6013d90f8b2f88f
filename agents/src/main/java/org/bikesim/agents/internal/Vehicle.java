package org.bikesim.agents.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.agents.TruckAgent;
import org.bikesim.agents.internal.WorldState.VehicleState;
import org.bikesim.optimizer.Features;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * A truck that works through its task list. It keeps time in seconds and each minute does whatever
 * has fallen due, so a route lasts exactly as long as the validator reckons. It begins nothing that
 * it could not finish within its shift, the drive back to any depot included.
 */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Vehicle implements TruckAgent, Steppable {
  private static final long serialVersionUID = 1;

  /** The place of a truck at the depot. */
  public static final int DEPOT = -1;

  /** Above the validator's tolerance, so that rounding never makes a legal route late. */
  private static final double ROUNDING_SECONDS = 1e-4;

  /** Keeps a truck's draws apart from any customer's, which start with a minute. */
  private static final long TRUCK_DRAWS = -1;

  /** How long a free truck that is given no job waits before it asks again. */
  private static final double IDLE_SECONDS = 300;

  private final World world;
  private final Fleet fleet;
  private final int index;

  /**
   * Whether it only swaps batteries. A van works the first truck's shift, and no policy sees it.
   */
  private final boolean van;

  final Cargo cargo;
  private final Duty duty;
  private final Deque<Task> tasks;
  private int cameFrom;

  /** Where it is, or is driving to. */
  private int place;

  private boolean driving;

  /** Whether the drive is out of the depot or back to it, and so no part of a route. */
  private boolean commuting;

  private double leftAt;

  /** When its last task ended, or its drive will. */
  private double freeAt;

  private boolean scheduled;

  Vehicle(World world, int index, VehicleState state) {
    this.world = world;
    this.fleet = world.rules().fleet();
    this.index = index;
    this.van = index >= fleet.trucks().size();
    this.cargo = new Cargo(world, index, van ? 0 : fleet.trucks().get(index).capacity(), state);
    this.tasks = new ArrayDeque<>(state.tasks());
    this.cameFrom = state.cameFrom();
    this.place = state.place();
    this.driving = state.driving();
    this.commuting = state.commuting();
    this.leftAt = state.leftAt();
    this.freeAt = state.freeAt();
    this.duty = new Duty(world, index, van, state.shiftFrom(), state.shiftUntil());
  }

  /** Returns an empty truck that has yet to look up its first shift. */
  static VehicleState parkedAt(int place, Features features) {
    return new VehicleState(
        WorldState.StockState.of(0),
        Cargo.fullSupply(features),
        place,
        place,
        false,
        false,
        0,
        0,
        0,
        0,
        List.of());
  }

  VehicleState state() {
    return new VehicleState(
        cargo.stock.state(),
        cargo.batteries(),
        cameFrom,
        place,
        driving,
        commuting,
        leftAt,
        freeAt,
        duty.from(),
        duty.until(),
        List.copyOf(tasks));
  }

  @Override
  public void step(SimState model) {
    scheduled = false;
    workUntil(60.0 * world.elapsed());
    if (van && isFree()) {
      world.swapRounds().dispatch(this);
    }
    wakeIfNeeded(world.elapsed() + 1);
  }

  void wakeIfNeeded(int minute) {
    if (!scheduled && (van || driving || !tasks.isEmpty() || duty.commutes())) {
      scheduled = true;
      world.wake(this, minute, Phase.TRUCKS, index);
    }
  }

  boolean onArrival() {
    return van || world.rules().onArrival();
  }

  void workUntil(double second) {
    boolean progressed = true;
    while (progressed) {
      progressed = finishNext(second + ROUNDING_SECONDS);
    }
  }

  /** Does the next thing, if it falls due by this second. */
  private boolean finishNext(double limit) {
    if (driving) {
      return arrive(limit);
    }
    if (place == DEPOT) {
      return duty.commutes() && pullOut(limit);
    }
    Task task = tasks.peek();
    if (task == null) {
      return duty.commutes() && pullIn(limit);
    }
    return switch (task.kind()) {
      case WAIT -> await(task.seconds(), limit);
      case DRIVE -> setOff(task);
      case WORK -> work(task, limit);
    };
  }

  private boolean await(double until, double limit) {
    if (until > limit) {
      return false;
    }
    tasks.remove();
    freeAt = Math.max(freeAt, until);
    return true;
  }

  private boolean setOff(Task drive) {
    if (fitsShift(drive.seconds(), drive.station())) {
      tasks.remove();
      drive(drive.station(), drive.seconds(), false);
    } else {
      giveUpRoute();
    }
    return true;
  }

  private void drive(int to, double seconds, boolean commute) {
    driving = true;
    commuting = commute;
    cameFrom = place;
    place = to;
    leftAt = freeAt;
    freeAt += seconds;
  }

  private boolean arrive(double limit) {
    if (freeAt > limit) {
      return false;
    }
    driving = false;
    if (place == DEPOT) {
      emit(Kind.DEPOT_ARRIVAL, world.commute().km(cameFrom, true));
      cargo.reachDepot();
    } else if (cameFrom != place || !onArrival()) {
      // On arrival, work where it stands belongs to the visit that it is on.
      emit(
          Kind.TRUCK_ARRIVAL,
          commuting
              ? world.commute().km(place, false)
              : world.network().distanceKm(cameFrom, place));
    }
    Task next = tasks.peek();
    if (next != null && next.kind() == Task.Kind.WORK) {
      if (!fitsShift(fleet.stopSeconds(), place)) {
        giveUpRoute();
      } else {
        freeAt += fleet.stopSeconds();
      }
    }
    return true;
  }

  private boolean work(Task planned, double limit) {
    Task task = cargo.possible(planned, place);
    if (task.hasWork()) {
      double seconds = cargo.seconds(task);
      if (!fitsShift(seconds, place)) {
        giveUpRoute();
        return true;
      }
      if (freeAt + seconds > limit) {
        return false;
      }
      freeAt += seconds;
      task = cargo.handle(task, place);
    }
    tasks.remove();
    if (task.hasWork()) {
      tasks.push(task);
    }
    return true;
  }

  /** Returns whether it can be busy for so long, end up at this station, and still stop in time. */
  private boolean fitsShift(double seconds, int station) {
    return freeAt + seconds <= duty.lastSecondAt(station) + ROUNDING_SECONDS || allowsOvertime();
  }

  private boolean allowsOvertime() {
    return world.elapsed() < world.rules().overtimeUntil();
  }

  /** At the depot: takes on spare bikes, and leaves when a shift begins that is worth the drive. */
  private boolean pullOut(double limit) {
    if (60.0 * duty.until() <= Math.max(freeAt + ROUNDING_SECONDS, limit)
        && duty.until() < world.closesAt()) {
      duty.takeShift(duty.until());
      return true;
    }
    int start = world.startingStation(index);
    double leaves = Math.max(freeAt, 60.0 * duty.from());
    if (leaves + duty.commuteSeconds(start, false) >= duty.lastSecondAt(start)) {
      return false;
    }
    // Loaded while it waits, so that a plan made before the shift knows the load.
    int spares = world.store().moveTo(cargo.stock, getCapacity() / 2 - getLoad());
    if (spares > 0) {
      emit(Kind.DEPOT_PICKUP, spares);
    }
    if (leaves > limit) {
      return false;
    }
    freeAt = leaves;
    drive(start, duty.commuteSeconds(start, false), true);
    return true;
  }

  /** Turns back at the last moment of its shift or, if its cargo calls for it, at once. */
  private boolean pullIn(double limit) {
    double leaves = cargo.needsDepot() ? freeAt : duty.lastSecondAt(place);
    if (leaves > limit) {
      return false;
    }
    freeAt = Math.max(freeAt, leaves);
    drive(DEPOT, duty.commuteSeconds(place, true), true);
    return true;
  }

  /**
   * Drops what is left of its route, and reports it as late. It completes a drive that it is on, so
   * the planner knows its next place and load exactly.
   */
  void giveUpRoute() {
    if (!tasks.isEmpty() || (driving && !commuting)) {
      int unhandled = tasks.stream().mapToInt(task -> task.pickups() + task.drops()).sum();
      tasks.clear();
      emit(Kind.TRUCK_LATE, unhandled);
    }
  }

  /** Ends a tick: whatever it was doing at a station stops now. */
  void endTick(int minute) {
    workUntil(60.0 * minute);
    giveUpRoute();
    if (!driving && place != DEPOT) {
      freeAt = 60.0 * minute;
      workUntil(freeAt);
    }
  }

  /** Returns the truck as the planner finds it. From the depot, it starts at its station. */
  TruckState report() {
    double now = 60.0 * world.elapsed();
    int station = place == DEPOT ? world.startingStation(index) : place;
    double readyAt = freeAt;
    if (place == DEPOT && duty.commutes()) {
      readyAt = Math.max(freeAt, 60.0 * duty.from()) + duty.commuteSeconds(station, false);
    }
    if (world.rules().onArrival()) {
      return reportOnArrival(station, Math.max(now, readyAt));
    }
    TruckState state =
        world
            .rules()
            .roster()
            .state(index, world.minute(), station, getLoad(), Math.max(0, readyAt - now));
    if (!duty.commutes()) {
      return state;
    }
    double beforeTurningBack = Math.max(0, duty.lastSecondAt(station) - now - state.readySeconds());
    return new TruckState(
        state.id(),
        station,
        state.capacity(),
        state.load(),
        state.readySeconds(),
        Math.min(state.availableSeconds(), beforeTurningBack));
  }

  /** Gives the rest of its shift, up to the world's close, as the time available. */
  private TruckState reportOnArrival(int station, double readyAt) {
    Roster.Shift shift =
        duty.commutes()
            ? new Roster.Shift(duty.from(), duty.until())
            : duty.shiftAt(world.elapsed());
    double from = Math.max(readyAt, 60.0 * shift.from());
    double until =
        duty.commutes()
            ? duty.lastSecondAt(station)
            : 60.0 * Math.min(shift.until(), world.closesAt());
    return new TruckState(
        String.valueOf(index + 1),
        station,
        getCapacity(),
        getLoad(),
        from - 60.0 * world.elapsed(),
        Math.max(0, until - from));
  }

  /** Returns whether it is on shift at a station, with nothing to do. */
  boolean isFree() {
    return !driving && tasks.isEmpty() && place != DEPOT && isOnShift();
  }

  /** Takes a job, or waits if it has no stops. Seconds left over from the last one carry over. */
  void takeJob(List<Stop> stops, List<Service> services) {
    double now = 60.0 * world.elapsed();
    if (!duty.commutes()) {
      duty.takeShift(world.elapsed());
    }
    if (freeAt <= now - 60) {
      freeAt = now;
    }
    if (stops.isEmpty()) {
      tasks.add(Task.waitUntil(Math.min(now + IDLE_SECONDS, duty.lastSecondAt(place))));
    }
    addTasks(stops, services, place);
  }

  /** Adds a route to its tasks. {@code reported} is what the planner was told of it. */
  void follow(List<Stop> route, List<Service> services, TruckState reported) {
    if (route.isEmpty() || (reported.availableSeconds() == 0 && !allowsOvertime())) {
      return;
    }
    if (!duty.commutes()) {
      duty.takeShift(world.elapsed() + (int) (reported.readySeconds() / 60));
    }
    tasks.add(Task.waitUntil(60.0 * world.elapsed() + reported.readySeconds()));
    addTasks(route, services, reported.station());
  }

  private void addTasks(List<Stop> route, List<Service> services, int start) {
    int from = start;
    for (int i = 0; i < route.size(); i++) {
      Stop stop = route.get(i);
      double luck =
          world
              .draws()
              .of(TRUCK_DRAWS, index, world.minute(), from, stop.station())
              .factor(world.rules().driveVariation());
      tasks.add(
          Task.drive(
              stop.station(),
              luck
                  * world.network().driveSeconds(from, stop.station(), fleet.truckKmh())
                  / duty.speedFactorAt(world.minute())));
      Task work =
          Task.work(stop.pickup(), stop.drop(), services.isEmpty() ? null : services.get(i));
      if (work.hasWork()) {
        tasks.add(work);
      }
      from = stop.station();
    }
    wakeIfNeeded(world.elapsed() + 1);
  }

  private void emit(Kind kind, double amount) {
    world.emit(Event.of(kind, world.minute(), index, place, amount, false));
  }

  public Leg leg() {
    double opened = world.dayOpenedAt();
    return driving
        ? new Leg(cameFrom, place, leftAt / 60 - opened, freeAt / 60 - opened)
        : Leg.standingAt(place);
  }

  @Override
  public int getIndex() {
    return index;
  }

  @Override
  public int getCapacity() {
    return cargo.stock.capacity();
  }

  @Override
  public int getLoad() {
    return cargo.stock.bikes();
  }

  @Override
  public int getEbikes() {
    return cargo.stock.bikes(true);
  }

  @Override
  public int getBatteries() {
    return cargo.batteries();
  }

  @Override
  public int getBrokenBikes() {
    return cargo.stock.broken();
  }

  @Override
  public int getStation() {
    return place;
  }

  @Override
  public boolean isDriving() {
    return driving;
  }

  @Override
  public boolean isOnShift() {
    return duty.shiftAt(world.elapsed()).from() == world.elapsed();
  }

  @Override
  public List<Stop> getStopsAhead() {
    return Task.stops(tasks, place, driving && !commuting);
  }

  @Override
  public String toString() {
    return (van ? "Swap van " : "Truck ") + (index + 1);
  }
}
