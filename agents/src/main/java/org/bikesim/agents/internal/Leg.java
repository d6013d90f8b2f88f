package org.bikesim.agents.internal;

/**
 * Where a moving agent is.
 *
 * @param from the station it left
 * @param to the station it is heading for, or stands at
 * @param progress from 0 to 1
 */
public record Leg(int from, int to, double progress) {
  static Leg at(double now, int from, double leftAt, int to, double dueAt) {
    return new Leg(from, to, now >= dueAt ? 1 : Math.max(0, now - leftAt) / (dueAt - leftAt));
  }
}
