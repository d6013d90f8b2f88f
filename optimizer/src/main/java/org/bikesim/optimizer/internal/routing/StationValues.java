package org.bikesim.optimizer.internal.routing;

/** What a planner maximises: the worth of each stock level at each station. */
@FunctionalInterface
public interface StationValues {
  /**
   * Returns the worth of leaving 0, 1, ... capacity bikes at a station. Only differences within one
   * curve matter. The search calls this often and never changes the array.
   *
   * @param phase which of the tick's {@link #phases()} equal parts the truck comes in
   */
  double[] curve(int station, int phase);

  /** Returns into how many parts the tick is cut; 1 if the time of a stop does not matter. */
  default int phases() {
    return 1;
  }

  /** Returns the worth of a truck that ends its route at this station with this load. */
  default double parked(int station, int load, int capacity) {
    return 0;
  }

  /** Returns the cost of driving one kilometre. */
  default double kmPrice() {
    return 0;
  }
}
