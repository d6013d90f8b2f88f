package org.bikesim.optimizer.internal.lookahead;

import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.forecast.Rates;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;

/** The time that one decision plans, in steps counted from now. */
final class Horizon {
  static final double STEP_SECONDS = 60.0 * Rates.STEP_MINUTES;

  /** {@link Knob#LATER_STOP} and its like are given for this many steps. */
  static final int HALF_HOUR = 30 / Rates.STEP_MINUTES;

  /** A stop's bikes are taken to move all at once, in the time that this many take. */
  private static final int BIKES_BEFORE_MIDDLE = 6;

  final double seconds;
  final int steps;

  /** The step of the window nearest the decision. */
  final int firstStep;

  /** What a loss at each step counts for, against one now. */
  final float[] discount;

  /** What a stop at each step counts for, since a later one may never be made as planned. */
  final float[] credit;

  /** A stop is planned anew this many steps before it at most, which limits its uncertainty. */
  final int unseenSteps;

  final Tuning tuning;
  private final double secondsIntoStep;
  private final double lagSeconds;

  Horizon(Snapshot snapshot, LossWeights weights, Tuning tuning) {
    this.tuning = tuning;
    Fleet fleet = snapshot.fleet();
    boolean atTick = snapshot.freeTruck().isEmpty();
    seconds = Math.max(60 * tuning.get(Knob.HORIZON), atTick ? 60.0 * fleet.tickMinutes() : 0);
    firstStep = (int) (60.0 * snapshot.minute() / STEP_SECONDS + 0.5);
    secondsIntoStep = 60.0 * snapshot.minute() - firstStep * STEP_SECONDS;
    lagSeconds =
        Math.min(seconds / 8, fleet.stopSeconds() + BIKES_BEFORE_MIDDLE * fleet.handlingSeconds());
    steps = stepOfStop(seconds) + 1;
    unseenSteps = atTick ? Rates.steps(fleet.tickMinutes()) : HALF_HOUR;
    discount = new float[steps + 1];
    credit = new float[steps];
    discount[0] = 1;
    for (int step = 0; step < steps; step++) {
      discount[step + 1] =
          discount[step]
              * weights.discount[Math.min(weights.discount.length - 1, firstStep + step)];
      credit[step] = (float) StrictMath.pow(tuning.get(Knob.LATER_STOP), (double) step / HALF_HOUR);
    }
  }

  /** Returns the step nearest to so many seconds from now. */
  int stepAt(double fromNow) {
    return (int) ((secondsIntoStep + (fromNow < seconds ? fromNow : seconds)) / STEP_SECONDS + 0.5);
  }

  /** Returns the step of a stop whose truck arrives so many seconds from now. */
  int stepOfStop(double arrival) {
    return (int)
        ((secondsIntoStep + (arrival < seconds ? arrival : seconds) + lagSeconds) / STEP_SECONDS
            + 0.5);
  }
}
