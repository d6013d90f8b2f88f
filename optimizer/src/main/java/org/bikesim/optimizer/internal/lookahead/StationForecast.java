package org.bikesim.optimizer.internal.lookahead;

import java.util.List;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.jspecify.annotations.Nullable;

/** One station over the horizon, given the stops already planned there. */
final class StationForecast {
  /** Beyond this many bikes squared, a wider spread changes little and costs much. */
  private static final float MOST_VARIANCE = 16;

  /** The step by which the rides under way have mostly ended. */
  private static final int RIDES_END = 2;

  final int capacity;

  /** The expected stock at each step, after any planned stop in it. */
  final float[] stock;

  /** What the stops of this moment leave of the bikes and docks that are there now. */
  final int pickupsAllowed;

  final int dropsAllowed;

  /** The customers that the planned stops save. */
  final double saved;

  private final LossTable table;
  private final Horizon horizon;
  private final float[] added;

  /** Of the stock, by the steps that pass unseen before a stop. */
  private final float[] variances;

  /** As {@code [step][bikes]}, each step worked out when first asked for. */
  private final float[] @Nullable [] losses;

  /** {@code surprise} is how many more bikes than usual riders are bringing. */
  StationForecast(
      LossTable table, Horizon horizon, int bikes, float surprise, List<PlannedStop> stops) {
    this.table = table;
    this.horizon = horizon;
    capacity = table.capacity();
    added = new float[horizon.steps];
    int[] planned = new int[horizon.steps];
    int pickups = bikes;
    int drops = capacity - bikes;
    int lastStep = -1;
    for (PlannedStop stop : stops) {
      int step = Math.max(0, Math.min(horizon.steps - 1, stop.step() - horizon.firstStep));
      planned[step] += stop.change();
      added[step] += stop.change();
      lastStep = Math.max(lastStep, step);
      pickups -= stop.now() ? stop.pickups() : 0;
      drops -= stop.now() ? stop.drops() : 0;
    }
    added[Math.min(horizon.steps - 1, RIDES_END)] += surprise;
    variances = new float[Math.min(horizon.steps, horizon.unseenSteps + 1)];
    for (int step = 1; step < variances.length; step++) {
      float customers =
          table.pickups(horizon.firstStep + step - 1) + table.returns(horizon.firstStep + step - 1);
      variances[step] =
          Math.min(
              MOST_VARIANCE,
              variances[step - 1] + (float) horizon.tuning.get(Knob.BLUR) * customers);
    }
    pickupsAllowed = pickups;
    dropsAllowed = drops;
    stock = stockFrom(0, table.within(bikes + added[0]));
    losses = new float[horizon.steps][];
    saved = lastStep < 0 ? 0 : allowForStops(lastStep, planned)[bikes];
  }

  /**
   * Lowers each step's losses by what the later stops save, working backwards.
   *
   * @return what all the stops save, by the stock now
   */
  private float[] allowForStops(int lastStep, int[] planned) {
    float[] savedFromNext = new float[capacity + 1];
    for (int step = lastStep; step >= 0; step--) {
      float[] lowered = lossesFrom(step);
      float[] savedLater = new float[capacity + 1];
      float discount =
          horizon.discount[step] == 0 ? 0 : horizon.discount[step + 1] / horizon.discount[step];
      for (int bikes = 0; bikes <= capacity; bikes++) {
        savedLater[bikes] =
            discount
                * LossTable.between(
                    savedFromNext, table.stockAfter(horizon.firstStep + step, bikes));
        lowered[bikes] -= savedLater[bikes];
      }
      for (int bikes = 0; bikes <= capacity; bikes++) {
        float withStop = lowered[(int) table.within(bikes + planned[step])];
        savedFromNext[bikes] =
            savedLater[bikes] + horizon.credit[step] * (lowered[bikes] - withStop);
      }
    }
    return savedFromNext;
  }

  /** Returns the losses from this step on, by the stock after its stops. Do not change them. */
  float[] lossesFrom(int step) {
    float[] known = losses[step];
    if (known == null) {
      known =
          blurred(
              table.lossesFrom(horizon.firstStep + step),
              variances[Math.min(step, variances.length - 1)]);
      losses[step] = known;
    }
    return known;
  }

  /** Averages over the stocks that a truck may meet, by letting the stock diffuse. */
  private float[] blurred(float[] byStock, float variance) {
    float[] blurred = byStock.clone();
    int passes = (int) Math.ceil(1.5f * variance);
    for (int pass = 0; pass < passes; pass++) {
      float share = variance / passes / 2;
      float below = blurred[0];
      for (int bikes = 0; bikes <= capacity; bikes++) {
        float here = blurred[bikes];
        blurred[bikes] += share * (below + blurred[Math.min(capacity, bikes + 1)] - 2 * here);
        below = here;
      }
    }
    return blurred;
  }

  /** Returns a path of the expected stock after one more stop. */
  float[] withStop(float[] path, int step, int change) {
    float[] changed = stockFrom(step, table.within(path[step] + change));
    System.arraycopy(path, 0, changed, 0, step);
    return changed;
  }

  private float[] stockFrom(int from, float bikes) {
    float[] path = new float[horizon.steps];
    path[from] = bikes;
    for (int step = from + 1; step < path.length; step++) {
      path[step] =
          table.within(
              table.stockAfter(horizon.firstStep + step - 1, path[step - 1]) + added[step]);
    }
    return path;
  }
}
