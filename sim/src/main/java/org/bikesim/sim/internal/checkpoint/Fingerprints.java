package org.bikesim.sim.internal.checkpoint;

import java.util.Arrays;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Sha256;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;

/** SHA-256 digests. What goes into each is part of the checkpoint format. */
public final class Fingerprints {
  private final Sha256 digest = new Sha256();

  private Fingerprints() {}

  /** Covers the network, the day and the training days, but no name and no other test day. */
  public static String input(Scenario scenario, Day day) {
    Fingerprints print = new Fingerprints();
    print.add(scenario.window().opensAt(), scenario.window().minutes());
    print.addNetwork(scenario.network());
    print.addDay(day, scenario.network());
    scenario.trainingDays().forEach(training -> print.addDay(training, scenario.network()));
    return print.digest.hex();
  }

  /** Covers every station's stock in every minute so far, and the customers' figures. */
  public static String state(RunningDay running) {
    Fingerprints print = new Fingerprints();
    DayResult result = running.result();
    print.add(running.minute(), result.customers(), result.lostPickups(), result.lostReturns());
    print.add(result.minutesWaited(), result.minutesWalked(), result.minutesDetoured());
    for (int s = 0; s < running.simulation().scenario().network().size(); s++) {
      for (int bikes : result.stock(s)) {
        print.add(bikes);
      }
    }
    return print.digest.hex();
  }

  private void addNetwork(Network network) {
    add(network.size(), millionths(network.detourFactor()));
    for (int from = 0; from < network.size(); from++) {
      Station station = network.station(from);
      add(millionths(station.lat()), millionths(station.lon()), station.capacity());
      for (int to = 0; network.hasRoadKm() && to < network.size(); to++) {
        add(millionths(network.distanceKm(from, to)));
      }
      for (int to = 0; network.hasRoadMinutes() && to < network.size(); to++) {
        add(millionths(network.driveSeconds(from, to, 1)));
      }
      for (Travel by : Travel.values()) {
        for (int to = 0; network.hasStreets(by) && to < network.size(); to++) {
          add(
              millionths(network.distanceKm(by, from, to)),
              millionths(network.travelMinutes(by, from, to, 1)));
        }
      }
    }
  }

  private void addDay(Day day, Network network) {
    add(day.date().toEpochDay(), day.trips().size());
    for (int bikes : day.startingBikes(network)) {
      add(bikes);
    }
    day.laterTrips()
        .forEach(t -> add(t.startMinute(), t.origin(), t.destination(), t.rideMinutes()));
    if (day.hasDocks()) {
      Arrays.stream(day.docks(network)).forEach(docks -> add(docks));
    }
    for (Trip trip : day.trips()) {
      add(trip.startMinute(), trip.origin(), trip.destination(), trip.rideMinutes());
      add(trip.injected() ? 1 : 0);
    }
  }

  private static long millionths(double value) {
    return Math.round(value * 1e6);
  }

  private void add(long... values) {
    for (long value : values) {
      digest.addLong(value);
    }
  }
}
