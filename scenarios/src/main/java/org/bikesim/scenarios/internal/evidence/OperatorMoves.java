package org.bikesim.scenarios.internal.evidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Window;

/** Finds the operator's work in a status history: the changes of stock that no ride explains. */
public final class OperatorMoves {
  /** A feed may show a trip this many minutes late. */
  private static final int FEED_DELAY = 2;

  /** Readings this close may be a log of changes, which dates a change by the later one. */
  private static final int CLOSE_READINGS = 5;

  // A change of so few bikes that is undone so soon is the noise of clocks.
  private static final int NOISE_BIKES = 2;
  private static final int NOISE_MINUTES = 15;

  private OperatorMoves() {}

  /** Returns the day with the moves that replay its status history, if it has one. */
  public static Day addTo(Day day, Network network, Window window, DayEvidence evidence) {
    if (!evidence.hasStatus()) {
      return day;
    }
    List<Move> moves = new ArrayList<>();
    for (StationDay record : StationDay.of(network, window, day, evidence)) {
      if (!record.history.isEmpty()) {
        addReplay(record, moves);
      }
    }
    return day.withMoves(moves);
  }

  /**
   * Follows the observed stock, rides that are not among the day's trips included. Where timing
   * would leave a recorded customer without a bike or a dock, the move comes in time for them.
   */
  private static void addReplay(StationDay record, List<Move> moves) {
    int[] changes = unexplained(record);
    int observed = record.opening;
    int stock = record.opening;
    for (int minute = 0; minute < changes.length; minute++) {
      observed += record.inflow[minute] + changes[minute] - record.pickups[minute];
      int arriving = minute + 1 < changes.length ? record.returns[minute + 1] : 0;
      int left = Math.max(0, Math.min(observed, record.capacity - arriving));
      int offered = Math.min(record.capacity, left + record.pickups[minute]);
      int moved = offered - Math.min(record.capacity, stock + record.returns[minute]);
      if (moved != 0) {
        moves.add(new Move(minute, record.station, moved));
      }
      stock = Math.max(0, offered - record.pickups[minute]);
    }
  }

  /** Returns the bikes that came in each minute, or left if negative, without a ride. */
  public static int[] unexplained(StationDay record) {
    int[] surplus = surplus(record);
    int[] changes = new int[surplus.length];
    int before = 0;
    for (int minute = 0; minute < changes.length; minute++) {
      int a = surplus[Math.max(0, minute - 1)];
      int b = surplus[minute];
      int c = surplus[Math.min(changes.length - 1, minute + 1)];
      int median = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
      changes[minute] = median - before;
      before = median;
    }
    cancelNoise(changes);
    return changes;
  }

  /** Returns, for the end of each minute, the stock less what the rides alone would give. */
  private static int[] surplus(StationDay record) {
    int[] read = record.readings();
    int[] surplus = new int[read.length];
    int byRides = record.opening;
    int current = 0;
    int lastRead = -1;
    for (int minute = 0; minute < read.length; minute++) {
      if (read[minute] != Readout.UNKNOWN) {
        // The reading may miss recent trips, or show this minute's, so it gives a range.
        int seen = Math.min(record.capacity, read[minute]) - byRides;
        int least = seen - record.returns[minute] - recent(record.pickups, minute);
        int most = seen + record.pickups[minute] + recent(record.returns, minute);
        current = Math.max(least, Math.min(most, current));
        int since = minute - lastRead <= CLOSE_READINGS ? minute - 1 : (lastRead + minute) / 2;
        Arrays.fill(surplus, Math.max(0, since), minute, current);
        lastRead = minute;
      }
      surplus[minute] = current;
      byRides += record.inflow[minute] - record.pickups[minute];
    }
    return surplus;
  }

  private static int recent(int[] trips, int minute) {
    int sum = 0;
    for (int earlier = Math.max(0, minute - FEED_DELAY); earlier < minute; earlier++) {
      sum += trips[earlier];
    }
    return sum;
  }

  private static void cancelNoise(int[] changes) {
    Deque<Integer> earlier = new ArrayDeque<>();
    for (int minute = 0; minute < changes.length; minute++) {
      while (!earlier.isEmpty() && undoes(changes, earlier.getLast(), minute)) {
        int undone = earlier.getLast();
        int sign = Integer.signum(changes[minute]);
        changes[minute] -= sign;
        changes[undone] += sign;
        if (changes[undone] == 0) {
          earlier.removeLast();
        }
      }
      if (changes[minute] != 0) {
        earlier.addLast(minute);
      }
    }
  }

  private static boolean undoes(int[] changes, int first, int second) {
    return second - first <= NOISE_MINUTES
        && changes[first] * changes[second] < 0
        && Math.max(Math.abs(changes[first]), Math.abs(changes[second])) <= NOISE_BIKES;
  }
}
