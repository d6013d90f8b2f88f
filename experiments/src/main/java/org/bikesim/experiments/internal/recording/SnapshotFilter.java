package org.bikesim.experiments.internal.recording;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/** Decides which snapshots are worth saving, and under what time. */
final class SnapshotFilter {
  /**
   * Import takes readings more than five minutes apart for a gap in the history, so counts that do
   * not change are still saved this often.
   */
  private static final Duration HEARTBEAT = Duration.ofMinutes(4);

  private static final Duration MOST_AHEAD = Duration.ofDays(1);
  private static final Duration CLOCK_SKEW = Duration.ofMinutes(5);

  private Instant saved;
  private Instant seen;
  private List<StationCounts> savedCounts = List.of();
  private List<StationCounts> previousCounts = List.of();
  private Optional<Instant> previousStamp = Optional.empty();

  /** Carries on after the last snapshot on disk. */
  SnapshotFilter(Optional<Instant> lastSaved) {
    saved = lastSaved.orElse(Instant.EPOCH);
    seen = saved;
  }

  /**
   * Returns the time to save a snapshot under, or nothing if it adds nothing.
   *
   * @param stamp its last_updated
   */
  Optional<Instant> admit(Optional<Instant> stamp, List<StationCounts> counts, Instant now) {
    boolean stuckClock = stamp.equals(previousStamp) && !counts.equals(previousCounts);
    previousStamp = stamp;
    previousCounts = counts;
    Instant time =
        stamp
            .filter(written -> !stuckClock && written.isBefore(now.plus(MOST_AHEAD)))
            .orElse(now.truncatedTo(ChronoUnit.SECONDS));
    // An older one is a cache's copy, unless the feed's clock ran ahead and was put back.
    if (time.equals(seen) || (time.isBefore(seen) && seen.isBefore(now.plus(CLOCK_SKEW)))) {
      return Optional.empty();
    }
    Instant expectedNext = time.plus(Duration.between(seen, time).abs());
    seen = time;
    if (counts.equals(savedCounts) && !expectedNext.isAfter(saved.plus(HEARTBEAT))) {
      return Optional.empty();
    }
    saved = time;
    savedCounts = counts;
    return Optional.of(time);
  }
}
