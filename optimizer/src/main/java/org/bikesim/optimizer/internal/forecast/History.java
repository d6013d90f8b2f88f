package org.bikesim.optimizer.internal.forecast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Training;
import org.bikesim.optimizer.internal.forecast.Tuning.Knob;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;

/** Turns weighted training days into each station's mean customers by step. */
final class History {
  private static final int NEIGHBOURS = 4;

  /** A silence in which this many customers were due shows that a station had not yet opened. */
  private static final double TELLING_SILENCE = 8;

  private final Network network;
  private final List<Day> days;
  private final Tuning tuning;

  /** As {@code [station][day]}. */
  private final boolean[][] open;

  History(Training training, Tuning tuning) {
    this.network = training.network();
    this.days = training.days().stream().sorted(Comparator.comparing(Day::date)).toList();
    this.tuning = tuning;
    int[][] customers = new int[network.size()][days.size()];
    open = new boolean[network.size()][days.size()];
    for (int day = 0; day < days.size(); day++) {
      for (Trip trip : days.get(day).trips()) {
        customers[trip.origin()][day]++;
        customers[trip.destination()][day]++;
      }
      int[] docks = days.get(day).docks(network);
      for (int station = 0; station < docks.length; station++) {
        open[station][day] = docks[station] > 0;
      }
    }
    for (int station = 0; station < open.length; station++) {
      Arrays.fill(open[station], 0, daysBeforeOpening(customers[station]), false);
    }
  }

  private int daysBeforeOpening(int[] customersByDay) {
    int silent = (int) Arrays.stream(customersByDay).takeWhile(count -> count == 0).count();
    if (silent == customersByDay.length) {
      return silent;
    }
    double usual = (double) Arrays.stream(customersByDay).sum() / (customersByDay.length - silent);
    return usual * silent >= TELLING_SILENCE ? silent : 0;
  }

  /**
   * Returns the mean pickups or returns of each day's trips, as {@code [station][step]}.
   *
   * @param cyclic whether the minutes are a whole day, whose last rides end at its start
   */
  float[][] mean(
      Function<Day, List<Trip>> trips,
      boolean returns,
      int minutes,
      boolean cyclic,
      ToDoubleFunction<Day> weigh) {
    float[][] sums = new float[network.size()][Rates.steps(minutes)];
    double[] exposure = new double[network.size()];
    double heaviest = days.stream().mapToDouble(weigh).max().orElseThrow();
    for (int day = 0; day < days.size(); day++) {
      float weight = (float) (weigh.applyAsDouble(days.get(day)) / heaviest);
      for (Trip trip : trips.apply(days.get(day))) {
        long minute = trip.startMinute() + (returns ? (long) trip.rideMinutes() : 0);
        minute = cyclic ? minute % minutes : minute;
        if (minute < minutes) {
          sums[returns ? trip.destination() : trip.origin()][(int) minute / Rates.STEP_MINUTES] +=
              weight;
        }
      }
      for (int station = 0; station < exposure.length; station++) {
        exposure[station] += open[station][day] ? weight : 0;
      }
    }
    float[] kernel = kernel();
    double total = days.stream().mapToDouble(weigh).sum() / heaviest;
    return IntStream.range(0, sums.length)
        .mapToObj(station -> smooth(borrow(station, sums, exposure, total), kernel))
        .toArray(float[][]::new);
  }

  /** Shrinks a station's mean towards its neighbours', the more the more days it has missed. */
  private float[] borrow(int station, float[][] sums, double[] exposure, double total) {
    double borrowed = tuning.get(Knob.NEIGHBOUR_DAYS) * Math.max(0, 1 - exposure[station] / total);
    List<Integer> neighbours =
        IntStream.range(1, network.size())
            .map(rank -> network.nearest(station, rank))
            .filter(near -> exposure[near] > 0)
            .limit(NEIGHBOURS)
            .boxed()
            .toList();
    double share =
        exposure[station] > 0
            ? borrowed / (exposure[station] + borrowed)
            : tuning.get(Knob.UNSEEN_SHARE);
    share = neighbours.isEmpty() ? 0 : share;
    float[] mean = new float[sums[station].length];
    for (int step = 0; step < mean.length; step++) {
      double own =
          exposure[station] > 0 ? (1 - share) * sums[station][step] / exposure[station] : 0;
      double theirs = 0;
      for (int near : neighbours) {
        theirs += sums[near][step] / exposure[near] / neighbours.size();
      }
      mean[step] = (float) (own + share * theirs);
    }
    return mean;
  }

  /** Returns one half of a Gaussian, by steps from its middle. */
  private float[] kernel() {
    double deviation = tuning.get(Knob.SMOOTHING) / Rates.STEP_MINUTES;
    float[] kernel = new float[1 + (int) (3 * deviation)];
    kernel[0] = 1;
    for (int away = 1; away < kernel.length; away++) {
      kernel[away] = (float) StrictMath.exp(-0.5 * away * away / (deviation * deviation));
    }
    return kernel;
  }

  /** Spreads each step's customers over the steps around it, and loses none at either end. */
  private static float[] smooth(float[] byStep, float[] kernel) {
    float[] smooth = new float[byStep.length];
    for (int step = 0; step < byStep.length; step++) {
      int first = Math.max(0, step - kernel.length + 1);
      int last = Math.min(byStep.length - 1, step + kernel.length - 1);
      float total = 0;
      for (int near = first; near <= last; near++) {
        total += kernel[Math.abs(near - step)];
      }
      for (int near = first; near <= last; near++) {
        smooth[near] += byStep[step] * kernel[Math.abs(near - step)] / total;
      }
    }
    return smooth;
  }
}
