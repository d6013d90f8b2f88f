package org.bikesim.optimizer.internal.lookahead;

/**
 * The chance that a truck not yet planned comes to a station in trouble. Its time has a price, so
 * it comes only where it saves more than that. A far loss then costs little more than its remedy.
 */
final class LaterVisit {
  private static final float CHANCE_PER_STEP = 0.4f;

  /** The price of handling one bike, as a share of the visit's. */
  private static final float BIKE_SHARE = 0.3f;

  private LaterVisit() {}

  /**
   * Lowers each replay's losses by what a visit now would save. The truck does not know which
   * replay it is in, so it goes by their mean.
   *
   * @param mean the losses ahead by stock, averaged over the replays
   * @param replays the losses ahead as {@code [replay][bikes]}
   */
  static void allowFor(float[] mean, float[][] replays, float visitFee) {
    float bikeFee = BIKE_SHARE * visitFee;
    int[] targets = bestStocks(mean, bikeFee);
    for (int bikes = 0; bikes < mean.length; bikes++) {
      int target = targets[bikes];
      float fee = visitFee + bikeFee * Math.abs(target - bikes);
      if (fee + mean[target] < mean[bikes]) {
        for (float[] losses : replays) {
          losses[bikes] += CHANCE_PER_STEP * (fee + losses[target] - losses[bikes]);
        }
      }
    }
  }

  /** Returns the stock best left, by the stock met: a sweep for pickups and one for drops. */
  private static int[] bestStocks(float[] losses, float bikeFee) {
    int[] targets = new int[losses.length];
    float[] costs = losses.clone();
    for (int bikes = 1; bikes < costs.length; bikes++) {
      boolean pickUp = costs[bikes - 1] + bikeFee < costs[bikes];
      costs[bikes] = pickUp ? costs[bikes - 1] + bikeFee : costs[bikes];
      targets[bikes] = pickUp ? targets[bikes - 1] : bikes;
    }
    for (int bikes = costs.length - 2; bikes >= 0; bikes--) {
      if (costs[bikes + 1] + bikeFee < costs[bikes]) {
        costs[bikes] = costs[bikes + 1] + bikeFee;
        targets[bikes] = targets[bikes + 1];
      }
    }
    return targets;
  }
}
