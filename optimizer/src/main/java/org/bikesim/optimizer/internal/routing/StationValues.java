package org.bikesim.optimizer.internal.routing;

/** What a planner maximises: the value of each stock level at each station. */
@FunctionalInterface
public interface StationValues {
  /**
   * Returns the value of leaving 0, 1, ... capacity bikes at a station. Only differences within one
   * curve matter. The search calls this often and never changes the array.
   */
  double[] curve(int station);
}
