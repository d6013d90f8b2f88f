package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.RandomStream;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * Finds the empty minutes of a pool of days. Where pickups contradict the plain replay, empty
 * minutes, demand rates and the operator's habits each depend on the others, and are fitted in
 * turn.
 */
final class Reconstruction {
  private static final int ROUNDS = 6;

  /** A smaller chance of being empty rests on assumptions more than on the records. */
  private static final double LEAST_CHANCE = 0.01;

  private final Scenario scenario;
  private final Evidence evidence;
  private final List<Day> days;
  private final long seed;
  private final int stations;
  private final long[] firstUsed;
  private final long[] lastUsed;

  /** Adds a station that has no status history to its day's availability. */
  private interface Replay {
    void add(int day, StationDay record, Availability availability);
  }

  Reconstruction(Scenario scenario, Evidence evidence, List<Day> days, long seed) {
    this.seed = seed;
    this.scenario = scenario;
    this.evidence = evidence;
    this.days = days;
    stations = scenario.network().size();
    firstUsed = new long[stations];
    lastUsed = new long[stations];
    Arrays.fill(firstUsed, Long.MAX_VALUE);
    Arrays.fill(lastUsed, Long.MIN_VALUE);
    for (Day day : days) {
      long date = day.date().toEpochDay();
      for (Trip trip : day.trips()) {
        markUsed(trip.origin(), date);
        markUsed(trip.destination(), date);
      }
    }
  }

  private void markUsed(int station, long date) {
    firstUsed[station] = Math.min(firstUsed[station], date);
    lastUsed[station] = Math.max(lastUsed[station], date);
  }

  List<Availability> run(TripEnd end) {
    if (end == TripEnd.RETURN) {
      // Trips hardly show when a station was full: whoever it turned away docked elsewhere.
      return pass(end, (day, record, found) -> found.add(record, unknown(record)));
    }
    LongAdder replayed = new LongAdder();
    LongAdder contradicted = new LongAdder();
    List<Availability> pool =
        pass(
            end,
            (day, record, found) -> {
              PlainReplay plain = PlainReplay.of(record);
              found.add(record, plain.bikesLeft());
              replayed.increment();
              contradicted.add(plain.contradicted() ? 1 : 0);
            });
    return contradicted.sum() == 0
        ? pool
        : refine(pool, 1 - contradicted.doubleValue() / replayed.doubleValue());
  }

  private List<Availability> refine(List<Availability> plain, double explained) {
    EvidenceWeights trust = new EvidenceWeights(days, evidence, stations);
    List<Availability> pool = plain;
    OperatorHabits fitted = OperatorHabits.firstGuess(explained);
    for (int round = 0; round < ROUNDS; round++) {
      OperatorHabits habits = fitted;
      IntFunction<DemandRates> rates =
          Method.POOLED.fit(pool, stations, scenario.window().minutes());
      // Each day counts by itself and the sums are taken in order, so threads change nothing.
      List<OperatorHabits> counts =
          Stream.generate(OperatorHabits::new).limit(days.size()).toList();
      pool =
          pass(
              TripEnd.PICKUP,
              (day, record, found) -> {
                StepLikelihoods steps = new StepLikelihoods(record, rates.apply(day), trust);
                double[] chances =
                    new WeightedReplay(record, steps, habits).chancesOfEmpty(counts.get(day));
                double threshold = threshold(day, record);
                int[] left = new int[chances.length];
                Arrays.setAll(left, minute -> chances[minute] > threshold ? 0 : 1);
                found.add(record, left, minute -> chances[minute]);
              });
      fitted = new OperatorHabits();
      counts.forEach(fitted::add);
    }
    return pool;
  }

  /**
   * Draws how likely a minute must be to count as empty. One draw serves a station's whole day, so
   * that spells stay whole; a fixed threshold would drop every loss that is less than certain.
   */
  private double threshold(int day, StationDay record) {
    return new RandomStream(seed, "empty", days.get(day).date().toEpochDay(), record.station)
        .between(LEAST_CHANCE, 1 - LEAST_CHANCE);
  }

  private static int[] unknown(StationDay record) {
    int[] left = new int[record.minutes()];
    Arrays.fill(left, StatusReplay.UNKNOWN);
    return left;
  }

  private List<Availability> pass(TripEnd end, Replay replay) {
    return IntStream.range(0, days.size())
        .parallel()
        .mapToObj(day -> replayDay(day, end, replay))
        .toList();
  }

  private Availability replayDay(int index, TripEnd end, Replay replay) {
    Day day = days.get(index);
    Window window = scenario.window();
    Availability availability = new Availability(day, end, stations, window.minutes());
    for (StationDay record :
        StationDay.of(scenario.network(), window, day, evidence.on(day.date()))) {
      if (record.capacity > 0 && Basis.of(record) == Basis.STATUS) {
        StationDay side = end == TripEnd.PICKUP ? record : record.ofDocks();
        availability.add(side, StatusReplay.bikesLeft(side));
      } else if (mayBeClosed(record, day.date().toEpochDay())) {
        availability.add(record, unknown(record));
      } else {
        replay.add(index, record, availability);
      }
    }
    return availability;
  }

  /** With no bike and no trip, a closed station looks just like an empty one. */
  private boolean mayBeClosed(StationDay record, long date) {
    return record.capacity == 0
        || date < firstUsed[record.station]
        || date > lastUsed[record.station]
        || (record.opening == 0 && !record.used());
  }
}
