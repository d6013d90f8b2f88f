package org.bikesim.scenarios;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.Days;

/** A city's network and its days, split into those that policies learn from and those they face. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Scenario implements Serializable {
  private static final long serialVersionUID = 1;
  private final String name;
  private final boolean synthetic;
  private final Network network;
  private final Window window;
  private final List<Day> trainingDays;
  private final List<Day> testDays;

  private Scenario(
      String name,
      boolean synthetic,
      Network network,
      Window window,
      List<Day> trainingDays,
      List<Day> testDays) {
    this.name = name;
    this.synthetic = synthetic;
    this.network = network;
    this.window = window;
    this.trainingDays = List.copyOf(trainingDays);
    this.testDays = List.copyOf(testDays);
  }

  /** Returns a scenario, having checked that every day fits the network and the window. */
  public static Scenario of(
      String name, Network network, Window window, List<Day> trainingDays, List<Day> testDays) {
    if (trainingDays.isEmpty() || testDays.isEmpty()) {
      throw new BadInputException(
          "A scenario needs a training day and a test day at least; this has %d and %d."
              .formatted(trainingDays.size(), testDays.size()));
    }
    Set<LocalDate> dates = new HashSet<>();
    for (Day day : Stream.concat(trainingDays.stream(), testDays.stream()).toList()) {
      if (!dates.add(day.date())) {
        throw new BadInputException("Day " + day.date() + " is listed twice.");
      }
      checkTrips(day, network, window);
      checkLaterTrips(day, network, window);
      checkDocks(day, network);
      checkStock(day, network);
      checkMoves(day, day.moves(), network, window);
      day.kinds().ifPresent(kinds -> checkKinds(day, kinds, network, window));
    }
    return new Scenario(name, false, network, window, trainingDays, testDays);
  }

  private static void checkTrips(Day day, Network network, Window window) {
    for (Trip trip : day.trips()) {
      if (Math.max(trip.origin(), trip.destination()) >= network.size()) {
        throw new BadInputException(day.date() + ": " + trip + " names an unknown station.");
      }
      if (trip.startMinute() >= window.minutes()) {
        throw new BadInputException(day.date() + ": " + trip + " starts outside " + window + ".");
      }
    }
  }

  private static void checkLaterTrips(Day day, Network network, Window window) {
    for (Trip trip : day.laterTrips()) {
      int after = trip.startMinute() - window.minutes();
      if (Math.max(trip.origin(), trip.destination()) >= network.size()
          || after < 0
          || after >= Days.LATER_MINUTES) {
        throw new BadInputException(
            "%s: the later %s needs known stations, and a start in the six hours after %s."
                .formatted(day.date(), trip, window));
      }
    }
  }

  private static void checkKinds(Day day, BikeKinds kinds, Network network, Window window) {
    if (kinds.startingEbikes().length != network.size()) {
      throw new BadInputException(
          "%s gives kinds of bike for %d stations, not %d."
              .formatted(day.date(), kinds.startingEbikes().length, network.size()));
    }
    checkMoves(day, kinds.moves(false), network, window);
    checkMoves(day, kinds.moves(true), network, window);
  }

  private static void checkMoves(Day day, List<Move> moves, Network network, Window window) {
    for (Move move : moves) {
      if (move.station() >= network.size()) {
        throw new BadInputException(day.date() + ": " + move + " names an unknown station.");
      }
      if (move.minute() >= window.minutes()) {
        throw new BadInputException(day.date() + ": " + move + " lies outside " + window + ".");
      }
    }
  }

  private static void checkDocks(Day day, Network network) {
    int[] docks = day.docks(network);
    if (docks.length != network.size()) {
      throw new BadInputException(
          "%s gives docks for %d stations, not %d."
              .formatted(day.date(), docks.length, network.size()));
    }
    for (int s = 0; s < docks.length; s++) {
      Station station = network.station(s);
      if (docks[s] < 0 || docks[s] > station.capacity()) {
        throw new BadInputException(
            "%s: station %s has %d docks; give 0 to its capacity, %d."
                .formatted(day.date(), station.id(), docks[s], station.capacity()));
      }
    }
  }

  private static void checkStock(Day day, Network network) {
    int[] docks = day.docks(network);
    int[] bikes = day.startingBikes(network);
    if (bikes.length != network.size()) {
      throw new BadInputException(
          "%s gives starting stock for %d stations, not %d."
              .formatted(day.date(), bikes.length, network.size()));
    }
    for (int s = 0; s < bikes.length; s++) {
      if (bikes[s] < 0 || bikes[s] > docks[s]) {
        throw new BadInputException(
            "%s: station %s starts with %d bikes but has %d docks."
                .formatted(day.date(), network.station(s).id(), bikes[s], docks[s]));
      }
    }
  }

  /** Returns a copy that every result labels as made up. */
  public Scenario asSynthetic() {
    return new Scenario(name, true, network, window, trainingDays, testDays);
  }

  public String name() {
    return name;
  }

  public boolean synthetic() {
    return synthetic;
  }

  public Network network() {
    return network;
  }

  public Window window() {
    return window;
  }

  public List<Day> trainingDays() {
    return trainingDays;
  }

  public List<Day> testDays() {
    return testDays;
  }
}
