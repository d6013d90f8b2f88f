package org.bikesim.optimizer;

/** When trucks are given their work. */
public enum Dispatch {
  /** All at once at every tick, under the paper's limits on a plan. */
  TICK,
  /**
   * Each whenever it is free, if the policy is an {@link ArrivalPolicy}. Others keep their ticks.
   */
  ARRIVAL
}
