package org.bikesim.scenarios.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;

/**
 * SHA-256 over what a simulation reads. Stored manifests and checkpoints hold these sums, so the
 * order and encoding here must never change.
 */
public final class Checksum {
  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

  private Checksum() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  public static String of(Scenario scenario) {
    Checksum sum = new Checksum();
    sum.whole(scenario.window().opensAt()).whole(scenario.window().minutes());
    sum.network(scenario.network());
    sum.days(scenario.trainingDays(), scenario.network());
    sum.days(scenario.testDays(), scenario.network());
    sum.drain();
    return HexFormat.of().formatHex(sum.digest.digest());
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
    }
  }

  private void days(List<Day> days, Network network) {
    whole(days.size());
    for (Day day : days) {
      text(day.date().toString()).whole(day.trips().size());
      for (int bikes : day.startingBikes(network)) {
        whole(bikes);
      }
      for (Trip trip : day.trips()) {
        whole(trip.startMinute()).whole(trip.origin()).whole(trip.destination());
        whole(trip.injected() ? -trip.rideMinutes() : trip.rideMinutes());
      }
    }
  }

  private Checksum whole(int value) {
    if (!buffer.hasRemaining()) {
      drain();
    }
    buffer.putInt(value);
    return this;
  }

  private Checksum decimal(double value) {
    // Adding zero turns -0.0, which is stored as 0, into 0.0.
    long bits = Double.doubleToLongBits(value + 0.0);
    return whole((int) (bits >> 32)).whole((int) bits);
  }

  private Checksum text(String value) {
    byte[] bytes = value.getBytes(UTF_8);
    whole(bytes.length).drain();
    digest.update(bytes);
    return this;
  }

  private void drain() {
    digest.update(buffer.flip());
    buffer.clear();
  }
}
