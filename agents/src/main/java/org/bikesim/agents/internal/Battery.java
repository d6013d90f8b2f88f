package org.bikesim.agents.internal;

import java.io.Serializable;
import org.bikesim.optimizer.Features;

/**
 * An e-bike's battery. Charge is counted in metres of riding.
 *
 * @param full the range of a full one
 * @param usable the least charge with which a bike may be rented
 * @param low the charge under which a swap is worth a crew's time
 */
record Battery(int full, int usable, int low) implements Serializable {
  private static final double LOCKS_UNDER = 0.2;
  private static final double LOW_UNDER = 0.3;
  private static final int CHARGING_MINUTES = 240;

  static Battery of(Features features) {
    int full = (int) Math.round(1000 * features.batteryKm());
    return new Battery(
        full, (int) Math.round(LOCKS_UNDER * full), (int) Math.round(LOW_UNDER * full));
  }

  /** Returns what a charging dock adds in a minute. */
  int chargePerMinute() {
    return (int) Math.ceil((double) full / CHARGING_MINUTES);
  }
}
