package org.bikesim.optimizer;

import java.io.Serializable;

/**
 * What a truck carries, beyond the number of usable bikes.
 *
 * @param ebikes the e-bikes in its load
 * @param batteries its full batteries
 * @param broken its broken bikes, by which {@link TruckState#capacity} is already lessened
 */
public record CargoState(int ebikes, int batteries, int broken) implements Serializable {
  static final CargoState PLAIN = new CargoState(0, 0, 0);
}
