package org.bikesim.scenarios.internal.inject;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.RandomStream;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.StationDay;

/**
 * Finds the empty minutes of a pool of days. Where pickups contradict the plain replay, empty
 * minutes, demand rates and the operator's habits each depend on the others, and are fitted in
 * turn.
 */
final class Reconstruction {
  private static final int ROUNDS = 8;

  /** A smaller chance of being empty rests on assumptions more than on the records. */
  private static final double LEAST_CHANCE = 0.1;

  private final Scenario scenario;
  private final Evidence evidence;
  private final List<Day> days;
  private final long seed;
  private final int stations;
  private final long[] firstUsed;
  private final long[] lastUsed;

  /** Gives the stock of a station without status history, and adds what it saw to the counts. */
  private interface Replay {
    int[] bikesLeft(int day, StationDay record, Habits.Counts counts);
  }

  private record Pass(List<Availability> days, Habits.Counts counts) {}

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

  List<Availability> run() {
    Pass pass = pass((day, record, counts) -> PlainReplay.bikesLeft(record, counts));
    if (!pass.counts().showOperator()) {
      return pass.days();
    }
    for (int round = 0; round < ROUNDS; round++) {
      Habits habits = pass.counts().habits();
      IntFunction<Rates> rates =
          Method.POOLED.fit(pass.days(), stations, scenario.window().minutes());
      pass =
          pass(
              (day, record, counts) ->
                  new WeightedReplay(record, rates.apply(day), habits)
                      .bikesLeft(counts, threshold(day, record)));
    }
    return pass.days();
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

  private Pass pass(Replay replay) {
    // Each day counts by itself and the sums are taken in order, so threads change nothing.
    List<Habits.Counts> counts = Stream.generate(Habits.Counts::new).limit(days.size()).toList();
    List<Availability> found =
        IntStream.range(0, days.size())
            .parallel()
            .mapToObj(day -> replayDay(day, replay, counts.get(day)))
            .toList();
    Habits.Counts total = new Habits.Counts();
    counts.forEach(total::add);
    return new Pass(found, total);
  }

  private Availability replayDay(int index, Replay replay, Habits.Counts counts) {
    Day day = days.get(index);
    Availability availability = new Availability(day, stations);
    for (StationDay record :
        StationDay.of(scenario.network(), scenario.window(), day, evidence.on(day.date()))) {
      if (record.capacity > 0 && Basis.of(record) == Basis.STATUS) {
        availability.add(record, StatusReplay.bikesLeft(record));
      } else if (mayBeClosed(record, day.date().toEpochDay())) {
        availability.add(record, unknown(record));
      } else {
        availability.add(record, replay.bikesLeft(index, record, counts));
      }
    }
    return availability;
  }

  /** With no bike and no trip, a closed station looks just like an empty one. */
  private boolean mayBeClosed(StationDay record, long date) {
    return record.capacity == 0
        || date < firstUsed[record.station]
        || date > lastUsed[record.station]
        || (!record.used() && record.opening == 0);
  }
}
