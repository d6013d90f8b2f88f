package org.bikesim.agents.internal;

/**
 * An agent's way from one station to another, with times in minutes since the window opened.
 *
 * @param from the station it left; -1 for the depot
 * @param to the station it is heading for, or stands at; -1 for the depot
 * @param leftAt when it set off, or began to wait
 * @param dueAt when it arrives, or its patience runs out
 */
public record Leg(int from, int to, double leftAt, double dueAt) {
  public static Leg standingAt(int station) {
    return new Leg(station, station, 0, 0);
  }

  /** Returns how far along the agent is, from 0 to 1. */
  public double progress(double now) {
    return now >= dueAt ? 1 : now <= leftAt ? 0 : (now - leftAt) / (dueAt - leftAt);
  }
}
