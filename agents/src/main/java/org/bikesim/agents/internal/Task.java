package org.bikesim.agents.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Service;
import org.bikesim.optimizer.Stop;
import org.jspecify.annotations.Nullable;

/**
 * One item on a truck's task list. Checkpoints store it, so its names must stay.
 *
 * @param station where to drive
 * @param seconds how long the drive really lasts, or the time until which to wait
 * @param service what is left to do beyond the totals; none if the crew chooses the kinds
 */
public record Task(
    Kind kind, int station, double seconds, int pickups, int drops, @Nullable Service service)
    implements Serializable {
  /** What the truck does. */
  public enum Kind {
    WAIT,
    DRIVE,
    WORK
  }

  static Task waitUntil(double second) {
    return new Task(Kind.WAIT, -1, second, 0, 0, null);
  }

  static Task drive(int station, double seconds) {
    return new Task(Kind.DRIVE, station, seconds, 0, 0, null);
  }

  static Task work(int pickups, int drops, @Nullable Service service) {
    return new Task(Kind.WORK, -1, 0, pickups, drops, service);
  }

  boolean hasWork() {
    return pickups + drops > 0 || (service != null && service.swaps() + service.collections() > 0);
  }

  /**
   * Returns the stops that these tasks make, for a truck that is at this place or driving to it.
   */
  static List<Stop> stops(Iterable<Task> tasks, int place, boolean driving) {
    List<Stop> stops = new ArrayList<>();
    if (driving) {
      stops.add(new Stop(place, 0, 0));
    }
    for (Task task : tasks) {
      if (task.kind() == Kind.DRIVE) {
        stops.add(new Stop(task.station(), 0, 0));
      } else if (task.kind() == Kind.WORK) {
        int station = stops.isEmpty() ? place : stops.remove(stops.size() - 1).station();
        stops.add(new Stop(station, task.pickups(), task.drops()));
      }
    }
    return stops;
  }
}
