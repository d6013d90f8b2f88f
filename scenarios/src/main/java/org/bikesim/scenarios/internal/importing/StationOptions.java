package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where the stations come from.
 *
 * @param file their list, or null to take them from the trips' coordinates
 * @param defaultCapacity the docks of a station whose number is not given
 * @param addUnlisted whether stations that the list lacks are taken from the trips' coordinates
 * @param area the part of the city to keep, or null for all of it
 */
public record StationOptions(
    @Nullable Path file,
    @Nullable Integer defaultCapacity,
    boolean addUnlisted,
    @Nullable Area area) {
  static final int MOST_DOCKS = 1000;

  /** The capacity of a valet station, which takes every bike that comes. */
  public static final int UNLIMITED_DOCKS = MOST_DOCKS;

  public StationOptions {
    if (defaultCapacity != null && (defaultCapacity < 1 || defaultCapacity > MOST_DOCKS)) {
      throw new BadInputException(
          "--default-capacity is " + defaultCapacity + "; give 1 to " + MOST_DOCKS + ".");
    }
  }
}
