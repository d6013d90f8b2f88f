package org.bikesim.experiments.internal.options;

import static org.bikesim.experiments.internal.options.Flags.naming;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Truck;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The trucks and their limits. */
public final class FleetOptions {
  private static final Fleet DEFAULTS = Fleet.defaults();

  @Option(
      names = "--trucks",
      paramLabel = "N",
      order = 100,
      description = "The number of trucks (default: 3, or one for each size or shift listed).")
  private @Nullable Integer trucks;

  @Option(
      names = "--truck-capacity",
      paramLabel = "BIKES",
      order = 101,
      description = "Bikes a truck holds (default: 20). A list such as 20,20,8 mixes sizes.")
  private String capacities = String.valueOf(DEFAULTS.trucks().get(0).capacity());

  @Option(
      names = "--shifts",
      paramLabel = "SPAN",
      order = 102,
      description = "When trucks work: one span, or one each, as in 06:00-10:00,08:00-12:00.")
  private String shifts = "00:00-24:00";

  @Option(
      names = "--stops",
      paramLabel = "R",
      order = 103,
      description = "The most stops a truck makes in a tick (default: 3).")
  private int stops = DEFAULTS.stops();

  @Option(
      names = "--tick",
      paramLabel = "MINUTES",
      order = 104,
      description = "Time between decisions (default: 30).")
  private int tickMinutes = DEFAULTS.tickMinutes();

  @Option(
      names = "--truck-kmh",
      paramLabel = "KMH",
      order = 105,
      description = "Driving speed (default: 20).")
  private double truckKmh = DEFAULTS.truckKmh();

  @Option(
      names = "--handling-seconds",
      paramLabel = "S",
      order = 106,
      description = "Time to load or unload one bike (default: 30).")
  private double handlingSeconds = DEFAULTS.handlingSeconds();

  @Option(
      names = "--stop-seconds",
      paramLabel = "S",
      order = 107,
      description = "Fixed time at each stop, such as for parking (default: 0).")
  private double stopSeconds = DEFAULTS.stopSeconds();

  public Fleet fleet() {
    Fleet sized = DEFAULTS.withTrucks(trucks());
    Fleet routed = naming("--stops", () -> sized.withStops(stops));
    Fleet ticked = naming("--tick", () -> routed.withTickMinutes(tickMinutes));
    Fleet driven = naming("--truck-kmh", () -> ticked.withTruckKmh(truckKmh));
    Fleet handled = naming("--handling-seconds", () -> driven.withHandlingSeconds(handlingSeconds));
    return naming("--stop-seconds", () -> handled.withStopSeconds(stopSeconds));
  }

  private List<Truck> trucks() {
    List<Truck> sizes =
        naming(
            "--truck-capacity", () -> items(capacities).stream().map(FleetOptions::truck).toList());
    List<Window> spans =
        naming("--shifts", () -> items(shifts).stream().map(Window::parse).toList());
    int listed = Math.max(sizes.size(), spans.size());
    int count = trucks != null ? trucks : listed > 1 ? listed : DEFAULTS.trucks().size();
    naming("--trucks", () -> DEFAULTS.withTrucks(count, 1));
    checkLength("--truck-capacity", sizes.size(), count);
    checkLength("--shifts", spans.size(), count);
    List<Truck> fleet = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      fleet.add(new Truck(sizes.get(i % sizes.size()).capacity(), spans.get(i % spans.size())));
    }
    return fleet;
  }

  private static List<String> items(String list) {
    return List.of(list.split(",", -1));
  }

  private static Truck truck(String capacity) {
    try {
      return new Truck(Integer.parseInt(capacity.strip()));
    } catch (NumberFormatException e) {
      throw new BadInputException("\"" + capacity + "\" is not a whole number of bikes.", e);
    }
  }

  private static void checkLength(String flag, int listed, int trucks) {
    if (listed != 1 && listed != trucks) {
      throw new BadInputException(
          "%s lists %d values for %d trucks. Give one for all, or one for each."
              .formatted(flag, listed, trucks));
    }
  }
}
