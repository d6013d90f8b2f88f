package org.bikesim.scenarios.internal.read;

import java.util.List;
import org.bikesim.scenarios.BadInputException;

/**
 * The rows of trip files that are no customers.
 *
 * @param excluded each as {@code HEADING=VALUE}
 * @param minRoundTripSeconds rides that are back at their start sooner are false starts
 */
public record TripFilter(List<String> excluded, int minRoundTripSeconds) {
  public static final TripFilter NONE = new TripFilter(List.of(), 0);

  public TripFilter {
    excluded = List.copyOf(excluded);
    for (String rule : excluded) {
      if (rule.indexOf('=') < 1) {
        throw new BadInputException(
            "--exclude \"%s\" is not HEADING=VALUE, such as UserRole=Maintenance.".formatted(rule));
      }
    }
    if (minRoundTripSeconds < 0) {
      throw new BadInputException(
          "--min-round-trip is " + minRoundTripSeconds + "; give 0 seconds or more.");
    }
  }
}
