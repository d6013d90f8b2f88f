package org.bikesim.optimizer.internal.routing;

import java.util.Arrays;

/** A route's time in whole slots. Every duration is rounded down, so no real route is ruled out. */
final class TimeSlots {
  static final int COUNT = 60;

  final int[][] drive;

  /** A stop's length, by the bikes handled. */
  final int[] work;

  /** The most bikes that can be handled, by slots. */
  final int[] handledWithin = new int[COUNT + 1];

  private final double routeSeconds;
  private final double perSecond;

  TimeSlots(RouteProblem problem) {
    routeSeconds = problem.seconds;
    // Slots are slightly short, so that a time of exactly so many slots is not rounded down a whole
    // slot.
    perSecond = COUNT / routeSeconds * (1 + 1e-6);
    drive = new int[problem.sites][problem.sites];
    for (int from = 0; from < problem.sites; from++) {
      for (int to = 0; to < problem.sites; to++) {
        drive[from][to] = in(problem.drive[from][to]);
      }
    }
    work = Arrays.stream(problem.work).mapToInt(this::in).toArray();
    for (int bikes = 0; bikes < work.length && work[bikes] <= COUNT; bikes++) {
      Arrays.fill(handledWithin, work[bikes], COUNT + 1, bikes);
    }
  }

  private int in(double seconds) {
    return Math.min(COUNT + 1, (int) (seconds * perSecond));
  }

  /** Returns the slots left this long into a route that is within its time. */
  int leftAfter(double seconds) {
    return in(routeSeconds - seconds);
  }
}
