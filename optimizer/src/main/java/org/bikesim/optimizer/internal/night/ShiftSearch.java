package org.bikesim.optimizer.internal.night;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * One truck's stops: those worth most within its shift, and of equals the quickest. A greedy route
 * is improved by late-acceptance hill climbing.
 */
final class ShiftSearch {
  /** Time only breaks ties: a whole shift counts for this share of the first route's worth. */
  private static final double WORTH_OF_A_SHIFT = 1e-6;

  private static final int TRIES_A_MEMORY = 400;
  private static final int LONGEST_STRING = 3;
  private static final int LARGEST_SAMPLE = 64;

  /** Most reorderings that drive further are hopeless; one in so many is loaded all the same. */
  private static final int LONGER_ORDERS_A_TRY = 30;

  private final NightShift shift;
  private final float[][] driveSeconds;
  private final int depot;
  private final Imbalance imbalance;
  private final SplittableRandom random;
  private final int[] wanting;

  /** {@code driveSeconds} has the depot as its last place. */
  ShiftSearch(NightShift shift, float[][] driveSeconds, Imbalance imbalance, long seed) {
    this.shift = shift;
    this.driveSeconds = driveSeconds;
    this.imbalance = imbalance;
    depot = imbalance.stations();
    random = new SplittableRandom(seed);
    wanting = IntStream.range(0, depot).filter(s -> imbalance.left(s) > 0).toArray();
  }

  TruckLoading best(int tries) {
    TruckLoading current = load(greedyRoute());
    TruckLoading best = current;
    double secondWorth = WORTH_OF_A_SHIFT * Math.max(1e-3, current.worth()) / shift.seconds();
    double score = score(current, secondWorth);
    double bestScore = score;
    double[] memory = new double[1 + tries / TRIES_A_MEMORY];
    Arrays.fill(memory, score);
    int loaded = 0;
    for (int i = 0; i < tries; i++) {
      int[] route = neighbour(current.stations());
      if (route.length < 2
          || Arrays.equals(route, current.stations())
          || fixedSeconds(route) > shift.seconds()) {
        continue;
      }
      TruckLoading trial = load(route);
      double trialScore = score(trial, secondWorth);
      int slot = loaded++ % memory.length;
      if (trialScore >= Math.min(score, memory[slot])) {
        current = trial;
        score = trialScore;
      }
      memory[slot] = score;
      if (score > bestScore) {
        best = current;
        bestScore = score;
      }
    }
    return best;
  }

  private double score(TruckLoading loading, double secondWorth) {
    double handling = 2 * loading.moved() * shift.fleet().handlingSeconds();
    return loading.worth() - secondWorth * (fixedSeconds(loading.stations()) + handling);
  }

  private double fixedSeconds(int[] route) {
    double seconds = route.length * shift.fleet().stopSeconds();
    int at = depot;
    for (int station : route) {
      seconds += driveSeconds[at][station];
      at = station;
    }
    return seconds + driveSeconds[at][depot];
  }

  private TruckLoading load(int[] route) {
    double spare = shift.seconds() - fixedSeconds(route);
    double bikes = spare / Math.max(1e-9, 2 * shift.fleet().handlingSeconds());
    TruckLoading loading = TruckLoading.best(route, imbalance, shift.capacity(), (int) bikes);
    // A road matrix may know a shorter way through an idle stop than past it.
    boolean slower = fixedSeconds(loading.stations()) > fixedSeconds(route);
    return slower && loading.moved() > 0 ? load(loading.stations()) : loading;
  }

  /** Goes each time to the station that gives most worth for its time. */
  private int[] greedyRoute() {
    List<int[]> stops = new ArrayList<>();
    double handling = shift.fleet().handlingSeconds();
    double spare = shift.seconds();
    int toPickUp = imbalance.movable();
    int load = 0;
    for (int at = depot; ; ) {
      int[] next = {-1, 0};
      double bestRate = -1;
      for (int station : wanting) {
        boolean gives = imbalance.gives(station);
        double reach = driveSeconds[at][station] + shift.fleet().stopSeconds();
        int bikes =
            Math.min(
                imbalance.left(station),
                gives ? Math.min(toPickUp, shift.capacity() - load) : load);
        // A pickup books the time to drop its bikes as well.
        double needed = reach + driveSeconds[station][depot] + (gives ? 2 * bikes * handling : 0);
        if (bikes > 0 && needed <= spare) {
          double rate = imbalance.worth(station, bikes) / (1 + reach + bikes * handling);
          if (rate > bestRate) {
            bestRate = rate;
            next = new int[] {station, bikes};
          }
        }
      }
      if (next[0] < 0) {
        break;
      }
      int pickedUp = imbalance.gives(next[0]) ? next[1] : 0;
      spare -= driveSeconds[at][next[0]] + shift.fleet().stopSeconds() + 2 * pickedUp * handling;
      load += 2 * pickedUp - next[1];
      toPickUp -= pickedUp;
      at = next[0];
      imbalance.handle(at, next[1]);
      stops.add(next);
    }
    stops.forEach(stop -> imbalance.handle(stop[0], -stop[1]));
    return stops.stream().mapToInt(stop -> stop[0]).toArray();
  }

  /** Returns a changed route, or an empty one where the change is not worth loading. */
  private int[] neighbour(int[] route) {
    int kind = random.nextInt(route.length < 2 ? 2 : 16);
    if (kind < 2) {
      int removed = random.nextInt(Math.min(LONGEST_STRING, route.length) + 1);
      int position = random.nextInt(route.length - removed + 1);
      int[] changed = splice(route, position, removed);
      for (int added = random.nextInt(3); added > 0; added--) {
        int near = position == 0 ? depot : changed[position - 1];
        changed = splice(changed, position, 0, stationNear(near));
        position = random.nextBoolean() ? position + 1 : random.nextInt(changed.length + 1);
      }
      return changed;
    }
    int first = random.nextInt(route.length);
    int[] changed;
    if (kind < 6) {
      changed = route.clone();
      for (int i = first, j = random.nextInt(first, route.length); i < j; i++, j--) {
        changed[i] = route[j];
        changed[j] = route[i];
      }
    } else {
      int length =
          1 + random.nextInt(Math.min(kind < 12 ? LONGEST_STRING : depot, route.length - first));
      int[] rest = splice(route, first, length);
      int[] string = Arrays.copyOfRange(route, first, first + length);
      changed = splice(rest, random.nextInt(rest.length + 1), 0, string);
    }
    return fixedSeconds(changed) < fixedSeconds(route) || random.nextInt(LONGER_ORDERS_A_TRY) == 0
        ? changed
        : new int[0];
  }

  /** Returns the nearest of a random sample, so mostly a station close by. */
  private int stationNear(int place) {
    int nearest = wanting[random.nextInt(wanting.length)];
    for (int i = random.nextInt(Math.min(LARGEST_SAMPLE, 1 + wanting.length / 3)); i > 0; i--) {
      int station = wanting[random.nextInt(wanting.length)];
      if (station != place && driveSeconds[place][station] < driveSeconds[place][nearest]) {
        nearest = station;
      }
    }
    return nearest;
  }

  private static int[] splice(int[] route, int position, int removed, int... added) {
    int[] changed = Arrays.copyOf(route, route.length - removed + added.length);
    System.arraycopy(added, 0, changed, position, added.length);
    int rest = route.length - position - removed;
    System.arraycopy(route, position + removed, changed, position + added.length, rest);
    return changed;
  }
}
