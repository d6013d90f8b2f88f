package org.bikesim.scenarios.internal.inject;

import org.bikesim.scenarios.internal.evidence.StationDay;

/** How a station's stock on one day is known, from the surest way to the least sure. */
public enum Basis {
  /** The operator's status history. */
  STATUS,
  /** A replay of the trips, with the bikes and the moves that bike ids reveal. */
  BIKE_IDS,
  /** A replay of the trips alone. */
  TRIPS;

  static Basis of(StationDay record) {
    return !record.history.isEmpty() ? STATUS : record.tracked() ? BIKE_IDS : TRIPS;
  }
}
