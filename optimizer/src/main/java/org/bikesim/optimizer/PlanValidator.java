package org.bikesim.optimizer;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Checks a plan against (6) to (13) of the DrROBUST paper. A free truck's job is bound only by its
 * load: the limits (8), (9) and (12), and that on stops, belong to ticks.
 */
public final class PlanValidator {
  private static final double ROUNDING_SECONDS = 1e-6;

  private final Snapshot snapshot;
  private final List<String> violations = new ArrayList<>();
  private final Map<Integer, Long> pickedUp = new TreeMap<>();
  private final Map<Integer, Long> dropped = new TreeMap<>();

  private PlanValidator(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Returns a sentence for each broken constraint, with its number; none if the plan is legal. */
  public static List<String> violations(Snapshot snapshot, Plan plan) {
    if (plan.routes().size() != snapshot.trucks().size()) {
      return List.of(
          "(10) the plan has %d routes for %d trucks"
              .formatted(plan.routes().size(), snapshot.trucks().size()));
    }
    PlanValidator validator = new PlanValidator(snapshot);
    for (int truck = 0; truck < plan.routes().size(); truck++) {
      validator.checkRoute(truck, plan.routes().get(truck), plan.services(truck));
    }
    if (snapshot.freeTruck().isEmpty()) {
      validator.checkStations();
    }
    return List.copyOf(validator.violations);
  }

  private void checkRoute(int index, List<Stop> route, List<Service> services) {
    TruckState truck = snapshot.trucks().get(index);
    String who = "truck " + truck.id();
    boolean atTick = snapshot.freeTruck().isEmpty();
    if (!atTick && !route.isEmpty() && snapshot.freeTruck().getAsInt() != index) {
      add("(10) %s is given stops, but is not the truck that is free", who);
    }
    if (atTick && route.size() > snapshot.fleet().stops()) {
      add("(10) %s makes %d stops; the limit is %d", who, route.size(), snapshot.fleet().stops());
    }
    long load = truck.load();
    for (Stop stop : route) {
      if (stop.station() < 0 || stop.station() >= snapshot.network().size()) {
        add("(10) %s stops at station index %d, which does not exist", who, stop.station());
        return;
      }
      String where = "at station " + id(stop.station());
      if (stop.pickup() < 0 || stop.drop() < 0) {
        add("(13) %s handles a negative number of bikes %s", who, where);
      }
      long handled = (long) stop.pickup() + stop.drop();
      if (handled > truck.capacity()) {
        add("(7) %s handles %d bikes %s but holds %d", who, handled, where, truck.capacity());
      }
      load += (long) stop.pickup() - stop.drop();
      if (load < 0) {
        add("(6) %s drops %d more bikes %s than it carries", who, -load, where);
      } else if (load > truck.capacity()) {
        add("(13) %s carries %d bikes %s but holds %d", who, load, where, truck.capacity());
      }
      pickedUp.merge(stop.station(), (long) stop.pickup(), Long::sum);
      dropped.merge(stop.station(), (long) stop.drop(), Long::sum);
    }
    double seconds = snapshot.routeSeconds(index, route) + checkServices(index, route, services);
    if (atTick && seconds > truck.availableSeconds() + ROUNDING_SECONDS) {
      add("(12) %s needs %.1f seconds but has %.1f", who, seconds, truck.availableSeconds());
    }
  }

  /** Returns the seconds that they add. */
  private double checkServices(int index, List<Stop> route, List<Service> services) {
    TruckState truck = snapshot.trucks().get(index);
    long load = truck.load();
    long swaps = 0;
    double seconds = 0;
    for (int i = 0; i < services.size(); i++) {
      Stop stop = route.get(i);
      Service service = services.get(i);
      String where = "truck " + truck.id() + " at station " + id(stop.station());
      if (IntStream.of(
                  service.ebikePickups(),
                  service.ebikeDrops(),
                  service.swaps(),
                  service.collections())
              .anyMatch(n -> n < 0)
          || service.ebikePickups() > stop.pickup()
          || service.ebikeDrops() > stop.drop()) {
        add("(13) %s has a negative service, or more e-bikes than bikes", where);
      }
      load += (long) stop.pickup() - stop.drop() + service.collections();
      if (load > truck.capacity()) {
        add(
            "(13) %s carries %d bikes with the broken ones but holds %d",
            where, load, truck.capacity());
      }
      swaps += service.swaps();
      seconds += snapshot.serviceSeconds(stop, service);
    }
    if (swaps > snapshot.cargo(index).batteries()) {
      add(
          "(13) truck %s swaps %d batteries but carries %d",
          truck.id(), swaps, snapshot.cargo(index).batteries());
    }
    return seconds;
  }

  private void checkStations() {
    pickedUp.forEach(
        (station, bikes) -> {
          int stock = snapshot.bikes(station);
          if (bikes > stock) {
            add(
                "(8) %d bikes are picked up at station %s, which has %d",
                bikes, id(station), stock);
          }
        });
    dropped.forEach(
        (station, bikes) -> {
          // A policy that knows nothing of blocked docks may count on them; its bikes are skipped.
          int free = snapshot.network().station(station).capacity() - snapshot.bikes(station);
          if (bikes > free) {
            add(
                "(9) %d bikes are dropped at station %s, with %d docks free",
                bikes, id(station), free);
          }
        });
  }

  private String id(int station) {
    return snapshot.network().station(station).id();
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the API.
  private void add(String format, Object... values) {
    violations.add(String.format(Locale.ROOT, format, values));
  }
}
