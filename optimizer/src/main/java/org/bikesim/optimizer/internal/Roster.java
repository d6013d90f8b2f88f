package org.bikesim.optimizer.internal;

import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.TruckState;
import org.bikesim.scenarios.Window;

/**
 * The one rule of shifts, for engines and planners alike. Minutes count from an opening of the
 * window, and may run on into later days.
 */
public record Roster(Fleet fleet, Window window) {
  private static final int DAY = 24 * 60;

  /** The end of a shift that lasts all day, every day. */
  public static final int NEVER = Integer.MAX_VALUE;

  /** The minutes from one up to another in which a truck may work without a break. */
  public record Shift(int from, int until) {}

  /** Returns what is left of a truck's shift at this minute or, if it is off, its next shift. */
  public Shift shift(int truck, int minute) {
    // A problem file may list more trucks than its fleet describes.
    return truck < fleet.trucks().size()
        ? shift(fleet.trucks().get(truck).shift(), window, minute)
        : new Shift(minute, NEVER);
  }

  public static Shift shift(Window hours, Window window, int minute) {
    if (hours.minutes() == DAY) {
      return new Shift(minute, NEVER);
    }
    int sinceStart = Math.floorMod(window.opensAt() + minute - hours.opensAt(), DAY);
    int start = minute - sinceStart + (sinceStart < hours.minutes() ? 0 : DAY);
    return new Shift(Math.max(minute, start), start + hours.minutes());
  }

  /** Returns a truck as the planner finds it at a tick, if it is free after so many seconds. */
  public TruckState state(int truck, int minute, int station, int load, double busySeconds) {
    TruckState waiting =
        new TruckState(
            String.valueOf(truck + 1),
            station,
            fleet.trucks().get(truck).capacity(),
            load,
            busySeconds,
            0);
    return atTick(waiting, truck, minute);
  }

  /** Returns the truck with the part of this tick that it can work, once it is ready. */
  public TruckState atTick(TruckState state, int truck, int minute) {
    int tickEnd = Math.max(minute, Math.min(minute + fleet.tickMinutes(), window.minutes()));
    Shift shift = shift(truck, minute);
    double ready =
        Math.max(state.readySeconds(), 60.0 * (Math.min(shift.from(), tickEnd) - minute));
    double available = Math.max(0, 60.0 * (Math.min(shift.until(), tickEnd) - minute) - ready);
    return new TruckState(
        state.id(), state.station(), state.capacity(), state.load(), ready, available);
  }
}
