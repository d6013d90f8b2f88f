package org.bikesim.optimizer.internal.service;

import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.StationState;
import org.bikesim.optimizer.TruckState;

/**
 * The locked and broken bikes that one truck could see to at one station.
 *
 * @param seconds how long that takes, without the fixed time of a stop
 */
public record Chore(int swaps, int collections, double seconds) {
  public static final Chore NONE = new Chore(0, 0, 0);

  // What a bike back in service is worth beyond any forecast, in customers.
  private static final double SWAP_WORTH = 0.3;
  private static final double COLLECTION_WORTH = 0.1;

  /** A chore takes no more of a tick than this, so that some of it can always be done. */
  private static final double MOST_OF_TICK = 1.0 / 3;

  public static Chore at(Snapshot snapshot, int truck, int station) {
    StationState there = snapshot.station(station);
    if (there.locked() + there.broken() == 0) {
      return NONE;
    }
    Fleet fleet = snapshot.fleet();
    TruckState state = snapshot.trucks().get(truck);
    double seconds = MOST_OF_TICK * 60 * fleet.tickMinutes();
    return within(
        snapshot,
        station,
        Math.min(there.locked(), snapshot.cargo(truck).batteries()),
        state.capacity() - state.load(),
        Math.max(seconds, fleet.features().swapSeconds()));
  }

  /**
   * Returns as many of these swaps, and then of the collections, as fit so many seconds and this
   * room.
   */
  static Chore within(Snapshot snapshot, int station, int mostSwaps, int room, double seconds) {
    Fleet fleet = snapshot.fleet();
    double swapSeconds = fleet.features().swapSeconds();
    int swaps = fitting(mostSwaps, swapSeconds, seconds);
    int broken = fleet.depot().isPresent() ? Math.min(room, snapshot.station(station).broken()) : 0;
    int collections = fitting(broken, fleet.handlingSeconds(), seconds - swaps * swapSeconds);
    return new Chore(
        swaps, collections, swaps * swapSeconds + collections * fleet.handlingSeconds());
  }

  private static int fitting(int most, double each, double seconds) {
    return seconds < 0 ? 0 : most * each <= seconds ? most : (int) (seconds / each);
  }

  public boolean isEmpty() {
    return swaps + collections == 0;
  }

  public double lastingWorth() {
    return SWAP_WORTH * swaps + COLLECTION_WORTH * collections;
  }
}
