package org.bikesim.optimizer.internal.lookahead;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One station over the horizon, given the calls already planned there. */
final class Forecast {
  /** Beyond this many bikes squared, a wider spread changes little and costs much. */
  private static final float MOST_VARIANCE = 16;

  final int capacity;

  /** The expected stock at each step, after any planned call in it. */
  final float[] stock;

  /** What the tick being decided still allows under the paper's (8) and (9). */
  final int pickupsAllowed;

  final int dropsAllowed;

  /** The customers that the planned calls save. */
  final double saved;

  private final Outlook outlook;
  private final Horizon horizon;
  private final int[] planned;

  /** As {@code [step][bikes]}, each step worked out when first asked for. */
  private final float[] @Nullable [] losses;

  Forecast(Outlook outlook, Horizon horizon, int bikes, List<Call> calls) {
    this.outlook = outlook;
    this.horizon = horizon;
    capacity = outlook.capacity();
    planned = new int[horizon.steps];
    float[] trust = new float[horizon.steps];
    int pickups = bikes;
    int drops = capacity - bikes;
    int lastStep = -1;
    for (Call call : calls) {
      planned[call.step()] += call.change();
      trust[call.step()] = Math.max(trust[call.step()], horizon.trust[call.tick()]);
      lastStep = Math.max(lastStep, call.step());
      if (call.tick() == 0) {
        pickups -= Math.max(0, -call.change());
        drops -= Math.max(0, call.change());
      }
    }
    pickupsAllowed = pickups;
    dropsAllowed = drops;
    stock = stockFrom(0, outlook.within(bikes + planned[0]));
    losses = new float[horizon.steps][];
    saved = lastStep < 0 ? 0 : allowForCalls(lastStep, trust)[bikes];
  }

  /**
   * Lowers each step's losses by what the later calls save, working backwards.
   *
   * @return what all the calls save, by the stock now
   */
  private float[] allowForCalls(int lastStep, float[] trust) {
    float[] savedFromNext = new float[capacity + 1];
    for (int step = lastStep; step >= 0; step--) {
      float[] alone = lossesFrom(step);
      float[] savedLater = new float[capacity + 1];
      float[] lowered = new float[capacity + 1];
      losses[step] = lowered;
      for (int bikes = 0; bikes <= capacity; bikes++) {
        float next = outlook.stockAfter(horizon.firstStep + step, bikes);
        savedLater[bikes] = horizon.discount[1] * Outlook.between(savedFromNext, next);
        lowered[bikes] = alone[bikes] - savedLater[bikes];
      }
      for (int bikes = 0; bikes <= capacity; bikes++) {
        float withCall = lowered[(int) outlook.within(bikes + planned[step])];
        savedFromNext[bikes] = savedLater[bikes] + trust[step] * (lowered[bikes] - withCall);
      }
    }
    return savedFromNext;
  }

  /** Returns the losses from this step on, by the stock after its calls. Do not change them. */
  float[] lossesFrom(int step) {
    float[] known = losses[step];
    if (known == null) {
      known = blurred(outlook.lossesFrom(horizon.firstStep + step), varianceAt(step));
      losses[step] = known;
    }
    return known;
  }

  /** Every stop is planned anew at its own tick, so at most one tick's customers are unknown. */
  private float varianceAt(int step) {
    float customers = 0;
    for (int before = Math.min(step, horizon.stepOfTick(1)) - 1; before >= 0; before--) {
      customers += outlook.customersIn(horizon.firstStep + before);
    }
    return Math.min(MOST_VARIANCE, horizon.blur * customers);
  }

  /** Averages over the stocks that a truck may meet, by letting the stock diffuse. */
  private float[] blurred(float[] byStock, float variance) {
    float[] blurred = byStock.clone();
    int passes = (int) Math.ceil(2 * variance);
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

  /** Returns a path of the expected stock after one more call. */
  float[] withCall(float[] path, int step, int change) {
    float[] changed = stockFrom(step, outlook.within(path[step] + change));
    System.arraycopy(path, 0, changed, 0, step);
    return changed;
  }

  private float[] stockFrom(int from, float bikes) {
    float[] path = new float[horizon.steps];
    path[from] = bikes;
    for (int step = from + 1; step < path.length; step++) {
      float met = outlook.stockAfter(horizon.firstStep + step - 1, path[step - 1]);
      path[step] = outlook.within(met + planned[step]);
    }
    return path;
  }

  /** Returns the most that one call at this step saves, with a truck of this size. */
  float mostSaved(int step, int truckCapacity) {
    int bikes = Math.round(stock[step]);
    float[] lost = lossesFrom(step);
    float least = lost[bikes];
    int most = Math.min(capacity, bikes + truckCapacity);
    for (int left = Math.max(0, bikes - truckCapacity); left <= most; left++) {
      least = lost[left] < least ? lost[left] : least;
    }
    return horizon.discount[step] * (lost[bikes] - least);
  }
}
