package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import java.util.List;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;

/**
 * What a loss in each step counts for, seen from the step before. While trucks work, later routes
 * may yet prevent it, so it is discounted: steeply by an ample fleet, which should see to near
 * risks, and gently by a scarce one, which must start early on the peak. While none works, it is
 * not.
 */
final class LossWeights {
  /** By step, the factor for a loss one step later. */
  final float[] discount;

  /** By step, the share of the fleet that is on shift. */
  final float[] working;

  private LossWeights(float[] discount, float[] working) {
    this.discount = discount;
    this.working = working;
  }

  /** Counts every loss within so many steps in full, and none after. */
  static LossWeights withoutTrucks(Rates rates, int steps) {
    float[] discount = new float[rates.steps()];
    Arrays.fill(discount, 0, Math.min(discount.length, steps - 1), 1);
    return new LossWeights(discount, new float[rates.steps()]);
  }

  static LossWeights of(Training training, Rates rates, boolean wholeDay, Tuning tuning) {
    int closes = Rates.steps(training.window().minutes());
    List<Truck> trucks = training.fleet().trucks();
    float[] working = new float[rates.steps()];
    double truckSteps = 0;
    for (int step = 0; step < (wholeDay ? working.length : closes); step++) {
      for (Truck truck : trucks) {
        boolean works = truck.onShift(training.window(), step * Rates.STEP_MINUTES);
        working[step] += works ? 1f / trucks.size() : 0;
        truckSteps += works && step < closes ? 1 : 0;
      }
    }
    double workload =
        lossesWithoutTrucks(training, rates, closes, tuning)
            / Math.max(1, truckSteps * Rates.STEP_MINUTES / 60);
    double scarcity = Math.max(1, workload / tuning.get(Knob.AMPLE_WORKLOAD));
    double halfLife = tuning.get(Knob.HALF_LIFE) * scarcity * scarcity;
    if (training.fleet().dispatch() == Dispatch.TICK) {
      halfLife = Math.max(halfLife, training.fleet().tickMinutes());
    }
    float[] discount = new float[working.length];
    for (int step = 0; step < discount.length; step++) {
      discount[step] = (float) StrictMath.pow(0.5, working[step] * Rates.STEP_MINUTES / halfLife);
    }
    discount[closes - 1] *= wholeDay ? 1 : (float) tuning.get(Knob.AFTER_CLOSE);
    return new LossWeights(discount, working);
  }

  private static double lossesWithoutTrucks(
      Training training, Rates rates, int closes, Tuning tuning) {
    LossTable.Terms terms =
        new LossTable.Terms(rates, withoutTrucks(rates, closes), 1, 0, tuning, 0, 1);
    double lost = 0;
    for (int station = 0; station < training.network().size(); station++) {
      int docks = training.network().station(station).capacity();
      lost += new LossTable(terms, station, docks, 1).lossesFrom(0)[docks / 2];
    }
    return lost;
  }
}
