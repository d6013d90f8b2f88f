package org.bikesim.scenarios.internal.evidence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;

/** Everything recorded about one station on one day, minute by minute. Not to be changed. */
public final class StationDay {
  public final int station;
  public final int capacity;
  public final List<Status> history = new ArrayList<>();

  /** The day's recorded trips that start here. */
  public final int[] pickups;

  /** Those that end here. */
  public final int[] returns;

  /** The returns, with the rides that are not among the day's trips. They precede the pickups. */
  public final int[] inflow;

  /** The bikes whose ids prove that they were still here at the end of each minute. */
  public final int[] proven;

  /** The pickups of bikes that no ride brought here. */
  public final int[] unprovenPickups;

  /** The scenario's starting stock: a status reading, or else half full. */
  public final int opening;

  private int provenOpening;
  private boolean tracked;

  private StationDay(int station, int capacity, int opening, int minutes) {
    this.station = station;
    this.capacity = capacity;
    this.opening = opening;
    pickups = new int[minutes];
    returns = new int[minutes];
    inflow = new int[minutes];
    proven = new int[minutes];
    unprovenPickups = new int[minutes];
  }

  public static StationDay[] of(Network network, Window window, Day day, DayEvidence evidence) {
    int minutes = window.minutes();
    int[] bikes = day.startingBikes(network);
    int[] docks = day.docks(network);
    StationDay[] all = new StationDay[bikes.length];
    Arrays.setAll(all, s -> new StationDay(s, docks[s], bikes[s], minutes));
    for (Trip trip : day.trips()) {
      if (trip.injected()) {
        continue;
      }
      all[trip.origin()].pickups[trip.startMinute()]++;
      if (trip.rideMinutes() < minutes - trip.startMinute()) {
        all[trip.destination()].returns[trip.startMinute() + trip.rideMinutes()]++;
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
      case UNPROVEN -> {
        proven[flow.minute()] += flow.bikes();
        unprovenPickups[flow.minute()] += Math.max(0, flow.bikes());
      }
      case OPERATOR -> {} // Its time is a guess, which proves nothing.
    }
  }

  private void sumProven() {
    int bikes = provenOpening;
    for (int minute = 0; minute < minutes(); minute++) {
      bikes += proven[minute] + inflow[minute] - pickups[minute];
      proven[minute] = tracked ? Math.max(0, Math.min(capacity, bikes)) : 0;
    }
  }

  /**
   * Returns the same day with free docks in the place of bikes: a return takes one, a pickup brings
   * one, and a full station is out of them. Bike ids prove nothing of docks.
   */
  public StationDay ofDocks() {
    StationDay docks = new StationDay(station, capacity, capacity - opening, minutes());
    for (int minute = 0; minute < minutes(); minute++) {
      docks.pickups[minute] = returns[minute];
      docks.returns[minute] = pickups[minute];
      docks.inflow[minute] = pickups[minute] + returns[minute] - inflow[minute];
    }
    for (Status status : history) {
      Readout read = status.readout();
      Readout swapped =
          new Readout(
              /* bikes= */ read.freeDocksOf(capacity),
              /* freeDocks= */ read.bikes(),
              /* renting= */ read.returning(),
              /* returning= */ read.renting());
      docks.history.add(
          new Status(station, status.from(), status.until(), status.every(), swapped));
    }
    return docks;
  }

  /** Returns the bikes at each reading of a station that was renting, and elsewhere unknown. */
  public int[] readings() {
    return spread(true);
  }

  /** Returns the readings, each carried forward through the minutes that it covers. */
  public int[] lastReadings() {
    return spread(false);
  }

  private int[] spread(boolean onlyWhenRead) {
    int[] bikes = new int[minutes()];
    Arrays.fill(bikes, Readout.UNKNOWN);
    for (Status status : history) {
      int step = onlyWhenRead ? status.every() : 1;
      for (int m = status.from(); status.readout().renting() && m < status.until(); m += step) {
        bikes[m] = status.bikes();
      }
    }
    return bikes;
  }

  public int minutes() {
    return pickups.length;
  }

  /** Returns whether bike ids cover the day. */
  public boolean tracked() {
    return tracked;
  }

  public boolean used() {
    return Arrays.stream(pickups).sum() + Arrays.stream(returns).sum() > 0;
  }
}
