package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * What the operator does that no record shows: how stations open the day, and how often a truck
 * calls at one that is empty or full, and at one that is not.
 */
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

  private static final List<Opening> WAYS = List.of(Opening.values());

  /** How likely each further bike is, above those that ids prove. */
  private static final double UNPROVEN_BIKE_CHANCE = 0.75;

  /** Without this cap the fit drifts to trucks that refill every station the moment it empties. */
  private static final double LIKELIEST_VISIT = 0.05;

  /** Above zero, so that any records have some explanation. */
  private static final double RAREST_VISIT = 1e-6;

  private static final int WORKING = 0;
  private static final int STUCK = 1;

  private final Counts counts;

  private Habits(Counts counts) {
    this.counts = counts;
  }

  /** Returns, for each stock, the chance that the day opens in this way and with that stock. */
  double[] opening(Opening way, StationDay day) {
    double[] chances = anywhere(day.capacity);
    if (way == Opening.AS_GIVEN) {
      Arrays.setAll(chances, bikes -> bikes == day.opening ? 1 : 0);
    } else if (way == Opening.NEAR_PROVEN && day.tracked()) {
      int proven = Math.min(day.capacity, day.provenOpening());
      Arrays.fill(chances, 0, proven, 0);
      double chance = 1;
      for (int bikes = proven; bikes <= day.capacity; bikes++) {
        chances[bikes] *= chance;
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
    for (int bikes = 0; bikes <= capacity; bikes++) {
      int state = state(bikes, capacity);
      double seen = counts.visits[state] / (1 + counts.steps[state]);
      chances[bikes] = Math.max(RAREST_VISIT, Math.min(LIKELIEST_VISIT, seen));
    }
    return chances;
  }

  private static int state(int bikes, int capacity) {
    return bikes == 0 || bikes == capacity ? STUCK : WORKING;
  }

  /** What replays have seen, from which the next round's habits follow. */
  static final class Counts {
    // First guesses. Most wrong openings contradict nothing, so a day that fits says little.
    private static final double FITTING_DAY = 0.2;
    private static final double VISITS_TO_WORKING = 0.3;
    private static final double VISITS_TO_STUCK = 10;

    private final double[] openings = new double[WAYS.size()];
    private final double[] steps = new double[2];
    private final double[] visits = new double[2];

    /** Credits a contradiction to every possible cause; later rounds tell them apart. */
    void addFirstGuess(boolean contradicted, boolean tracked, int daySteps) {
      steps[WORKING] += daySteps;
      steps[STUCK] += daySteps;
      if (contradicted) {
        addOpening(Opening.ANYWHERE, 1);
        addOpening(Opening.NEAR_PROVEN, tracked ? 1 : 0);
        visits[WORKING] += VISITS_TO_WORKING;
        visits[STUCK] += VISITS_TO_STUCK;
      } else {
        addOpening(Opening.AS_GIVEN, FITTING_DAY);
      }
    }

    void addOpening(Opening way, double chance) {
      openings[WAYS.indexOf(way)] += chance;
    }

    void addStep(int bikes, int capacity, double chance, double chanceOfVisit) {
      steps[state(bikes, capacity)] += chance;
      visits[state(bikes, capacity)] += chanceOfVisit;
    }

    void add(Counts other) {
      Arrays.setAll(openings, i -> openings[i] + other.openings[i]);
      Arrays.setAll(steps, i -> steps[i] + other.steps[i]);
      Arrays.setAll(visits, i -> visits[i] + other.visits[i]);
    }

    /** Returns whether any station's records contradict the plain replay. */
    boolean showOperator() {
      return openings[WAYS.indexOf(Opening.ANYWHERE)] > 0;
    }

    Habits habits() {
      return new Habits(this);
    }
  }
}
