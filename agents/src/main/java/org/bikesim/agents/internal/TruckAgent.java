package org.bikesim.agents.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.bikesim.agents.Event;
import org.bikesim.agents.Event.Kind;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Stop;
import org.bikesim.optimizer.TruckState;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * A truck that follows its route. It keeps time in seconds and each minute does whatever has fallen
 * due, so a route lasts exactly as long as the validator reckons.
 */
public final class TruckAgent implements Steppable {
  private static final long serialVersionUID = 1L;

  /** Above the validator's tolerance, so that rounding never makes a legal route late. */
  private static final double ROUNDING_SECONDS = 1e-4;

  /** Keeps a truck's draws apart from any customer's, which start with a minute. */
  private static final long TRUCK_DRAWS = -1;

  private final BikeShare system;
  private final Fleet fleet;
  private final int index;
  private final Deque<Stop> stopsAhead = new ArrayDeque<>();
  private int load;
  private int cameFrom;
  private int station;
  private boolean driving;
  private int pickupsLeft;
  private int dropsLeft;
  private double leftAt;
  private double busyUntil;
  private double routeStartsAt;
  private int routeMinute;
  private boolean scheduled;

  TruckAgent(BikeShare system, int index, int station) {
    this.system = system;
    this.fleet = system.rules().fleet();
    this.index = index;
    this.cameFrom = station;
    this.station = station;
  }

  @Override
  public void step(SimState model) {
    scheduled = false;
    workUntil(60.0 * system.minute());
    wakeIfBusy();
  }

  private void wakeIfBusy() {
    if (isBusy() && !scheduled) {
      scheduled = true;
      system.wake(this, system.minute() + 1L, Phase.TRUCKS, index);
    }
  }

  private void workUntil(double seconds) {
    double limit = seconds + ROUNDING_SECONDS;
    while (true) {
      if (driving) {
        if (busyUntil > limit) {
          return;
        }
        arrive();
      } else if (pickupsLeft + dropsLeft > 0) {
        if (busyUntil + fleet.handlingSeconds() > limit) {
          return;
        }
        busyUntil += fleet.handlingSeconds();
        handleOneBike();
      } else if (!stopsAhead.isEmpty() && routeStartsAt <= limit) {
        setOff(stopsAhead.remove());
      } else {
        return;
      }
    }
  }

  private void setOff(Stop stop) {
    double seconds = system.network().driveSeconds(station, stop.station(), fleet.truckKmh());
    double variation = system.rules().driveVariation();
    if (variation > 0) {
      seconds *=
          system
              .draws()
              .of(TRUCK_DRAWS, index, routeMinute, station, stop.station())
              .factor(variation);
    }
    driving = true;
    cameFrom = station;
    station = stop.station();
    pickupsLeft = stop.pickup();
    dropsLeft = stop.drop();
    leftAt = Math.max(busyUntil, routeStartsAt);
    busyUntil = leftAt + seconds;
  }

  private void arrive() {
    driving = false;
    if (pickupsLeft + dropsLeft > 0) {
      busyUntil += fleet.stopSeconds();
    }
    emit(Kind.TRUCK_ARRIVAL, system.network().distanceKm(cameFrom, station));
  }

  private void handleOneBike() {
    Dock dock = system.dock(station);
    // At a stop that does both, unload whenever that is possible: it makes room on board.
    if (dropsLeft > 0 && (pickupsLeft == 0 || (load > 0 && dock.freeDocks() > 0))) {
      dropsLeft--;
      boolean done = load > 0 && dock.put();
      load -= done ? 1 : 0;
      emit(done ? Kind.TRUCK_DROP : Kind.SKIPPED_DROP, 1);
    } else {
      pickupsLeft--;
      boolean done = load < capacity() && dock.take();
      load += done ? 1 : 0;
      emit(done ? Kind.TRUCK_PICKUP : Kind.SKIPPED_PICKUP, 1);
    }
  }

  /**
   * Works up to the end of a tick. A late truck completes the drive it is on and gives up the rest,
   * so the planner knows its next place and load exactly.
   */
  void endTick(int minute) {
    workUntil(60.0 * minute);
    boolean late = isBusy();
    int unhandled = remainingStops().stream().mapToInt(s -> s.pickup() + s.drop()).sum();
    stopsAhead.clear();
    pickupsLeft = 0;
    dropsLeft = 0;
    if (!driving) {
      busyUntil = 60.0 * minute;
    }
    if (late) {
      emit(Kind.TRUCK_LATE, unhandled);
    }
  }

  TruckState report(Roster roster) {
    int minute = system.minute();
    return roster.state(index, minute, station, load, busyUntil - 60.0 * minute);
  }

  void follow(List<Stop> route, double readySeconds) {
    stopsAhead.addAll(route);
    routeMinute = system.minute();
    routeStartsAt = 60.0 * routeMinute + readySeconds;
    wakeIfBusy();
  }

  private void emit(Kind kind, double amount) {
    system.emit(Event.of(kind, system.minute(), index, station, amount, false));
  }

  private boolean isBusy() {
    return driving || pickupsLeft + dropsLeft > 0 || !stopsAhead.isEmpty();
  }

  public int index() {
    return index;
  }

  public int load() {
    return load;
  }

  public int capacity() {
    return fleet.trucks().get(index).capacity();
  }

  public boolean isDriving() {
    return driving;
  }

  public Leg leg() {
    return driving
        ? new Leg(cameFrom, station, leftAt / 60, busyUntil / 60)
        : Leg.standingAt(station);
  }

  /** Returns what is left of the route, the current stop first. */
  public List<Stop> remainingStops() {
    List<Stop> stops = new ArrayList<>();
    if (driving || pickupsLeft + dropsLeft > 0) {
      stops.add(new Stop(station, pickupsLeft, dropsLeft));
    }
    stops.addAll(stopsAhead);
    return stops;
  }
}
