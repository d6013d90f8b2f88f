package org.bikesim.optimizer.internal.lookahead;

import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Stop;

/**
 * A stop in a truck's tour.
 *
 * @param step the step of the window in which its bikes are handled
 * @param change what it adds to the station's stock
 * @param ebikes what it adds to the e-bikes among that stock
 * @param now whether it belongs to what the truck sets about at once: this tick's route or, on
 *     arrival, the stops before any wait
 */
record PlannedStop(int step, int station, int change, int ebikes, boolean now) {
  PlannedStop(int step, int station, int change, boolean now) {
    this(step, station, change, 0, now);
  }

  /** Returns the bikes of one kind that a stop takes while it leaves as many of the other. */
  static int exchanged(int change, int ebikes) {
    return (Math.abs(ebikes) + Math.abs(change - ebikes) - Math.abs(change)) / 2;
  }

  int pickups() {
    return Math.max(0, -change) + exchanged(change, ebikes);
  }

  int drops() {
    return Math.max(0, change) + exchanged(change, ebikes);
  }

  int handled() {
    return pickups() + drops();
  }

  /** Returns the stop as it is for one kind alone. */
  PlannedStop ofKind(boolean electric) {
    return new PlannedStop(step, station, electric ? ebikes : change - ebikes, now);
  }

  PlannedStop postponed() {
    return new PlannedStop(step, station, change, ebikes, false);
  }

  Stop stop() {
    return new Stop(station, pickups(), drops());
  }

  Service kinds() {
    return new Service(Math.max(0, -ebikes), Math.max(0, ebikes), 0, 0);
  }
}
