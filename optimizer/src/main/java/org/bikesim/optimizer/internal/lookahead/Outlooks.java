package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.bikesim.optimizer.Training;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Trip;

/**
 * Learns every station's outlook, in two passes. A customer who finds no bike also returns none,
 * which may spare a full station or starve an empty one. The first pass measures that knock-on
 * effect, and the second counts it in the cost of a lost pickup.
 */
final class Outlooks {
  private static final int MOST_REPLAYS = 400;

  /** Docks times steps times replays: a few seconds of learning, however large the city. */
  private static final long MOST_WORK = 1_000_000_000;

  /** Trips that start this many steps apart tell of each other's destinations. */
  private static final int STEPS_POOLED = 4;

  /** Trips with no knock-on effect added to every pool, so that a few real ones count for less. */
  private static final int NEUTRAL_TRIPS = 2;

  private final Training training;
  private final Tuning tuning;
  private final Arrivals arrivals;
  private final Discount discount;
  private final int stations;
  private final int steps;
  private final int days;

  Outlooks(Training training, Arrivals arrivals, Discount discount, Tuning tuning) {
    this.training = training;
    this.tuning = tuning;
    this.arrivals = arrivals;
    this.discount = discount;
    stations = training.network().size();
    steps = Outlook.steps(training.window().minutes());
    days = training.days().size();
  }

  List<Outlook> learn(SplittableRandom random) {
    long levels = training.network().stations().stream().mapToLong(s -> s.capacity() + 1L).sum();
    int rounds = (int) Math.max(1, Math.min(MOST_REPLAYS, MOST_WORK / (levels * steps)) / days);
    float[][] pickupCosts = pickupCosts();
    double usualCustomers = arrivals.meanCustomers();
    List<Outlook> outlooks = new ArrayList<>();
    for (int station = 0; station < stations; station++) {
      Resampler resampler =
          new Resampler(
              arrivals.at(station),
              usualCustomers,
              training.window().minutes(),
              tuning,
              random.split());
      int[][] replays = new int[rounds * days][];
      Arrays.setAll(replays, replay -> resampler.vary(replay % days));
      outlooks.add(
          new Outlook(
              capacity(station), replays, pickupCosts[station], discount, tuning.visitFee()));
    }
    return outlooks;
  }

  /** As {@code [station][step]}. */
  private float[][] pickupCosts() {
    float[][] harm = new float[stations][];
    Arrays.setAll(harm, this::harmOfOneMoreBike);
    float[][] harmCaused = new float[stations][steps];
    int[][] trips = new int[stations][steps];
    for (Day day : training.days()) {
      for (Trip trip : day.trips()) {
        int starts = trip.startMinute() / Outlook.STEP_MINUTES;
        long ends = ((long) trip.startMinute() + trip.rideMinutes() - 1) / Outlook.STEP_MINUTES;
        harmCaused[trip.origin()][starts] +=
            ends < steps ? harm[trip.destination()][(int) ends] : 0;
        trips[trip.origin()][starts]++;
      }
    }
    float[][] costs = new float[stations][];
    Arrays.setAll(costs, station -> pooledCosts(harmCaused[station], trips[station]));
    return costs;
  }

  private float[] pooledCosts(float[] harmCaused, int[] trips) {
    float[] costs = new float[steps];
    for (int step = 0; step < steps; step++) {
      double harm = 0;
      int pooled = NEUTRAL_TRIPS;
      int last = Math.min(steps - 1, step + STEPS_POOLED);
      for (int near = Math.max(0, step - STEPS_POOLED); near <= last; near++) {
        harm += harmCaused[near];
        pooled += trips[near];
      }
      costs[step] = (float) (1 - tuning.knockOn() * harm / pooled);
    }
    return costs;
  }

  /**
   * Returns the customers, from -1 to 1, that a bike arriving in each step costs without trucks.
   */
  private float[] harmOfOneMoreBike(int station) {
    float[] plainCosts = new float[steps];
    Arrays.fill(plainCosts, 1);
    int capacity = capacity(station);
    Outlook outlook =
        new Outlook(capacity, arrivals.at(station), plainCosts, discount, Double.POSITIVE_INFINITY);
    float[] harm = new float[steps];
    float bikes = capacity / 2f;
    for (int step = 0; step < steps; step++) {
      float fewer = Math.max(0, Math.min(capacity - 1, bikes - 0.5f));
      float[] losses = outlook.lossesFrom(step);
      harm[step] = Outlook.between(losses, fewer + 1) - Outlook.between(losses, fewer);
      bikes = outlook.stockAfter(step, bikes);
    }
    return harm;
  }

  private int capacity(int station) {
    return training.network().station(station).capacity();
  }
}
