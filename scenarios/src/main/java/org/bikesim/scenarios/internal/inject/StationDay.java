package org.bikesim.scenarios.internal.inject;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.evidence.DayEvidence;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.evidence.Status;

/** Everything recorded about one station on one day, minute by minute. */
final class StationDay {
  final int station;
  final int capacity;
  final List<Status> history = new ArrayList<>();

  /** The day's trips that start here. */
  final int[] pickups;

  /** Returns less other departures, and the operator's moves. They come before the pickups. */
  final int[] inflow;

  /** The bikes whose ids prove that they were still here at the end of each minute. */
  final int[] proven;

  /** The scenario's starting stock: a status reading, or else half full. */
  final int opening;

  int provenOpening;
  boolean tracked;
  boolean used;

  private StationDay(int station, int capacity, int opening, int minutes) {
    this.station = station;
    this.capacity = capacity;
    this.opening = opening;
    pickups = new int[minutes];
    inflow = new int[minutes];
    proven = new int[minutes];
  }

  static StationDay[] of(Scenario scenario, Day day, DayEvidence evidence) {
    int minutes = scenario.window().minutes();
    int[] bikes = day.startingBikes(scenario.network());
    int[] docks = day.docks(scenario.network());
    StationDay[] all = new StationDay[bikes.length];
    Arrays.setAll(all, s -> new StationDay(s, docks[s], bikes[s], minutes));
    for (Trip trip : day.trips()) {
      all[trip.origin()].pickups[trip.startMinute()]++;
      all[trip.origin()].used = true;
      all[trip.destination()].used = true;
      if (trip.rideMinutes() < minutes - trip.startMinute()) {
        all[trip.destination()].inflow[trip.startMinute() + trip.rideMinutes()]++;
      }
    }
    evidence.status().forEach(status -> all[status.station()].history.add(status));
    evidence.flows().forEach(flow -> all[flow.station()].add(flow));
    Arrays.stream(all).forEach(StationDay::sumProven);
    return all;
  }

  private void add(Flow flow) {
    switch (flow.cause()) {
      case OPENING -> {
        tracked = true;
        provenOpening = flow.bikes();
      }
      case RIDE -> inflow[flow.minute()] += flow.bikes();
      case UNPROVEN -> proven[flow.minute()] += flow.bikes();
      case OPERATOR -> {
        // Its time is a guess, which proves nothing and which a status history betters.
        if (history.isEmpty()) {
          inflow[flow.minute()] += flow.bikes();
          proven[flow.minute()] -= flow.bikes();
        }
      }
    }
  }

  private void sumProven() {
    int bikes = provenOpening;
    for (int minute = 0; minute < minutes(); minute++) {
      bikes += proven[minute] + inflow[minute] - pickups[minute];
      proven[minute] = tracked ? Math.max(0, Math.min(capacity, bikes)) : 0;
    }
  }

  int minutes() {
    return pickups.length;
  }

  Basis basis() {
    return !history.isEmpty() ? Basis.STATUS : tracked ? Basis.BIKE_IDS : Basis.TRIPS;
  }
}
