package org.bikesim.scenarios.internal.evidence;

import java.time.LocalDate;
import java.util.Map;

/** What is known of each day's stock beyond its trips. */
public record Evidence(Map<LocalDate, DayEvidence> days) {
  public static final Evidence NONE = new Evidence(Map.of());

  public Evidence {
    days = Map.copyOf(days);
  }

  public DayEvidence on(LocalDate date) {
    return days.getOrDefault(date, DayEvidence.NONE);
  }
}
