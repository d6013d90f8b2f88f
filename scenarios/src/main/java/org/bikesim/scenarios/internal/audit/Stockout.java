package org.bikesim.scenarios.internal.audit;

/** What a forecast is asked to foresee. */
public enum Stockout {
  EMPTY_OR_FULL,
  EMPTY,
  FULL;

  boolean is(boolean empty, boolean full) {
    return (empty && this != FULL) || (full && this != EMPTY);
  }

  boolean cameIn(StationHour hour) {
    return is(hour.empty(), hour.full());
  }

  boolean began(StationHour hour) {
    return is(hour.bikes() == 0, hour.freeDocks() == 0);
  }
}
