package org.bikesim.agents.internal;

import java.io.Serializable;

/**
 * One item on a truck's task list. Checkpoints store it, so its names must stay.
 *
 * @param station where to drive
 * @param seconds how long the drive really lasts, or the time until which to wait
 */
public record Task(Kind kind, int station, double seconds, int pickups, int drops)
    implements Serializable {
  /** What the truck does. */
  public enum Kind {
    WAIT,
    DRIVE,
    WORK
  }

  static Task waitUntil(double second) {
    return new Task(Kind.WAIT, -1, second, 0, 0);
  }

  static Task drive(int station, double seconds) {
    return new Task(Kind.DRIVE, station, seconds, 0, 0);
  }

  static Task work(int pickups, int drops) {
    return new Task(Kind.WORK, -1, 0, pickups, drops);
  }
}
