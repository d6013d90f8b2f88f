package org.bikesim.optimizer.internal.satisficing;

import java.util.Arrays;

/**
 * One station's part of the Lagrangian relaxation: choose a change of stock for each truck, so as
 * to maximise the station's gain less the prices of the changes. Dynamic programming over the
 * trucks solves it. A change is held as the bikes it would leave if no other truck came.
 */
final class StationSubproblem {
  private static final double TIE_BREAK = 1e-12;

  /** The change chosen for each truck. */
  final int[] stationChoice;

  /** The least and most that the branch allows for each truck. */
  final int[] least;

  final int[] most;

  private final int bikes;
  private final double[] curve;
  private final double[][] tieBrokenPrices;
  private final double[][] cheapest;

  StationSubproblem(double[] curve, int bikes, int trucks) {
    this.curve = curve;
    this.bikes = bikes;
    stationChoice = new int[trucks];
    least = new int[trucks];
    most = new int[trucks];
    Arrays.fill(most, curve.length - 1);
    tieBrokenPrices = new double[trucks][curve.length];
    cheapest = new double[trucks + 1][curve.length];
    Arrays.fill(cheapest[0], Double.POSITIVE_INFINITY);
    cheapest[0][bikes] = 0;
  }

  /**
   * Returns the optimum, or minus infinity if the restrictions conflict. Among equal choices it
   * takes the nearest to the trucks' own.
   */
  double choose(double[][][] prices, int[][] truckChoice, int station) {
    // By (8) and (9), the changes of any few trucks also leave the stock within the docks.
    for (int truck = 0; truck < stationChoice.length; truck++) {
      double[] price = tieBrokenPrices[truck];
      for (int choice = 0; choice < price.length; choice++) {
        price[choice] =
            prices[truck][station][choice]
                + TIE_BREAK * Math.abs(choice - truckChoice[truck][station]);
      }
      double[] before = cheapest[truck];
      double[] after = cheapest[truck + 1];
      Arrays.fill(after, Double.POSITIVE_INFINITY);
      for (int stock = 0; stock < curve.length; stock++) {
        int shift = stock - bikes;
        int last = before[stock] == Double.POSITIVE_INFINITY ? -1 : lastChoice(truck, shift);
        for (int choice = Math.max(least[truck], -shift); choice <= last; choice++) {
          double cost = before[stock] + price[choice];
          after[choice + shift] = cost < after[choice + shift] ? cost : after[choice + shift];
        }
      }
    }
    double[] cost = cheapest[stationChoice.length];
    int best = bikes;
    for (int stock = 0; stock < curve.length; stock++) {
      best = curve[stock] - cost[stock] > curve[best] - cost[best] ? stock : best;
    }
    if (cost[best] < Double.POSITIVE_INFINITY) {
      traceBack(best);
    }
    return curve[best]
        - curve[bikes]
        - cost[best]
        + TIE_BREAK * stationChoice.length * curve.length;
  }

  /** Returns a rough measure, above 0, of how much this station can gain. */
  double importance() {
    return 0.05 + Math.min(3, curve[curve.length - 1] - curve[bikes]);
  }

  private int lastChoice(int truck, int shift) {
    return Math.min(most[truck], curve.length - 1 - shift);
  }

  private void traceBack(int finalStock) {
    int stock = finalStock;
    for (int truck = stationChoice.length - 1; truck >= 0; truck--) {
      double lowest = Double.POSITIVE_INFINITY;
      int last = Math.min(most[truck], stock + bikes);
      for (int choice = Math.max(least[truck], stock + bikes - curve.length + 1);
          choice <= last;
          choice++) {
        double cost = cheapest[truck][stock + bikes - choice] + tieBrokenPrices[truck][choice];
        if (cost < lowest) {
          lowest = cost;
          stationChoice[truck] = choice;
        }
      }
      stock += bikes - stationChoice[truck];
    }
  }
}
