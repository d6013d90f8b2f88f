package org.bikesim.optimizer;

import java.io.Serializable;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;

/**
 * One truck of a fleet.
 *
 * @param capacity the bikes it holds
 * @param shift the time of day when it may work
 */
public record Truck(int capacity, Window shift) implements Serializable {
  private static final int MAX_CAPACITY = 200;
  private static final int DAY = 24 * 60;

  public Truck {
    if (capacity < 1 || capacity > MAX_CAPACITY) {
      throw new BadInputException(
          "A truck holds 1 to " + MAX_CAPACITY + " bikes, not " + capacity + ".");
    }
  }

  /** A truck that works at any hour. */
  public Truck(int capacity) {
    this(capacity, new Window(0, DAY));
  }

  /** Returns whether it is on shift this many minutes after the window opens. */
  public boolean onShift(Window window, int minute) {
    return Roster.shift(shift, window, minute).from() == minute;
  }
}
