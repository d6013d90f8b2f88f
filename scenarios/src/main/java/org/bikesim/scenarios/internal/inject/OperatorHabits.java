package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * What the operator does that no record shows: how full stations open the day, and how often a
 * truck adds or removes bikes at each level of stock. These are the starting and transition
 * probabilities of {@link WeightedReplay}, fitted by expectation-maximisation.
 */
final class OperatorHabits {
  /** A visit moves each further bike with this chance, and so five on average. */
  static final double ANOTHER_BIKE = 0.8;

  // Levels of stock: empty, nearly so, in between, nearly full, and full.
  private static final double[] FIRST_ADDING = {0.05, 0.02, 0.003, 0.003, 0};
  private static final double[] FIRST_REMOVING = {0, 0.003, 0.003, 0.02, 0.05};
  private static final int LEVELS = FIRST_ADDING.length;
  private static final int NEARLY = 2;

  /** Above zero, so that any records have some explanation. */
  private static final double RAREST_VISIT = 1e-6;

  // Ways to open: empty, in each fifth of the docks, full, or at the scenario's starting stock.
  private static final int FULL = 6;
  private static final int AS_GIVEN = 7;

  private final double[] openings = new double[AS_GIVEN + 1];
  private final double[] steps = new double[LEVELS];
  private final double[] added = new double[LEVELS];
  private final double[] removed = new double[LEVELS];

  /** Returns a first guess, from the share of station-days that the plain replay explains. */
  static OperatorHabits firstGuess(double explained) {
    OperatorHabits guess = new OperatorHabits();
    Arrays.fill(guess.openings, (1 - explained) / AS_GIVEN);
    // Most wrong openings contradict nothing, so a day that fits says little.
    guess.openings[AS_GIVEN] = 0.2 * explained;
    Arrays.fill(guess.steps, 1);
    System.arraycopy(FIRST_ADDING, 0, guess.added, 0, LEVELS);
    System.arraycopy(FIRST_REMOVING, 0, guess.removed, 0, LEVELS);
    return guess;
  }

  /** Returns the chance that the day opens with each stock. */
  double[] opening(StationDay day) {
    double[] chances = openingByChance(day.capacity);
    chances[day.opening] += openings[AS_GIVEN];
    return scaledToOne(chances);
  }

  private double[] openingByChance(int capacity) {
    int[] stocksOfWay = new int[AS_GIVEN];
    for (int bikes = 0; bikes <= capacity; bikes++) {
      stocksOfWay[way(bikes, capacity)]++;
    }
    double[] chances = new double[capacity + 1];
    Arrays.setAll(
        chances,
        bikes -> RAREST_VISIT + openings[way(bikes, capacity)] / stocksOfWay[way(bikes, capacity)]);
    return chances;
  }

  private static int way(int bikes, int capacity) {
    return bikes == 0 ? 0 : bikes == capacity ? FULL : 1 + 5 * bikes / capacity;
  }

  /** Returns the chance that a truck adds bikes to this stock between two steps of the replay. */
  double adding(int bikes, int capacity) {
    return bikes == capacity ? 0 : rate(added, level(bikes, capacity));
  }

  double removing(int bikes, int capacity) {
    return bikes == 0 ? 0 : rate(removed, level(bikes, capacity));
  }

  private double rate(double[] visits, int level) {
    return Math.max(RAREST_VISIT, Math.min(0.49, visits[level] / (RAREST_VISIT + steps[level])));
  }

  private static int level(int bikes, int capacity) {
    if (bikes == 0 || bikes == capacity) {
      return bikes == 0 ? 0 : LEVELS - 1;
    }
    return bikes <= NEARLY ? 1 : bikes >= capacity - NEARLY ? LEVELS - 2 : 2;
  }

  /** Counts a day that opened with each stock by these chances, as judged under other habits. */
  void countOpening(StationDay day, double[] chances, OperatorHabits under) {
    double byChance = under.openingByChance(day.capacity)[day.opening];
    double asGiven = under.openings[AS_GIVEN] / (under.openings[AS_GIVEN] + byChance);
    openings[AS_GIVEN] += asGiven * chances[day.opening];
    for (int bikes = 0; bikes <= day.capacity; bikes++) {
      openings[way(bikes, day.capacity)] +=
          chances[bikes] * (bikes == day.opening ? 1 - asGiven : 1);
    }
  }

  /** Counts steps that ended with this stock, by what followed them. */
  void countSteps(int bikes, int capacity, double unvisited, double adding, double removing) {
    int level = level(bikes, capacity);
    steps[level] += unvisited + adding + removing;
    added[level] += adding;
    removed[level] += removing;
  }

  void add(OperatorHabits other) {
    Arrays.setAll(openings, i -> openings[i] + other.openings[i]);
    Arrays.setAll(steps, i -> steps[i] + other.steps[i]);
    Arrays.setAll(added, i -> added[i] + other.added[i]);
    Arrays.setAll(removed, i -> removed[i] + other.removed[i]);
  }

  static double[] scaledToOne(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    double factor = 1 / sum;
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }
}
