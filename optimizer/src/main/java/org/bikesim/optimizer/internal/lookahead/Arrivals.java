package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import java.util.List;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Trip;

/**
 * The customers who came to each station on each training day, for a bike or for a dock. Each is
 * one int that sorts by minute, with returns first as in the simulation.
 */
final class Arrivals {
  /** As {@code [station][day][customer]}. */
  private final int[][][] customers;

  Arrivals(Training training) {
    List<Day> days = training.days();
    customers = new int[training.network().size()][days.size()][];
    for (int day = 0; day < days.size(); day++) {
      record(day, days.get(day).trips(), training.window().minutes());
    }
  }

  private void record(int day, List<Trip> trips, int minutes) {
    int[] count = new int[customers.length];
    for (Trip trip : trips) {
      count[trip.origin()]++;
      count[trip.destination()] += endsWithin(trip, minutes) ? 1 : 0;
    }
    for (int station = 0; station < count.length; station++) {
      customers[station][day] = new int[count[station]];
    }
    for (Trip trip : trips) {
      int from = trip.origin();
      customers[from][day][--count[from]] = customer(trip.startMinute(), true);
      if (endsWithin(trip, minutes)) {
        int to = trip.destination();
        customers[to][day][--count[to]] = customer(trip.startMinute() + trip.rideMinutes(), false);
      }
    }
    for (int[][] atStation : customers) {
      Arrays.sort(atStation[day]);
    }
  }

  private static boolean endsWithin(Trip trip, int minutes) {
    return trip.rideMinutes() < minutes - trip.startMinute();
  }

  /** Returns a station's customers as {@code [day][customer]}, in order. Do not change them. */
  int[][] at(int station) {
    return customers[station];
  }

  /** Returns the customers of a mean station on a mean day. */
  double meanCustomers() {
    return Arrays.stream(customers)
        .flatMap(Arrays::stream)
        .mapToInt(day -> day.length)
        .average()
        .orElse(0);
  }

  static int customer(int minute, boolean pickup) {
    return 2 * minute + (pickup ? 1 : 0);
  }

  static int minute(int customer) {
    return customer >> 1;
  }

  static boolean isPickup(int customer) {
    return (customer & 1) == 1;
  }
}
