package org.bikesim.optimizer.internal.night;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All routes in one sequence, with the depot between them and at both ends. Loads are a soft
 * constraint: the tour counts the bikes that its trucks could not handle.
 *
 * <p>The loads that leave fewest bikes unhandled before a position form an interval, and so do
 * those that leave fewest after it. Any gap between the two is unhandled too, which prices an
 * insertion in constant time.
 */
final class GiantTour {
  private final NightProblem problem;
  final int[] places;
  int size;
  long metres;
  int unhandled;

  /** Of the loads on leaving each position, looking back. */
  private final Loads before;

  /** Of the loads on reaching each position, looking ahead. */
  private final Loads after;

  private final int[][] byPosition;

  private static final class Loads {
    final int[] least;
    final int[] most;

    Loads(int length) {
      least = new int[length];
      most = new int[length];
    }
  }

  /** Starts with a truck for each station, which is always feasible. */
  GiantTour(NightProblem problem) {
    this.problem = problem;
    int length = 2 * problem.places() + 2;
    places = new int[length];
    before = new Loads(length);
    after = new Loads(length);
    byPosition = new int[][] {places, before.least, before.most, after.least, after.most};
    size = 2 * problem.places() - 1;
    for (int place = 1; place < problem.places(); place++) {
      places[2 * place - 1] = place;
    }
    measure();
  }

  /** Takes over another's sequence and totals. */
  void copy(GiantTour other) {
    System.arraycopy(other.places, 0, places, 0, other.size);
    size = other.size;
    metres = other.metres;
    unhandled = other.unhandled;
  }

  double cost(double penalty) {
    return metres + penalty * unhandled;
  }

  /** Drops empty routes and brings the totals up to date, after any change to the sequence. */
  void measure() {
    int kept = 1;
    metres = 0;
    for (int i = 1; i < size; i++) {
      if (places[i] != 0 || places[kept - 1] != 0) {
        metres += problem.metres[places[kept - 1]][places[i]];
        places[kept++] = places[i];
      }
    }
    size = kept;
    unhandled = sweep(before, 0, 1, false);
  }

  /** Readies a measured tour for insertions. */
  void lookAhead() {
    sweep(after, size - 1, -1, false);
  }

  /**
   * Updates the intervals from a position to one end of the tour, and returns the bikes unhandled
   * on the way. After an insertion it can stop at the first interval that has not changed.
   */
  private int sweep(Loads loads, int from, int direction, boolean inserted) {
    int capacity = problem.capacity;
    int least = inserted ? loads.least[from - direction] : 0;
    int most = inserted ? loads.most[from - direction] : capacity;
    int missed = 0;
    for (int i = from; i >= 0 && i < size; i += direction) {
      if (places[i] == 0) {
        least = 0;
        most = capacity;
      } else {
        int change = direction * problem.surplus[places[i]];
        missed += Math.max(0, Math.max(least + change - capacity, -most - change));
        least = clamp(least + change);
        most = clamp(most + change);
      }
      if (inserted && i != from && loads.least[i] == least && loads.most[i] == most) {
        break;
      }
      loads.least[i] = least;
      loads.most[i] = most;
    }
    return missed;
  }

  private int clamp(int load) {
    return Math.max(0, Math.min(problem.capacity, load));
  }

  /** Returns how many more bikes would be unhandled, were a place inserted before a position. */
  int addedUnhandled(int place, int position) {
    return (place == 0 ? 0 : gap(position, problem.surplus[place])) - gap(position, 0);
  }

  private int gap(int position, int change) {
    int tooMany = before.least[position - 1] + change - after.most[position];
    int tooFew = after.least[position] - before.most[position - 1] - change;
    return Math.max(0, Math.max(tooMany, tooFew));
  }

  long detour(int place, int position) {
    int[] fromPrevious = problem.metres[places[position - 1]];
    int next = places[position];
    return (long) fromPrevious[place] + problem.metres[place][next] - fromPrevious[next];
  }

  void insert(int place, int position) {
    metres += detour(place, position);
    unhandled += addedUnhandled(place, position);
    for (int[] array : byPosition) {
      System.arraycopy(array, position, array, position + 1, size - position);
    }
    places[position] = place;
    size++;
    sweep(before, position, 1, true);
    sweep(after, position, -1, true);
  }

  void addRoute(int station) {
    places[size++] = station;
    places[size++] = 0;
    measure();
    lookAhead();
  }

  /** Returns the routes of a feasible tour, each with the least load that it can start with. */
  List<NightSolution.Round> routes() {
    measure();
    lookAhead();
    List<NightSolution.Round> routes = new ArrayList<>();
    int first = 1;
    for (int i = 1; i < size; i++) {
      if (places[i] == 0) {
        routes.add(
            new NightSolution.Round(
                after.least[first], Arrays.stream(places, first, i).boxed().toList()));
        first = i + 1;
      }
    }
    return routes;
  }
}
