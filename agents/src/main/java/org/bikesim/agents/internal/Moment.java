package org.bikesim.agents.internal;

import java.time.LocalDate;
import org.bikesim.scenarios.Window;

/** A simulated time for an error message, put into words only if there is an error. */
public record Moment(LocalDate date, Window window, int minute) {
  @Override
  public String toString() {
    return "at " + window.clock(minute) + " on " + date;
  }
}
