package org.bikesim.agents;

import java.io.Serializable;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Snapshot;

/**
 * One call of a policy.
 *
 * @param snapshot what the policy saw
 * @param plan what it answered, which has passed the validator
 * @param millis how long it took by the wall clock
 */
public record Decision(Snapshot snapshot, Plan plan, double millis) implements Serializable {
  /** Returns the minutes since the window opened. */
  public int minute() {
    return snapshot.minute();
  }
}
