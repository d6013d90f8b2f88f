package org.bikesim.optimizer.internal.allocation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;

/** The fewest and the most docks that each station may have. */
public final class DockLimits {
  private static final int USUAL_LEAST = 7;
  private static final int USUAL_MOST = 60;

  private final Network network;
  private final int[] least;
  private final int[] most;
  private final BitSet fixed = new BitSet();

  /**
   * Allows 7 to 60 docks, or what a station has. Those that are not {@code movable} keep theirs.
   */
  public DockLimits(Network network, IntPredicate movable) {
    this.network = network;
    least = new int[network.size()];
    most = new int[network.size()];
    for (int station = 0; station < least.length; station++) {
      fixed.set(station, !movable.test(station));
      reset(station);
    }
  }

  /** Gives a station its usual limits. */
  public void reset(int station) {
    int docks = network.station(station).capacity();
    least[station] = isFixed(station) ? docks : Math.min(docks, USUAL_LEAST);
    most[station] = isFixed(station) ? docks : Math.max(docks, USUAL_MOST);
  }

  public boolean isFixed(int station) {
    return fixed.get(station);
  }

  /** Replaces either limit of a station. One that is absent gives way to the other. */
  public void set(int station, OptionalInt min, OptionalInt max) {
    int from = min.orElse(Math.min(least[station], max.orElse(Integer.MAX_VALUE)));
    int to = max.orElse(Math.max(most[station], from));
    Station limited = network.station(station);
    if (from > to) {
      throw new BadInputException("min is %d, which is above max, %d.".formatted(from, to));
    }
    if (!isFixed(station)) {
      least[station] = from;
      most[station] = to;
    } else if (limited.capacity() < from || limited.capacity() > to) {
      throw new BadInputException(
          "station %s must keep its %d docks: it has no training trips, a valet, or docks that vary by date."
              .formatted(limited.id(), limited.capacity()));
    }
  }

  /** Returns by how many docks a station of this size breaks its limits. */
  int breach(int station, int docks) {
    return Math.max(0, Math.max(least[station] - docks, docks - most[station]));
  }

  /** Returns the moves that it takes to meet every limit, or refuses limits that no moves meet. */
  public int forcedMoves() {
    int[] docks = network.stations().stream().mapToInt(Station::capacity).toArray();
    int total = Arrays.stream(docks).sum();
    int fewest = Arrays.stream(least).sum();
    int room = Arrays.stream(most).sum();
    if (fewest > total || room < total) {
      throw new BadInputException(
          "The limits allow %d to %d docks in all, but the city has %d. Loosen them."
              .formatted(fewest, room, total));
    }
    return Math.max(
        IntStream.range(0, docks.length).map(s -> Math.max(0, least[s] - docks[s])).sum(),
        IntStream.range(0, docks.length).map(s -> Math.max(0, docks[s] - most[s])).sum());
  }
}
