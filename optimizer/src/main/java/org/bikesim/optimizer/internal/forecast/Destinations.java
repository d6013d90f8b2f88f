package org.bikesim.optimizer.internal.forecast;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.RideUnderWay;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.Day;

/** Where rides from each station went on the training days, at each time of day. */
public final class Destinations {
  /** Rides that began this many minutes apart tell of each other's destinations. */
  private static final int MINUTES_POOLED = 90;

  /** The steps within which most rides under way end. */
  private static final int STEPS_TO_ARRIVE = 3;

  private static final int STATION_BITS = 13;

  /** Each origin's rides, sorted, as the start minute above the destination. */
  private final int[][] rides;

  public Destinations(Training training) {
    List<IntStream.Builder> byOrigin =
        Stream.generate(IntStream::builder).limit(training.network().size()).toList();
    for (Day day : training.days()) {
      day.trips()
          .forEach(
              trip ->
                  byOrigin
                      .get(trip.origin())
                      .add(trip.startMinute() << STATION_BITS | trip.destination()));
    }
    rides =
        byOrigin.stream().map(origin -> origin.build().sorted().toArray()).toArray(int[][]::new);
  }

  /** Returns how many more bikes than usual are heading for each station; they sum to 0. */
  public float[] surprise(Snapshot snapshot, Rates rates) {
    float[] heading = new float[rides.length];
    int placed = 0;
    for (RideUnderWay ride : snapshot.ridesUnderWay()) {
      int[] like = rides[ride.origin()];
      int first = firstFrom(like, ride.minute() - MINUTES_POOLED);
      int end = firstFrom(like, ride.minute() + MINUTES_POOLED);
      placed += first < end ? 1 : 0;
      for (int i = first; i < end; i++) {
        heading[like[i] & ((1 << STATION_BITS) - 1)] += 1f / (end - first);
      }
    }
    int now =
        Math.min(rates.steps() - 1, snapshot.minute() / Rates.STEP_MINUTES + STEPS_TO_ARRIVE / 2);
    double usual = IntStream.range(0, heading.length).mapToDouble(s -> rates.returns(s)[now]).sum();
    for (int station = 0; usual > 0 && station < heading.length; station++) {
      heading[station] -= (float) (placed * rates.returns(station)[now] / usual);
    }
    return heading;
  }

  private static int firstFrom(int[] sorted, int minute) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] >> STATION_BITS < minute) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
