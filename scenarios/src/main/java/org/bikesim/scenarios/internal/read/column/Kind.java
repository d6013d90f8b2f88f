package org.bikesim.scenarios.internal.read.column;

import java.util.Locale;

/** What a file holds. A file that could be several kinds is the first of them. */
public enum Kind {
  TRIPS,
  STATUS,
  STATIONS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
