package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Stop;

/**
 * A part of the space of plans, in the proof's search tree.
 *
 * @param limits what the plans in it have in common
 * @param margins the prices that its {@link Market} starts from
 * @param mostGain a gain that none of its plans exceeds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; shared, as copying would be dear.
record Branch(List<Limit> limits, double[][][] margins, double mostGain) {
  static final int UNLIMITED = 1_000_000;

  /** What one truck may do at one station, over all its stops there. */
  record Limit(
      int truck, int station, int leastChange, int mostChange, int mostPickups, int mostDrops) {
    static Limit onChange(int truck, int station, int least, int most) {
      return new Limit(truck, station, least, most, UNLIMITED, UNLIMITED);
    }

    static Limit onHandling(int truck, int station, int mostPickups, int mostDrops) {
      return new Limit(truck, station, -mostPickups, mostDrops, mostPickups, mostDrops);
    }

    /** Changes are held to their limits by prices, so only the handling is checked here. */
    boolean allowsHandling(List<Stop> route) {
      int pickups = 0;
      int drops = 0;
      for (Stop stop : route) {
        pickups += stop.station() == station ? stop.pickup() : 0;
        drops += stop.station() == station ? stop.drop() : 0;
      }
      return pickups <= mostPickups && drops <= mostDrops;
    }
  }

  Branch narrowed(Limit limit) {
    List<Limit> more = new ArrayList<>(limits);
    more.add(limit);
    return new Branch(more, margins, mostGain);
  }
}
