package org.bikesim.optimizer.internal.satisficing;

import java.util.Arrays;

/**
 * A station's side of the Lagrangian: it buys from each truck the change that it likes best, at
 * that truck's prices. A change is held as the bikes it would leave if no other truck came.
 */
final class StationChoice {
  private static final double TIE_BREAK = 1e-12;

  /** What the station buys from each truck. */
  final int[] bought;

  /** The least and most that it may buy from each truck. */
  final int[] least;

  final int[] most;

  private final int bikes;
  private final double[] curve;
  private final double[][] asking;
  private final double[][] cheapest;

  StationChoice(double[] curve, int bikes, int trucks) {
    this.curve = curve;
    this.bikes = bikes;
    bought = new int[trucks];
    least = new int[trucks];
    most = new int[trucks];
    Arrays.fill(most, curve.length - 1);
    asking = new double[trucks][curve.length];
    cheapest = new double[trucks + 1][curve.length];
    Arrays.fill(cheapest[0], Double.POSITIVE_INFINITY);
    cheapest[0][bikes] = 0;
  }

  /**
   * Returns the station's best gain less what it pays, or minus infinity if its limits clash. Among
   * equal choices it takes the nearest to what the trucks sell.
   */
  double choose(double[][][] prices, int[][] sold, int station) {
    // By (8) and (9), the changes of any few trucks also leave the stock within the docks.
    for (int truck = 0; truck < bought.length; truck++) {
      double[] price = asking[truck];
      for (int offer = 0; offer < price.length; offer++) {
        price[offer] =
            prices[truck][station][offer] + TIE_BREAK * Math.abs(offer - sold[truck][station]);
      }
      double[] before = cheapest[truck];
      double[] after = cheapest[truck + 1];
      Arrays.fill(after, Double.POSITIVE_INFINITY);
      for (int stock = 0; stock < curve.length; stock++) {
        int shift = stock - bikes;
        int last = before[stock] == Double.POSITIVE_INFINITY ? -1 : lastOffer(truck, shift);
        for (int offer = Math.max(least[truck], -shift); offer <= last; offer++) {
          double cost = before[stock] + price[offer];
          after[offer + shift] = cost < after[offer + shift] ? cost : after[offer + shift];
        }
      }
    }
    double[] cost = cheapest[bought.length];
    int best = bikes;
    for (int stock = 0; stock < curve.length; stock++) {
      best = curve[stock] - cost[stock] > curve[best] - cost[best] ? stock : best;
    }
    if (cost[best] < Double.POSITIVE_INFINITY) {
      traceBack(best);
    }
    return curve[best] - curve[bikes] - cost[best] + TIE_BREAK * bought.length * curve.length;
  }

  /** Returns a rough measure, above 0, of how much hangs on this station. */
  double stake() {
    return 0.05 + Math.min(3, curve[curve.length - 1] - curve[bikes]);
  }

  private int lastOffer(int truck, int shift) {
    return Math.min(most[truck], curve.length - 1 - shift);
  }

  private void traceBack(int finalStock) {
    int stock = finalStock;
    for (int truck = bought.length - 1; truck >= 0; truck--) {
      double lowest = Double.POSITIVE_INFINITY;
      int last = Math.min(most[truck], stock + bikes);
      for (int offer = Math.max(least[truck], stock + bikes - curve.length + 1);
          offer <= last;
          offer++) {
        double cost = cheapest[truck][stock + bikes - offer] + asking[truck][offer];
        if (cost < lowest) {
          lowest = cost;
          bought[truck] = offer;
        }
      }
      stock += bikes - bought[truck];
    }
  }
}
