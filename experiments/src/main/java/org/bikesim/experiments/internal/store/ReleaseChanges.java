package org.bikesim.experiments.internal.store;

import java.util.Map;
import java.util.Optional;

/** Which figures of an earlier release this one no longer gives. docs/upgrading.md lists them. */
public final class ReleaseChanges {
  private static final String ALL_DAY = "00:00-24:00";

  private ReleaseChanges() {}

  /** Returns whether all that differs from this release is listed here. */
  public static boolean areKnownSince(String release) {
    return release.equals("0.1.0");
  }

  /** Says why 0.1.0's figures for a policy, under settings by key, may differ from today's. */
  public static Optional<String> affecting(String policy, Map<String, String> settings) {
    if (policy.equals("lookahead")) {
      return Optional.of("lookahead has changed");
    }
    boolean couldOutrunShift =
        !policy.equals("static")
            && !settings.getOrDefault("shifts", ALL_DAY).equals(ALL_DAY)
            && !settings.getOrDefault("drive-variation", "0").matches("[0.]+");
    return couldOutrunShift
        ? Optional.of("a late truck no longer works past its shift")
        : Optional.empty();
  }
}
