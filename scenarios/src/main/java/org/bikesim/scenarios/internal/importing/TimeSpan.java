package org.bikesim.scenarios.internal.importing;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** The earliest and the latest of some local times, given in seconds since 1970. */
final class TimeSpan {
  private long first = Long.MAX_VALUE;
  private long last = Long.MIN_VALUE;

  static LocalDateTime dateTime(long time) {
    return LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
  }

  void add(long time) {
    first = Math.min(first, time);
    last = Math.max(last, time);
  }

  /** Returns the earliest to the minute, or null if there is none. */
  @Nullable String first() {
    return first > last ? null : dateTime(first).withSecond(0).toString();
  }

  @Nullable String last() {
    return first > last ? null : dateTime(last).withSecond(0).toString();
  }

  @Override
  public String toString() {
    return first() + " to " + last();
  }
}
