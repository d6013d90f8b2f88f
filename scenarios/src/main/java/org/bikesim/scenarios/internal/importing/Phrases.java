package org.bikesim.scenarios.internal.importing;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.bikesim.scenarios.internal.read.Skips;

/** Lists and counts as they read in a message. */
final class Phrases {
  private static final int MOST_NAMED = 8;

  private Phrases() {}

  /** Returns "2 stations (4, 17)". */
  static String stations(Collection<String> ids) {
    return counted(ids, "station");
  }

  static String counted(Collection<?> items, String noun) {
    String named =
        items.stream().limit(MOST_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
    return "%d %s%s (%s%s)"
        .formatted(
            items.size(),
            noun,
            items.size() == 1 ? "" : "s",
            named,
            items.size() > MOST_NAMED ? ", ..." : "");
  }

  /** Returns each reason with its count and its example, to follow a sentence. */
  static String reasons(Skips skips) {
    Map<String, Long> counts = skips.counts();
    return skips.examples().entrySet().stream()
        .map(
            e ->
                " Skipped %d: %s, as in %s"
                    .formatted(counts.get(e.getKey()), e.getKey(), e.getValue()))
        .collect(Collectors.joining(";"));
  }
}
