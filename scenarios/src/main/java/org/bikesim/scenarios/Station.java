package org.bikesim.scenarios;

import java.io.Serializable;

/**
 * A docking station.
 *
 * @param id the operator's identifier, unique in a network
 * @param name what people call it
 * @param lat degrees north
 * @param lon degrees east
 * @param capacity the number of docks
 */
public record Station(String id, String name, double lat, double lon, int capacity)
    implements Serializable {
  private static final int MAX_CAPACITY = 1000;

  public Station {
    if (id.isBlank()) {
      throw new BadInputException("Station \"" + name + "\" has no id.");
    }
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
      throw new BadInputException(
          "Station " + id + " is at lat " + lat + ", lon " + lon + ", which is not on Earth.");
    }
    if (capacity < 0 || capacity > MAX_CAPACITY) {
      throw new BadInputException(
          "Station " + id + " has capacity " + capacity + "; give 0 to " + MAX_CAPACITY + ".");
    }
  }
}
