package org.bikesim.optimizer.internal;

import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.Snapshot;

/** The policies that send no truck out, not even from a depot. */
public enum NoTrucks implements Policy {
  STATIC,
  /** The engine repeats the day's recorded moves instead. */
  OPERATOR;

  @Override
  public Plan plan(Snapshot snapshot) {
    return Plan.idle(snapshot);
  }
}
