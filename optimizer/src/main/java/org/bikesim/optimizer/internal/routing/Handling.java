package org.bikesim.optimizer.internal.routing;

import org.bikesim.optimizer.Fleet;

/** The time that a truck of this capacity spends at a stop, for the searches. */
public record Handling(Fleet fleet, int capacity) {
  /** Returns how long a stop lasts, by the number of bikes handled. */
  public double[] secondsByBikes() {
    double[] seconds = new double[capacity + 1];
    for (int bikes = 1; bikes <= capacity; bikes++) {
      seconds[bikes] = fleet.stopSeconds() + bikes * fleet.handlingSeconds();
    }
    return seconds;
  }

  /** Returns how many bikes can be handled at a stop that may last this long. */
  public int bikesWithin(double seconds) {
    double spare = seconds - fleet.stopSeconds();
    if (spare < 0) {
      return 0;
    }
    double each = fleet.handlingSeconds();
    return spare >= capacity * each ? capacity : (int) (spare / each);
  }
}
