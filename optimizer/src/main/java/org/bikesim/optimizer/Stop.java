package org.bikesim.optimizer;

import java.io.Serializable;

/**
 * One visit of a truck to a station.
 *
 * @param station the station's index
 * @param pickup bikes taken onto the truck
 * @param drop bikes left at the station
 */
public record Stop(int station, int pickup, int drop) implements Serializable {
  /** Returns the stop that changes a station's stock by this much: a drop if it is positive. */
  public static Stop changing(int station, int change) {
    return new Stop(station, Math.max(0, -change), Math.max(0, change));
  }

  /** Returns what the stop adds to the station's stock. */
  public int change() {
    return drop - pickup;
  }
}
