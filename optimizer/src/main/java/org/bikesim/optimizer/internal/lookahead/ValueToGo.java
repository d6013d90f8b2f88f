package org.bikesim.optimizer.internal.lookahead;

import java.util.Arrays;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;

/**
 * A quick estimate of what the rest of a tour can save, by which the search ranks its beginnings.
 * It is a dynamic programme over whole steps that values each stop as the first at its station.
 * Since it may so serve the best stations again and again, later stops are marked down, and so are
 * those stations.
 */
final class ValueToGo {
  /** On leaving a site, as {@code [step][site][load]}; the last step is past the truck's work. */
  private final float[][][] leaving;

  /** On arriving at a site, laid out alike. */
  private final float[][][] arriving;

  private final District district;
  private final Horizon horizon;
  private final float markDown;
  private final int[] workSteps;
  private final int[][] driveSteps;

  /** The share of each site's worth that the estimate counts. */
  private final float[] shares;

  ValueToGo(District district, Horizon horizon, WorkingHours hours) {
    this.district = district;
    this.horizon = horizon;
    markDown =
        (float) StrictMath.pow(horizon.tuning.get(Knob.LATER_ESTIMATE), 1.0 / Horizon.HALF_HOUR);
    int steps = (int) Math.ceil(hours.lastEnd() / Horizon.STEP_SECONDS);
    // A limit on stops slows a truck as a longer stop would; a step of it is for the drive.
    double leastSeconds = hours.periodSeconds / hours.stopsInPeriod - Horizon.STEP_SECONDS;
    workSteps =
        Arrays.stream(district.work)
            .mapToInt(seconds -> Math.max(1, steps(Math.max(seconds, leastSeconds))))
            .toArray();
    driveSteps =
        Arrays.stream(district.drive)
            .map(row -> Arrays.stream(row).mapToInt(ValueToGo::steps).toArray())
            .toArray(int[][]::new);
    shares = shares();
    leaving = new float[steps + 1][district.sites][district.capacity + 1];
    arriving = new float[steps][district.sites][];
    float weight = (float) StrictMath.pow(markDown, steps);
    for (int step = steps - 1; step >= 0; step--) {
      weight /= markDown;
      for (int site = 0; site < district.sites; site++) {
        arriving[step][site] = onArrival(step, site, weight);
      }
      for (int from = 0; from < district.sites; from++) {
        onLeaving(step, from, weight);
      }
    }
  }

  private float[] shares() {
    double[] sorted = district.needs.clone();
    Arrays.sort(sorted);
    double cap = sorted[Math.max(0, sorted.length - (int) horizon.tuning.get(Knob.RANK))];
    float[] shares = new float[sorted.length];
    for (int site = 0; site < shares.length; site++) {
      shares[site] =
          district.needs[site] > cap ? (float) Math.max(0.2, cap / district.needs[site]) : 1;
    }
    return shares;
  }

  private static int steps(double seconds) {
    return (int) (seconds / Horizon.STEP_SECONDS + 0.5);
  }

  private float[] onArrival(int step, int site, float weight) {
    int handled = horizon.stepOfStop(step * Horizon.STEP_SECONDS);
    StationForecast station = district.guides[site];
    float[] losses = station.lossesFrom(handled);
    int met = Math.round(station.stock[handled]);
    float worth = horizon.credit[handled] * horizon.discount[handled];
    float[] best = leaving[step + 1][site].clone();
    for (int change = -Math.min(met, district.capacity);
        change <= Math.min(station.capacity - met, district.capacity);
        change++) {
      float saved = losses[met] - losses[met + change];
      float gain =
          weight
              * (worth * (saved > 0 ? shares[site] * saved : saved)
                  - (float) district.handlingPrice * Math.abs(change));
      float[] after =
          leaving[Math.min(leaving.length - 1, step + workSteps[Math.abs(change)])][site];
      int lastLoad = district.capacity + Math.min(0, change);
      for (int load = Math.max(0, change); load <= lastLoad; load++) {
        best[load] = Math.max(best[load], gain + after[load - change]);
      }
    }
    return best;
  }

  private void onLeaving(int step, int from, float weight) {
    float[] best = leaving[step][from];
    System.arraycopy(leaving[step + 1][from], 0, best, 0, best.length);
    for (int to = 0; to < district.sites; to++) {
      int arrives = step + driveSteps[from][to];
      if (to != from && arrives < arriving.length) {
        float[] there = arriving[arrives][to];
        float toll = weight * (float) district.toll[from][to];
        for (int load = 0; load < best.length; load++) {
          best[load] = Math.max(best[load], there[load] - toll);
        }
      }
    }
  }

  /** Returns the marked-down estimate on arriving at a site so many steps from now. */
  float reaching(double step, int site, int load) {
    int before = (int) step;
    if (before >= arriving.length) {
      return 0;
    }
    float early = arriving[before][site][load];
    float late = before + 1 < arriving.length ? arriving[before + 1][site][load] : 0;
    return early + (float) (step - before) * (late - early);
  }

  /** Returns the factor that undoes the marking down of what comes before a step. */
  double scaleAt(int step) {
    return StrictMath.pow(markDown, -step);
  }

  /** Returns the marked-down estimate on leaving a site so many steps from now, whole or not. */
  float after(double step, int site, int load) {
    int before = (int) step;
    if (before >= leaving.length - 1) {
      return 0;
    }
    float early = leaving[before][site][load];
    return early + (float) (step - before) * (leaving[before + 1][site][load] - early);
  }
}
