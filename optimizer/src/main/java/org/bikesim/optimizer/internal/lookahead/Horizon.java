package org.bikesim.optimizer.internal.lookahead;

import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.TruckState;
import org.bikesim.optimizer.internal.Roster;
import org.bikesim.scenarios.Window;

/** The ticks that one decision routes, cut into the outlook's steps and counted from now. */
final class Horizon {
  private static final double STEP_SECONDS = 60.0 * Outlook.STEP_MINUTES;

  /** A stop's bikes are taken to move all at once, in the time that this many take. */
  private static final int BIKES_BEFORE_MIDDLE = 6;

  final int ticks;
  final int steps;
  final double tickSeconds;

  /** The outlook's step nearest the decision. */
  final int firstStep;

  /** What a loss at each step counts for. */
  final float[] discount;

  /** What a stop in each tick counts for. */
  final float[] trust;

  /** See {@link Tuning#blur}. */
  final float blur;

  private final Snapshot snapshot;
  private final Window window;
  private final double lagSeconds;

  Horizon(Snapshot snapshot, Window window, Discount farLosses, Tuning tuning) {
    this.snapshot = snapshot;
    this.window = window;
    int tickMinutes = snapshot.fleet().tickMinutes();
    int ticksLeft = (window.minutes() - snapshot.minute() + tickMinutes - 1) / tickMinutes;
    ticks = Math.max(1, Math.min(tuning.ticks(), ticksLeft));
    blur = (float) tuning.blur();
    tickSeconds = 60.0 * tickMinutes;
    double handling = BIKES_BEFORE_MIDDLE * snapshot.fleet().handlingSeconds();
    lagSeconds = Math.min(tickSeconds / 2, snapshot.fleet().stopSeconds() + handling);
    firstStep = nearestStep(0);
    steps = stepOfStop(ticks, 0) + 2;
    discount = new float[steps];
    for (int step = 0; step < steps; step++) {
      discount[step] = farLosses.at((double) step * Outlook.STEP_MINUTES);
    }
    trust = new float[ticks];
    for (int tick = 0; tick < ticks; tick++) {
      trust[tick] = (float) StrictMath.pow(tuning.trust(), tick);
    }
  }

  private int nearestStep(double secondsFromNow) {
    return (int) ((60.0 * snapshot.minute() + secondsFromNow) / STEP_SECONDS + 0.5);
  }

  /** Returns the step of a stop whose truck arrives this far into a tick. */
  int stepOfStop(int tick, double seconds) {
    double intoTick = seconds < tickSeconds ? seconds : tickSeconds;
    return nearestStep(tick * tickSeconds + intoTick + lagSeconds) - firstStep;
  }

  int stepOfTick(int tick) {
    return nearestStep(tick * tickSeconds) - firstStep;
  }

  /** Returns how far into a tick a truck can start. */
  double readySeconds(int truck, int tick) {
    return atTick(truck, tick).readySeconds();
  }

  /** Returns how long a truck can work in a tick. */
  double availableSeconds(int truck, int tick) {
    return atTick(truck, tick).availableSeconds();
  }

  private TruckState atTick(int truck, int tick) {
    TruckState now = snapshot.trucks().get(truck);
    if (tick == 0) {
      return now;
    }
    TruckState free = new TruckState(now.id(), now.station(), now.capacity(), now.load(), 0, 0);
    int minute = snapshot.minute() + tick * snapshot.fleet().tickMinutes();
    return new Roster(snapshot.fleet(), window).atTick(free, truck, minute);
  }
}
