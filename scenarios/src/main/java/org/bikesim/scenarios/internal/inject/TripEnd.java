package org.bikesim.scenarios.internal.inject;

import org.bikesim.scenarios.Trip;

/**
 * The end of a trip at which a station can fail its customer. This package speaks of pickups and
 * empty stations; for returns, read free docks in place of bikes, and full in place of empty.
 */
public enum TripEnd {
  PICKUP(5),
  RETURN(12);

  /** How fast the customer goes on to another station, as in the agent engine. */
  private final double kmh;

  TripEnd(double kmh) {
    this.kmh = kmh;
  }

  int station(Trip trip) {
    return this == PICKUP ? trip.origin() : trip.destination();
  }

  /** Returns the minute, which for a return may lie after the window. */
  long minute(Trip trip) {
    return trip.startMinute() + (this == PICKUP ? 0L : trip.rideMinutes());
  }

  int minutesFor(double km) {
    return (int) Math.round(60 * km / kmh);
  }

  /** Returns the trip with this end at another station, so many minutes earlier. */
  Trip moved(Trip trip, int station, int earlier) {
    return this == PICKUP
        ? new Trip(trip.startMinute() - earlier, station, trip.destination(), trip.rideMinutes())
        : new Trip(
            trip.startMinute(), trip.origin(), station, Math.max(1, trip.rideMinutes() - earlier));
  }
}
