package org.bikesim.scenarios.internal.importing;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bikesim.scenarios.internal.read.Reading;
import org.bikesim.scenarios.internal.read.TripRow;

/** Warns when so many trips are skipped that a study would understate demand. */
final class SkippedTrips {
  static final String DUPLICATE = "duplicate";
  private static final int MUCH_PERCENT = 5;

  private SkippedTrips() {}

  static void warn(Map<String, Long> skipped, long rows, Reading reading) {
    Map<String, Long> lost = new TreeMap<>(skipped);
    long meant = rows;
    for (String harmless :
        List.of(DUPLICATE, TripRow.EXCLUDED, TripRow.FALSE_START, Sites.OUTSIDE_AREA)) {
      meant -= Objects.requireNonNullElse(lost.remove(harmless), 0L);
    }
    long total = lost.values().stream().mapToLong(Long::longValue).sum();
    if (total > 0 && 100 * total >= MUCH_PERCENT * meant) {
      reading.warn(
          "%d%% of the trips are skipped, most as \"%s\", so a study will understate demand."
              .formatted(
                  Math.round(100.0 * total / meant),
                  Collections.max(lost.entrySet(), Map.Entry.comparingByValue()).getKey()));
    }
  }
}
