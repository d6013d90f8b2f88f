package org.bikesim.optimizer.internal.satisficing;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Stop;

/**
 * A node of the branch-and-bound tree.
 *
 * @param restrictions the branching decisions that lead to it
 * @param multipliers those that its {@link LagrangianRelaxation} starts from
 * @param upperBound a gain that none of its plans exceeds
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; shared, as copying would be slow.
record Branch(List<Restriction> restrictions, double[][][] multipliers, double upperBound) {
  static final int UNLIMITED = 1_000_000;

  /** What one truck may do at one station, over all its stops there. */
  record Restriction(
      int truck, int station, int leastChange, int mostChange, int mostPickups, int mostDrops) {
    static Restriction onChange(int truck, int station, int least, int most) {
      return new Restriction(truck, station, least, most, UNLIMITED, UNLIMITED);
    }

    static Restriction onHandling(int truck, int station, int mostPickups, int mostDrops) {
      return new Restriction(truck, station, -mostPickups, mostDrops, mostPickups, mostDrops);
    }

    /** A penalty enforces the limits on net change, so only pickups and drops are checked here. */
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

  Branch narrowed(Restriction restriction) {
    List<Restriction> more = new ArrayList<>(restrictions);
    more.add(restriction);
    return new Branch(more, multipliers, upperBound);
  }
}
