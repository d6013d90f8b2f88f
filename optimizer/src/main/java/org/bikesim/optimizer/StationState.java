package org.bikesim.optimizer;

import java.io.Serializable;

/**
 * What stands in a station's docks, beyond the number of usable bikes.
 *
 * @param ebikes the e-bikes among the usable bikes
 * @param locked the e-bikes whose charge is too low to rent them
 * @param lowBatteries those worth a swap, the locked ones included
 * @param broken the broken bikes
 * @param reserved the docks held for a customer, with a bike or for one
 */
public record StationState(int ebikes, int locked, int lowBatteries, int broken, int reserved)
    implements Serializable {
  static final StationState PLAIN = new StationState(0, 0, 0, 0, 0);

  /** Returns the docks that neither offer a bike nor take one. */
  public int blockedDocks() {
    return locked + broken + reserved;
  }
}
