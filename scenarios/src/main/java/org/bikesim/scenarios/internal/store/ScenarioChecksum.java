package org.bikesim.scenarios.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.Sha256;

/**
 * SHA-256 over what a simulation reads. Stored manifests and checkpoints hold these sums, so the
 * order and encoding here must never change.
 */
public final class ScenarioChecksum {
  private final Sha256 digest = new Sha256();

  private ScenarioChecksum() {}

  public static String of(Scenario scenario) {
    ScenarioChecksum sum = new ScenarioChecksum();
    sum.whole(scenario.window().opensAt()).whole(scenario.window().minutes());
    sum.network(scenario.network());
    sum.days(scenario.trainingDays(), scenario.network());
    sum.days(scenario.testDays(), scenario.network());
    // Last, and only where given, so that a scenario without them keeps its sum.
    for (Day day : Days.of(scenario)) {
      if (day.hasDocks()) {
        sum.text(day.date().toString());
        Arrays.stream(day.docks(scenario.network())).forEach(sum::whole);
      }
      if (day.hasLaterTrips()) {
        sum.text(day.date() + " later").whole(day.laterTrips().size()).trips(day.laterTrips());
      }
      // The generator's kinds follow from its trips, whose sums are older than they are.
      if (!scenario.synthetic()) {
        day.kinds().ifPresent(kinds -> sum.kinds(day, kinds));
      }
    }
    return sum.digest.hex();
  }

  private void kinds(Day day, BikeKinds kinds) {
    text(day.date() + " kinds").whole(kinds.electricTrips());
    IntStream.range(0, day.trips().size()).filter(kinds::isElectric).forEach(this::whole);
    Arrays.stream(kinds.startingEbikes()).forEach(this::whole);
    Arrays.stream(kinds.startingBroken()).forEach(this::whole);
  }

  private void network(Network network) {
    whole(network.size()).decimal(network.detourFactor());
    whole(network.hasRoadKm() ? 1 : 0).whole(network.hasRoadMinutes() ? 1 : 0);
    for (int from = 0; from < network.size(); from++) {
      Station station = network.station(from);
      text(station.id()).text(station.name());
      decimal(station.lat()).decimal(station.lon()).whole(station.capacity());
      for (int to = 0; network.hasRoadKm() && to < network.size(); to++) {
        decimal(network.distanceKm(from, to));
      }
      for (int to = 0; network.hasRoadMinutes() && to < network.size(); to++) {
        decimal(network.driveSeconds(from, to, 1));
      }
      for (Travel by : Travel.values()) {
        for (int to = 0; network.hasStreets(by) && to < network.size(); to++) {
          decimal(network.distanceKm(by, from, to));
          decimal(network.travelMinutes(by, from, to, 1));
        }
      }
    }
  }

  private void days(List<Day> days, Network network) {
    whole(days.size());
    for (Day day : days) {
      text(day.date().toString()).whole(day.trips().size());
      for (int bikes : day.startingBikes(network)) {
        whole(bikes);
      }
      trips(day.trips());
    }
  }

  private void trips(List<Trip> trips) {
    for (Trip trip : trips) {
      whole(trip.startMinute()).whole(trip.origin()).whole(trip.destination());
      whole(trip.injected() ? -trip.rideMinutes() : trip.rideMinutes());
    }
  }

  private ScenarioChecksum whole(int value) {
    digest.addInt(value);
    return this;
  }

  private ScenarioChecksum decimal(double value) {
    // Adding zero turns -0.0, which is stored as 0, into 0.0.
    digest.addLong(Double.doubleToLongBits(value + 0.0));
    return this;
  }

  private ScenarioChecksum text(String value) {
    byte[] bytes = value.getBytes(UTF_8);
    digest.addInt(bytes.length).addBytes(bytes);
    return this;
  }
}
