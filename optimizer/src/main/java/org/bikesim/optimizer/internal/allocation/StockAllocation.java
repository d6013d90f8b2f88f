package org.bikesim.optimizer.internal.allocation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** The opening stock that loses fewest customers. Unknown stations keep the bikes they have. */
public final class StockAllocation {
  private StockAllocation() {}

  private record NextBike(int station, double cost) {}

  /** Places the usual stock's bikes and so many more, or fewer, as far as the docks hold them. */
  public static int[] best(StationLosses losses, int[] docks, int[] usual, int extraBikes) {
    int[] bikes = new int[docks.length];
    PriorityQueue<NextBike> queue =
        new PriorityQueue<>(
            Comparator.comparingDouble(NextBike::cost).thenComparingInt(NextBike::station));
    int left = extraBikes + Arrays.stream(usual).sum();
    for (int station = 0; station < docks.length; station++) {
      if (!losses.isKnown(station)) {
        bikes[station] = Math.min(usual[station], docks[station]);
        left -= bikes[station];
      } else if (docks[station] > 0) {
        queue.add(nextBike(losses, station, docks[station], 0));
      }
    }
    for (; left > 0 && !queue.isEmpty(); left--) {
      int station = queue.remove().station();
      if (++bikes[station] < docks[station]) {
        queue.add(nextBike(losses, station, docks[station], bikes[station]));
      }
    }
    return bikes;
  }

  private static NextBike nextBike(StationLosses losses, int station, int docks, int bikes) {
    return new NextBike(
        station, losses.cost(station, docks, bikes + 1) - losses.cost(station, docks, bikes));
  }

  /** Returns how many more bikes are worth having, if each must save so many customers a day. */
  public static int extraBikesThatPay(
      StationLosses losses, int[] docks, int[] usual, double customersABike) {
    int extra = 0;
    for (int station = 0; station < docks.length; station++) {
      if (losses.isKnown(station)) {
        int bikes = 0;
        while (bikes < docks[station]
            && -nextBike(losses, station, docks[station], bikes).cost() > customersABike) {
          bikes++;
        }
        extra += bikes - usual[station];
      }
    }
    return extra;
  }
}
