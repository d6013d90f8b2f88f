package org.bikesim.agents.internal;

import java.io.Serializable;
import org.bikesim.optimizer.internal.Roster;

/** The shift that a truck works or, at the depot, waits for, and when it must turn back. */
final class Duty implements Serializable {
  private static final long serialVersionUID = 1;

  private final World world;
  private final int truck;
  private final boolean van;
  private int from;
  private int until;

  Duty(World world, int truck, boolean van, int from, int until) {
    this.world = world;
    this.truck = truck;
    this.van = van;
    this.from = from;
    this.until = until;
  }

  int from() {
    return from;
  }

  int until() {
    return until;
  }

  /** Returns whether its shifts start and end at a depot. */
  boolean commutes() {
    Rules rules = world.rules();
    return rules.fleet().depot().isPresent()
        && (rules.crews() == Rules.Crews.BY_TICK || van || rules.onArrival());
  }

  Roster.Shift shiftAt(int minute) {
    return world.rules().roster().shift(van ? 0 : truck, minute);
  }

  /** With a depot, the last shift ends when the world does, so that its way back is counted. */
  void takeShift(int minute) {
    Roster.Shift shift = shiftAt(minute);
    from = shift.from();
    until = commutes() ? Math.min(shift.until(), world.closesAt()) : shift.until();
  }

  double lastSecondAt(int station) {
    return 60.0 * until - (commutes() ? commuteSeconds(station, true) : 0);
  }

  double commuteSeconds(int station, boolean homeward) {
    return world.commute().seconds(truck, from, station, homeward)
        / speedFactorAt(homeward ? until - 1 : from);
  }

  double speedFactorAt(int minute) {
    return world.rules().fleet().at(world.rules().window(), minute).speedFactor();
  }
}
