package org.bikesim.scenarios.internal.evidence;

import java.util.HashMap;
import java.util.Map;
import org.bikesim.scenarios.internal.Longs;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;

/**
 * Follows each bike from ride to ride. A bike that starts where it last ended stood there all the
 * while; one that starts elsewhere was moved by the operator in between.
 */
final class BikeTracks {
  /** Rides further than this from the scenario's days say nothing about them. */
  private static final int HORIZON = 30 * Timeline.DAY;

  /** A moved bike is placed at a station for no longer than this; it may be in the workshop. */
  private static final int LONGEST_UNPROVEN_STAY = Timeline.DAY;

  /** With fewer rides a bike, too many bikes are never seen for a count of them to be a stock. */
  private static final int RIDES_TO_SEE_THE_FLEET = 5;

  private static final int LONGEST_RIDE = (1 << 13) - 1;
  private static final int LONGEST_PERIOD = (1 << 24) - 1;

  private final Timeline timeline;
  private final int stations;
  private final long firstTime;
  private final long lastTime;
  private final Map<String, Longs> ridesByBike = new HashMap<>();

  /** A station of -1 is a place that is not in the network. */
  private record Ride(long start, long end, int origin, int destination) {}

  BikeTracks(Timeline timeline, int stations) {
    this.timeline = timeline;
    this.stations = stations;
    firstTime = timeline.opens(0) - HORIZON;
    lastTime = Math.min(firstTime + LONGEST_PERIOD, timeline.opens(timeline.days() - 1) + HORIZON);
  }

  void add(String bike, int origin, long start, int destination, long end) {
    if (start >= firstTime && start <= lastTime) {
      long minutes = Math.min(LONGEST_RIDE, end - start);
      ridesByBike
          .computeIfAbsent(bike, id -> new Longs())
          .add(
              (start - firstTime) << 39 | minutes << 26 | (origin + 1L) << 13 | (destination + 1L));
    }
  }

  private Ride unpack(long bits) {
    long start = firstTime + (bits >> 39);
    return new Ride(
        start,
        start + (bits >> 26 & LONGEST_RIDE),
        (int) (bits >> 13 & 0x1fff) - 1,
        (int) (bits & 0x1fff) - 1);
  }

  /** Adds opening stocks and the operator's moves to the training days, or to the test days. */
  void reveal(boolean training, FlowLog flows) {
    Pass pass = new Pass(training, flows);
    ridesByBike.values().forEach(rides -> pass.follow(rides.sorted()));
    pass.addOpeningStock();
  }

  private final class Pass {
    private final boolean training;
    private final FlowLog flows;
    private final int[][] opening = new int[timeline.days()][stations];
    private long rides;
    private long bikes;

    Pass(boolean training, FlowLog flows) {
      this.training = training;
      this.flows = flows;
    }

    void follow(long[] track) {
      Ride last = null;
      for (long bits : track) {
        Ride ride = unpack(bits);
        // Test days must not shape what is injected into training days.
        if (training && timeline.isInTestWindow(ride.start())) {
          continue;
        }
        if (last == null) {
          bikes++;
          arrive(ride, ride.start() - LONGEST_UNPROVEN_STAY);
        } else {
          link(last, ride);
        }
        rides++;
        last = ride;
      }
      if (last != null) {
        leave(last, last.end() + LONGEST_UNPROVEN_STAY);
      }
    }

    private void link(Ride last, Ride next) {
      if (last.destination() == next.origin()) {
        stand(next.origin(), last.end(), next.start());
      } else {
        long stay = Math.min(LONGEST_UNPROVEN_STAY, Math.max(0, next.start() - last.end()) / 2);
        leave(last, last.end() + stay);
        arrive(next, next.start() - stay);
      }
    }

    private void leave(Ride last, long time) {
      stand(last.destination(), last.end(), time);
      move(last.destination(), time, -1);
    }

    private void arrive(Ride next, long time) {
      move(next.origin(), time, 1);
      stand(next.origin(), time, next.start());
    }

    private void move(int station, long time, int count) {
      int day = timeline.dayAt(time);
      if (station >= 0 && day >= 0 && timeline.trains(day) == training) {
        flows.add(station, time, Cause.OPERATOR, count);
      }
    }

    private void stand(int station, long from, long until) {
      for (int day = timeline.firstOpeningAfter(from);
          station >= 0 && day < timeline.days() && timeline.opens(day) <= until;
          day++) {
        opening[day][station]++;
      }
    }

    void addOpeningStock() {
      if (bikes == 0 || rides < RIDES_TO_SEE_THE_FLEET * bikes) {
        return;
      }
      for (int day = 0; day < timeline.days(); day++) {
        for (int s = 0; s < stations && timeline.trains(day) == training; s++) {
          flows.add(s, timeline.opens(day), Cause.OPENING, opening[day][s]);
        }
      }
    }
  }
}
