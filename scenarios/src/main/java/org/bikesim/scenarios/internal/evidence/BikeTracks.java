package org.bikesim.scenarios.internal.evidence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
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

  /** A bike that is unused for longer may have been to the workshop and back. */
  private static final int LONGEST_STAND = 7 * Timeline.DAY;

  /** Rides without an id break the tracks, so they may be at most this share of all. */
  private static final double MOST_UNTRACKED = 0.05;

  private static final int LONGEST_RIDE = (1 << 13) - 1;
  private static final int LONGEST_PERIOD = (1 << 24) - 1;

  private final Timeline timeline;
  private final int stations;
  private final long firstTime;
  private final long lastTime;
  private final Map<String, Longs> ridesByBike = new HashMap<>();
  private long untrackedOutsideTests;
  private long untracked;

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

  void addUntracked(long start) {
    untracked++;
    untrackedOutsideTests += timeline.isOnTestDay(start) ? 0 : 1;
  }

  private Ride unpack(long bits) {
    long start = firstTime + (bits >> 39);
    return new Ride(
        start,
        start + (bits >> 26 & LONGEST_RIDE),
        (int) (bits >> 13 & 0x1fff) - 1,
        (int) (bits & 0x1fff) - 1);
  }

  /** Adds what the tracks show to the training days, or to the test days. */
  void reveal(boolean training, FlowLog flows) {
    Pass pass = new Pass(training, flows);
    long tracked = ridesByBike.values().stream().mapToLong(bike -> pass.rides(bike).size()).sum();
    long others = training ? untrackedOutsideTests : untracked;
    if (tracked > 0 && others <= MOST_UNTRACKED * (double) (tracked + others)) {
      ridesByBike.values().forEach(bike -> pass.follow(pass.rides(bike)));
      pass.addOpeningStock();
    }
  }

  private final class Pass {
    private final boolean training;
    private final FlowLog flows;
    private final int[][] opening = new int[timeline.days()][stations];

    Pass(boolean training, FlowLog flows) {
      this.training = training;
      this.flows = flows;
    }

    /** Test days must not shape what is injected into training days. */
    List<Ride> rides(Longs bike) {
      return Arrays.stream(bike.sorted())
          .mapToObj(BikeTracks.this::unpack)
          .filter(ride -> !(training && timeline.isOnTestDay(ride.start())))
          .toList();
    }

    void follow(List<Ride> track) {
      for (int i = 0; i <= track.size(); i++) {
        Ride last = i > 0 ? track.get(i - 1) : null;
        Ride next = i < track.size() ? track.get(i) : null;
        if (last != null && next != null && stoodBetween(last, next)) {
          stand(next.origin(), last.end(), next.start());
          continue;
        }
        if (last != null) {
          add(last.destination(), last.end(), Cause.UNPROVEN, -1);
        }
        if (next != null) {
          add(next.origin(), next.start(), Cause.UNPROVEN, 1);
        }
        if (last != null && next != null && last.destination() != next.origin()) {
          dateMove(last, next);
        }
      }
    }

    private boolean stoodBetween(Ride last, Ride next) {
      return last.destination() == next.origin()
          && next.start() - last.end() <= LONGEST_STAND
          // The rides of test days are hidden from this pass, and may have taken it away and back.
          && !(training && timeline.touchesTestDay(last.end(), next.start()));
    }

    private void dateMove(Ride last, Ride next) {
      long gap = next.start() - last.end();
      if (gap >= 0 && gap <= Flow.LONGEST_DATED_MOVE) {
        add(last.destination(), last.end() + gap / 2, Cause.OPERATOR, -1);
        add(next.origin(), last.end() + gap / 2, Cause.OPERATOR, 1);
      }
    }

    private void add(int station, long time, Cause cause, int count) {
      int day = timeline.dayAt(time);
      if (station >= 0 && day >= 0 && timeline.trains(day) == training) {
        flows.add(station, time, cause, count);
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
      for (int day = 0; day < timeline.days(); day++) {
        for (int s = 0; s < stations; s++) {
          add(s, timeline.opens(day), Cause.OPENING, opening[day][s]);
        }
      }
    }
  }
}
