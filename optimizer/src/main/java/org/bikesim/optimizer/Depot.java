package org.bikesim.optimizer;

import java.io.Serializable;
import org.bikesim.scenarios.BadInputException;

/**
 * Where every shift starts and ends.
 *
 * @param lat degrees north
 * @param lon degrees east
 * @param spareBikes the bikes in its store when the first day opens
 */
public record Depot(double lat, double lon, int spareBikes) implements Serializable {
  private static final int MAX_SPARE_BIKES = 1_000_000;

  public Depot {
    if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
      throw new BadInputException(
          "The depot is at lat " + lat + ", lon " + lon + ", which is not on Earth.");
    }
    if (spareBikes < 0 || spareBikes > MAX_SPARE_BIKES) {
      throw new BadInputException(
          "The depot has " + spareBikes + " spare bikes; give 0 to " + MAX_SPARE_BIKES + ".");
    }
  }
}
