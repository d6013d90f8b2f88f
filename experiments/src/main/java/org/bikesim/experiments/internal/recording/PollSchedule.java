package org.bikesim.experiments.internal.recording;

import java.time.Duration;
import java.time.Instant;

/** When one of a feed's files may next be fetched. */
final class PollSchedule {
  private static final Duration LONGEST_BACKOFF = Duration.ofMinutes(5);

  /** A longer ttl or Retry-After is taken for a mistake. */
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  private final Duration every;
  private Duration backoff;
  private boolean failing;
  private Instant due = Instant.MIN;

  PollSchedule(Duration every) {
    this.every = every;
    backoff = every;
  }

  Instant due() {
    return due;
  }

  /** The interval counts from the request, so that it does not drift, and ttl from the reply. */
  void succeeded(Instant asked, Instant answered, Duration ttl) {
    failing = false;
    backoff = every;
    due = later(asked.plus(every), answered.plus(shorter(ttl, LONGEST_WAIT)));
  }

  /** Makes the file due at once, unless the wait is for a failure. */
  void cutShort() {
    due = failing ? due : Instant.MIN;
  }

  /** Doubles the wait with each failure in a row. */
  void failed(Instant now, Duration retryAfter) {
    failing = true;
    due = later(now.plus(backoff), now.plus(shorter(retryAfter, LONGEST_WAIT)));
    if (backoff.compareTo(LONGEST_BACKOFF) < 0) {
      backoff = shorter(backoff.multipliedBy(2), LONGEST_BACKOFF);
    }
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }

  private static Instant later(Instant one, Instant other) {
    return one.isAfter(other) ? one : other;
  }
}
