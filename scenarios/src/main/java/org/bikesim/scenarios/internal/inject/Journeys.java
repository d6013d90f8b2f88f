package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Longs;
import org.bikesim.scenarios.internal.RandomStream;

/** Lends a missing customer the destination and ride time of a trip from the same station. */
final class Journeys {
  private static final int NEAR_MINUTES = 30;
  private static final int ENOUGH_TO_CHOOSE_FROM = 20;

  /** For each origin, its trips packed so that they sort by start minute. */
  private final List<long[]> byOrigin;

  Journeys(List<Day> days, int stations) {
    Longs[] packed = Stream.generate(Longs::new).limit(stations).toArray(Longs[]::new);
    for (Day day : days) {
      for (Trip trip : day.trips()) {
        packed[trip.origin()].add(
            (long) trip.startMinute() << 48 | (long) trip.destination() << 32 | trip.rideMinutes());
      }
    }
    byOrigin = Arrays.stream(packed).map(Longs::sorted).toList();
  }

  boolean startAt(int station) {
    return byOrigin.get(station).length > 0;
  }

  /** Draws among the station's trips at about this time of day, or further off if they are few. */
  Trip draw(int station, int minute, RandomStream draws) {
    long[] trips = byOrigin.get(station);
    int from = 0;
    int until = 0;
    for (int reach = NEAR_MINUTES;
        until - from < Math.min(ENOUGH_TO_CHOOSE_FROM, trips.length);
        reach *= 2) {
      from = firstAt(trips, minute - reach);
      until = firstAt(trips, minute + reach + 1);
    }
    long trip = trips[from + draws.below(until - from)];
    return new Trip(minute, station, (int) (trip >> 32) & 0xffff, (int) trip, true);
  }

  private static int firstAt(long[] trips, long minute) {
    // No ride lasts 0 minutes, so the key itself is never found.
    return -Arrays.binarySearch(trips, minute << 48) - 1;
  }
}
