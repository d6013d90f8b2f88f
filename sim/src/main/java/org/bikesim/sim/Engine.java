package org.bikesim.sim;

/** How a day is simulated. */
public enum Engine {
  /** The MASON model: every customer and truck, minute by minute. */
  AGENTS,
  /** Section 4.2 of the DrROBUST paper: flows between stations, a tick at a time. */
  EPOCH
}
