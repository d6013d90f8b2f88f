package org.bikesim.experiments.internal.advice;

import java.util.Optional;

/** One kind of change that an operator can make. */
interface Lever {
  /**
   * Returns the base with this lever's best change added, chosen on training days, or nothing if it
   * has none to offer. A change that does not pay is still worth showing.
   */
  Optional<Proposal> choose(Proposal base) throws InterruptedException;

  /** Returns rising doses of it, to be judged on test days. It may have no steps. */
  Curve<Proposal> curve() throws InterruptedException;
}
