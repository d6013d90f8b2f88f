package org.bikesim.sim;

import java.io.Serializable;

/**
 * Lost customers, with those in the operator's records apart from those who were inferred.
 *
 * @param observedPickups recorded customers who got no bike
 * @param injectedPickups inferred customers who got no bike
 * @param observedReturns recorded customers who could not dock at their destination
 * @param injectedReturns inferred customers who could not dock at their destination
 */
public record Losses(
    int observedPickups, int injectedPickups, int observedReturns, int injectedReturns)
    implements Serializable {
  public static final Losses NONE = new Losses(0, 0, 0, 0);

  public int pickups() {
    return observedPickups + injectedPickups;
  }

  public int returns() {
    return observedReturns + injectedReturns;
  }

  public int total() {
    return pickups() + returns();
  }

  public Losses plus(Losses other) {
    return new Losses(
        observedPickups + other.observedPickups,
        injectedPickups + other.injectedPickups,
        observedReturns + other.observedReturns,
        injectedReturns + other.injectedReturns);
  }
}
