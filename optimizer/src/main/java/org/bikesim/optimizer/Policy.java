package org.bikesim.optimizer;

/** Decides what the trucks do until the next tick. */
@FunctionalInterface
public interface Policy {
  /** Returns a route for each of the snapshot's trucks. It must pass {@link PlanValidator}. */
  Plan plan(Snapshot snapshot);

  /**
   * Returns the policy to use for one simulated day. Days run in parallel, so a policy that
   * remembers anything between ticks returns a fresh instance here.
   */
  default Policy forNewDay() {
    return this;
  }
}
