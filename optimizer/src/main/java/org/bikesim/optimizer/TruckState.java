package org.bikesim.optimizer;

import java.io.Serializable;
import org.bikesim.scenarios.BadInputException;

/**
 * A truck as the planner finds it.
 *
 * @param id its name in plans and messages
 * @param station the index of the station where its route starts
 * @param capacity the bikes it holds
 * @param load the bikes on board when its route starts
 * @param readySeconds how long after the decision it can start; above 0 if late or not yet on shift
 * @param availableSeconds how long its route may last from then; 0 if it is off shift. On arrival,
 *     this is what is left of its shift
 */
public record TruckState(
    String id, int station, int capacity, int load, double readySeconds, double availableSeconds)
    implements Serializable {
  public TruckState {
    if (load < 0 || load > capacity) {
      throw new BadInputException(
          "Truck " + id + " carries " + load + " bikes but holds 0 to " + capacity + ".");
    }
    if (!(readySeconds >= 0 && availableSeconds >= 0)) {
      throw new BadInputException("Truck " + id + " has a negative time.");
    }
  }
}
