package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import java.util.List;

/** What the operator does that no record shows. */
final class Habits {
  /** Where a day's first stock lies. */
  enum Opening {
    /** At the scenario's starting stock. */
    AS_GIVEN,
    /** Anywhere, the middle being likeliest. */
    ANYWHERE,
    /** A few above the bikes that ids place there. */
    NEAR_PROVEN
  }

  private static final double UNPROVEN_BIKE_CHANCE = 0.75;

  private static final List<Opening> WAYS = List.of(Opening.values());

  private final Counts counts;

  private Habits(Counts counts) {
    this.counts = counts;
  }

  /** Returns, for each stock, the chance that the day opens in this way and with that stock. */
  double[] opening(Opening way, StationDay day) {
    double[] chances = new double[day.capacity + 1];
    if (way == Opening.AS_GIVEN) {
      chances[day.opening] = 1;
    } else if (way == Opening.ANYWHERE || !day.tracked) {
      chances = anywhere(day.capacity);
    } else {
      double chance = 1;
      for (int bikes = Math.min(day.capacity, day.provenOpening); bikes <= day.capacity; bikes++) {
        chances[bikes] = chance;
        chance *= UNPROVEN_BIKE_CHANCE;
      }
    }
    return scaledTo(
        counts.openings[WAYS.indexOf(way)] / Arrays.stream(counts.openings).sum(), chances);
  }

  /** Returns the chance of each stock after a visit. */
  static double[] anywhere(int capacity) {
    double[] chances = new double[capacity + 1];
    Arrays.setAll(chances, bikes -> (bikes + 0.2) * (capacity - bikes + 0.2));
    return scaledTo(1, chances);
  }

  static double[] scaledTo(double total, double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double factor = total / sum;
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }

  /** Returns, for each stock, the chance of a truck's visit between two steps of the replay. */
  double[] visits(int capacity) {
    double[] chances = new double[capacity + 1];
    Arrays.setAll(
        chances,
        bikes -> {
          int need = need(bikes, capacity);
          return Math.min(0.5, counts.visits[need] / (1 + counts.steps[need]));
        });
    return chances;
  }

  private static int need(int bikes, int capacity) {
    return bikes == 0 || bikes == capacity ? 1 : 0;
  }

  /** What replays have seen, from which the next round's habits follow. */
  static final class Counts {
    private final double[] openings = new double[Opening.values().length];
    private final double[] steps = new double[2];
    private final double[] visits = new double[2];

    /** Credits a contradiction to every possible cause; later rounds tell them apart. */
    void addFirstGuess(boolean contradicted, boolean tracked, int daySteps) {
      double blame = contradicted ? 1 : 0;
      openings[0] += (1 - blame) * 0.2;
      openings[1] += blame;
      openings[2] += tracked ? blame : 0;
      steps[0] += daySteps;
      steps[1] += daySteps;
      visits[0] += blame * 0.3;
      visits[1] += blame * 10;
    }

    void addOpening(Opening way, double chance) {
      openings[WAYS.indexOf(way)] += chance;
    }

    void addStep(int bikes, int capacity, double chance, double chanceOfVisit) {
      steps[need(bikes, capacity)] += chance;
      visits[need(bikes, capacity)] += chanceOfVisit;
    }

    void add(Counts other) {
      Arrays.setAll(openings, i -> openings[i] + other.openings[i]);
      Arrays.setAll(steps, i -> steps[i] + other.steps[i]);
      Arrays.setAll(visits, i -> visits[i] + other.visits[i]);
    }

    boolean showOperator() {
      return openings[1] > 0;
    }

    Habits habits() {
      return new Habits(this);
    }
  }
}
