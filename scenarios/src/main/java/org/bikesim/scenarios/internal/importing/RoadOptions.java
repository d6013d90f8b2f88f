package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What replaces great-circle distance.
 *
 * @param distances a matrix of road distances, or null
 * @param travelTimes a matrix of driving times, or null
 * @param detourFactor how much longer roads are than straight lines, or null if not given
 */
public record RoadOptions(
    @Nullable Path distances, @Nullable Path travelTimes, @Nullable Double detourFactor) {
  public static final RoadOptions NONE = new RoadOptions(null, null, null);

  public RoadOptions {
    if (detourFactor != null && !(detourFactor >= 1 && detourFactor <= 10)) {
      throw new BadInputException("--detour-factor is " + detourFactor + "; give 1 to 10.");
    }
  }
}
