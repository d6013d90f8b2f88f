package org.bikesim.optimizer.internal.night;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The random changes that {@link RuinAndRecreate} tries on a tour. */
final class TourMoves {
  private static final int LONGEST_STRING = 8;
  private static final int MOST_STRINGS = 4;

  /** The chance that an insertion overlooks a position, so that greed does not always repeat. */
  private static final double BLINK = 0.02;

  private static final int NEIGHBOURS = 10;
  private static final int MOST_EXCHANGES_TRIED = 3;

  private final NightProblem problem;
  private final SplittableRandom random;
  private final int[][] nearest;
  private final int[] removed;
  private final int[] positionOf;
  private final boolean[] cut;

  TourMoves(NightProblem problem, SplittableRandom random) {
    this.problem = problem;
    this.random = random;
    int places = problem.places();
    nearest = new int[places][];
    Arrays.setAll(nearest, this::nearestStations);
    removed = new int[places];
    positionOf = new int[places];
    cut = new boolean[2 * places + 2];
  }

  private int[] nearestStations(int from) {
    int places = problem.places();
    return IntStream.range(1, places)
        .mapToLong(to -> ((long) problem.metres[from][to] + problem.metres[to][from]) * places + to)
        .sorted()
        .limit(100)
        .mapToInt(key -> (int) (key % places))
        .toArray();
  }

  /** Returns the mean distance from a station to one close by: the scale of a move's effect. */
  double typicalLeg() {
    return IntStream.range(1, problem.places())
        .mapToDouble(s -> problem.metres[s][nearest[s][Math.min(3, nearest[s].length - 1)]])
        .average()
        .orElse(0);
  }

  /** Removes a few strings of stops near one station, and inserts each station where it is best. */
  void ruinAndRecreate(GiantTour tour, double penalty) {
    int count = ruin(tour);
    tour.measure();
    tour.lookAhead();
    order(count);
    for (int i = 0; i < count; i++) {
      insert(tour, removed[i], penalty);
    }
    splitOverloadedRoutes(tour, penalty);
  }

  private void locate(GiantTour tour) {
    for (int i = 0; i < tour.size; i++) {
      positionOf[tour.places[i]] = i;
    }
  }

  private int ruin(GiantTour tour) {
    locate(tour);
    int strings = 1 + random.nextInt(MOST_STRINGS);
    int[] around = nearest[random.nextInt(problem.places())];
    for (int k = 0; k < around.length && strings > 0; k++) {
      int position = positionOf[around[k]];
      if (!cut[position] && (k == 0 || random.nextBoolean())) {
        int length = 1 + random.nextInt(LONGEST_STRING);
        int first = position - random.nextInt(length);
        Arrays.fill(cut, Math.max(1, first), Math.min(tour.size - 1, first + length), true);
        strings--;
      }
    }
    boolean mergesRoutes = random.nextInt(4) == 0;
    int count = 0;
    int kept = 0;
    for (int i = 0; i < tour.size; i++) {
      int place = tour.places[i];
      if (!cut[i] || (place == 0 && !mergesRoutes)) {
        tour.places[kept++] = place;
      } else if (place != 0) {
        removed[count++] = place;
      }
      cut[i] = false;
    }
    tour.size = kept;
    return count;
  }

  /** Shuffles the removed stations, and sometimes puts the largest or the farthest first. */
  private void order(int count) {
    int rule = random.nextInt(5);
    for (int i = 1; i < count; i++) {
      swap(i, random.nextInt(i + 1));
    }
    for (int i = 1; i < count && rule < 2; i++) {
      for (int j = i; j > 0 && urgency(removed[j], rule) > urgency(removed[j - 1], rule); j--) {
        swap(j, j - 1);
      }
    }
  }

  private int urgency(int station, int rule) {
    return rule == 0 ? Math.abs(problem.surplus[station]) : problem.metres[0][station];
  }

  private void swap(int i, int j) {
    int station = removed[i];
    removed[i] = removed[j];
    removed[j] = station;
  }

  private void insert(GiantTour tour, int station, double penalty) {
    double alone = (double) problem.metres[0][station] + problem.metres[station][0];
    int position = cheapestPosition(tour, station, penalty, alone);
    if (position < 0) {
      tour.addRoute(station);
    } else {
      tour.insert(station, position);
    }
  }

  private void splitOverloadedRoutes(GiantTour tour, double penalty) {
    while (tour.unhandled > 0) {
      int position = cheapestPosition(tour, 0, penalty, 0);
      if (position < 0) {
        return;
      }
      tour.insert(0, position);
    }
  }

  /** Returns where inserting a place adds least, or -1 if that is nowhere below the limit. */
  private int cheapestPosition(GiantTour tour, int place, double penalty, double limit) {
    double least = limit;
    int best = -1;
    double relief = penalty * tour.unhandled;
    long hopeless = (long) Math.ceil(least + relief);
    for (int position = 1; position < tour.size; position++) {
      long detour = tour.detour(place, position);
      if (detour >= hopeless) {
        continue;
      }
      double added = detour + penalty * tour.addedUnhandled(place, position);
      if (added < least && random.nextDouble() >= BLINK) {
        least = added;
        best = position;
        hopeless = (long) Math.ceil(least + relief);
      }
    }
    return best;
  }

  /**
   * Makes a station follow a near one by exchanging two stretches of the tour, of any length.
   * Reinserting stops one by one cannot do that. Returns false if none was tried below the limit.
   */
  boolean exchangeStretches(GiantTour from, GiantTour tour, double penalty, double limit) {
    locate(from);
    int[] places = from.places;
    int one = 1 + random.nextInt(from.size - 1);
    int[] around = nearest[places[one - 1]];
    int two = positionOf[around[random.nextInt(Math.min(NEIGHBOURS, around.length))]];
    // The third cut must follow the other two around the cycle.
    int cuts = from.size - 1;
    int choices = Math.floorMod(one - two, cuts) - 1;
    int offset = random.nextInt(Math.max(1, choices));
    int tries = 0;
    for (int k = 0; k < choices && tries < MOST_EXCHANGES_TRIED; k++) {
      int three = two + 1 + k + offset - (k + offset < choices ? 0 : choices);
      three -= three > cuts ? cuts : 0;
      long added =
          relink(places, one, two) + relink(places, two, three) + relink(places, three, one);
      if (from.metres + added < limit) {
        int first = Math.min(one, Math.min(two, three));
        int last = Math.max(one, Math.max(two, three));
        int middle = one + two + three - first - last;
        tries++;
        tour.copy(from);
        System.arraycopy(places, middle, tour.places, first, last - middle);
        System.arraycopy(places, first, tour.places, first + last - middle, middle - first);
        tour.measure();
        if (tour.cost(penalty) < limit) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the metres added when the stop before one cut leads to the stop after another. */
  private long relink(int[] places, int cutAt, int joinTo) {
    int[] metres = problem.metres[places[cutAt - 1]];
    return (long) metres[places[joinTo]] - metres[places[cutAt]];
  }

  /** Reverses the stretch between a stop and a near one. */
  void reverseStretch(GiantTour tour) {
    locate(tour);
    int one = random.nextInt(tour.size);
    int[] around = nearest[tour.places[one]];
    int two = positionOf[around[random.nextInt(Math.min(NEIGHBOURS, around.length))]];
    int last = Math.min(tour.size - 2, Math.max(one, two));
    for (int first = Math.min(one, two) + 1; first < last; first++, last--) {
      int place = tour.places[first];
      tour.places[first] = tour.places[last];
      tour.places[last] = place;
    }
    tour.measure();
  }
}
