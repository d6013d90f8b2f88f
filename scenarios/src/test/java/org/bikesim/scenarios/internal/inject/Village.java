package org.bikesim.scenarios.internal.inject;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.evidence.EvidenceBuilder;
import org.bikesim.scenarios.internal.evidence.Readout;
import org.jspecify.annotations.Nullable;

/** An operator's records of three stations from 06:00 to 08:00. Every third day trains. */
final class Village {
  static final int HOME = 0;
  static final int WORK = 1;
  static final int PARK = 2;
  static final int MINUTES = 120;
  static final int RIDE_MINUTES = 7;

  private static final LocalDate FIRST = LocalDate.of(2024, 4, 1);

  private final Network network;
  private final List<List<Trip>> trips;
  private final List<Consumer<EvidenceBuilder>> records = new ArrayList<>();

  Village(int days, int docksAtHome) {
    network =
        Network.of(
            List.of(
                new Station("home", "Home", 45, -30, docksAtHome),
                new Station("work", "Work", 45.01, -30, 400),
                new Station("park", "Park", 45, -30.01, 400)));
    trips = IntStream.range(0, days).<List<Trip>>mapToObj(day -> new ArrayList<>()).toList();
  }

  Village rides(int day, int origin, int destination, int... minutes) {
    IntStream.of(minutes).forEach(minute -> ride(null, day, origin, destination, minute));
    return this;
  }

  /** Adds a ride; one outside the window is evidence only. */
  Village ride(@Nullable String bike, int day, int origin, int destination, int minute) {
    if (minute >= 0 && minute < MINUTES) {
      trips.get(day).add(new Trip(minute, origin, destination, RIDE_MINUTES));
    }
    records.add(
        log ->
            log.ride(
                bike, origin, time(day, minute), destination, time(day, minute + RIDE_MINUTES)));
    return this;
  }

  /** Adds a reading of the home station in each of these minutes. */
  Village status(int day, int from, int until, int bikes) {
    for (int minute = from; minute < until; minute++) {
      reading(day, minute, bikes);
    }
    return this;
  }

  Village reading(int day, int minute, int bikes) {
    records.add(log -> log.status(HOME, time(day, minute), Readout.of(bikes)));
    return this;
  }

  private static LocalDateTime time(int day, int minute) {
    return FIRST.plusDays(day).atTime(6, 0).plusMinutes(minute);
  }

  Scenario scenario() {
    List<Day> training = new ArrayList<>();
    List<Day> test = new ArrayList<>();
    for (int day = 0; day < trips.size(); day++) {
      (day % 3 == 0 ? training : test).add(Day.of(FIRST.plusDays(day), trips.get(day)));
    }
    return Scenario.of("Village", network, new Window(6 * 60, MINUTES), training, test);
  }

  Evidence evidence() {
    EvidenceBuilder log = new EvidenceBuilder(scenario());
    records.forEach(record -> record.accept(log));
    return log.build();
  }

  Injection inject(Method method) {
    return Injection.of(scenario(), evidence(), method, 1);
  }

  /** Returns the minutes in which the home station is found to have been empty. */
  BitSet empty(int day) {
    Scenario scenario = scenario();
    return Availability.of(scenario, evidence(), Days.of(scenario), 1).get(day).emptyMinutes(HOME);
  }

  static BitSet minutes(int from, int until) {
    BitSet minutes = new BitSet();
    minutes.set(from, until);
    return minutes;
  }
}
