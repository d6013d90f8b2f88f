package org.bikesim.optimizer.internal.satisficing;

/** The domain of the paper's α, which picks the demand that a station is to meet. */
public enum Alpha {
  /** As in (14): a station scores the log of its CDF. */
  BINARY,
  /** As in Observation 1: a station scores the concave envelope of that. */
  RELAXED
}
