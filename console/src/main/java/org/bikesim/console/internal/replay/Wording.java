package org.bikesim.console.internal.replay;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.StationState;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Station;

/** The words that the map and the panels share. */
public final class Wording {
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("EEE yyyy-MM-dd", Locale.ENGLISH);

  private Wording() {}

  public static String count(long number, String noun) {
    return whole(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  public static String decimal(double number, int places) {
    String text = String.format(Locale.ROOT, "%,." + places + "f", number);
    return text.matches("-[0.]+") ? text.substring(1) : text;
  }

  public static String distance(double km) {
    return km < 1 ? Math.round(km * 1000) + " m" : decimal(km, 1).replaceFirst("\\.0$", "") + " km";
  }

  public static String date(Day day) {
    return DATE.format(day.date());
  }

  public static String city(Scenario scenario) {
    boolean saysSo = scenario.name().toLowerCase(Locale.ROOT).contains("synthetic");
    return scenario.name() + (scenario.synthetic() && !saysSo ? " (synthetic)" : "");
  }

  /** Returns the policy and the size of its fleet. */
  public static String policy(Setup setup) {
    return setup.policy().name() + ", " + count(setup.settings().fleet().trucks().size(), "truck");
  }

  public static String name(Subject subject, Network network) {
    return switch (subject.kind()) {
      case STATION -> {
        Station station = network.station(subject.index());
        yield station.name().isBlank() ? "Station " + station.id() : station.name();
      }
      case CUSTOMER -> "Customer " + (subject.index() + 1);
      case TRUCK -> "Truck " + (subject.index() + 1);
    };
  }

  /** On arrival, a stop with no bikes is one whose bikes are yet to be settled. */
  public static String work(Stop stop, Fleet fleet) {
    return fleet.dispatch() == Dispatch.ARRIVAL && stop.pickup() + stop.drop() == 0
        ? "settle there"
        : work(stop);
  }

  /** Says what else stands in a station's docks; empty if nothing does. */
  public static String blocking(StationState detail) {
    return Stream.of(
            Map.entry("flat e-bike", detail.locked()),
            Map.entry("broken bike", detail.broken()),
            Map.entry("reservation", detail.reserved()))
        .filter(part -> part.getValue() > 0)
        .map(part -> count(part.getValue(), part.getKey()))
        .collect(Collectors.joining(", "));
  }

  public static String work(Stop stop) {
    if (stop.pickup() > 0) {
      return "take " + stop.pickup() + (stop.drop() > 0 ? ", leave " + stop.drop() : "");
    }
    return stop.drop() > 0 ? "leave " + stop.drop() : "no bikes";
  }

  public static String fault(Throwable fault) {
    if (fault instanceof OutOfMemoryError) {
      return "Java ran out of memory. Allow more, as in JAVA_OPTS=-Xmx8g.";
    }
    return fault instanceof BadInputException
        ? String.valueOf(fault.getMessage())
        : "Internal fault, please report it: " + fault;
  }
}
