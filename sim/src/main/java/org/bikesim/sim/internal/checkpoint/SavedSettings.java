package org.bikesim.sim.internal.checkpoint;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.Truck;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.jspecify.annotations.Nullable;

/** Settings in a checkpoint, with plugins by name. */
public record SavedSettings(
    long seed,
    List<SavedTruck> trucks,
    int stops,
    int tickMinutes,
    double truckKmh,
    double handlingSeconds,
    double stopSeconds,
    double driveVariation,
    String behaviour,
    double kmPrice,
    @Nullable String solver,
    @Nullable Long timeLimitNanos) {
  /** A truck, with its shift as a span such as 06:00-12:00. */
  public record SavedTruck(int capacity, String shift) {
    public SavedTruck {
      Objects.requireNonNull(shift, "shift");
    }
  }

  public SavedSettings {
    trucks = List.copyOf(trucks);
    Objects.requireNonNull(behaviour, "behaviour");
  }

  static SavedSettings of(Settings settings) {
    Fleet fleet = settings.fleet();
    PolicyOptions options = settings.policyOptions();
    return new SavedSettings(
        settings.seed(),
        fleet.trucks().stream()
            .map(t -> new SavedTruck(t.capacity(), t.shift().toString()))
            .toList(),
        fleet.stops(),
        fleet.tickMinutes(),
        fleet.truckKmh(),
        fleet.handlingSeconds(),
        fleet.stopSeconds(),
        settings.driveVariation(),
        settings.population().toString(),
        options.kmPrice(),
        options.solver().map(Solver::name).orElse(null),
        options.timeLimit().map(Duration::toNanos).orElse(null));
  }

  public Settings restore(Catalogue catalogue) {
    PolicyOptions options = PolicyOptions.defaults().withKmPrice(kmPrice);
    if (solver != null) {
      options = options.withSolver(catalogue.solver(solver));
    }
    if (timeLimitNanos != null) {
      options = options.withTimeLimit(Duration.ofNanos(timeLimitNanos));
    }
    Fleet fleet =
        Fleet.defaults()
            .withTrucks(
                trucks.stream().map(t -> new Truck(t.capacity(), Window.parse(t.shift()))).toList())
            .withStops(stops)
            .withTickMinutes(tickMinutes)
            .withTruckKmh(truckKmh)
            .withHandlingSeconds(handlingSeconds)
            .withStopSeconds(stopSeconds);
    return Settings.defaults()
        .withSeed(seed)
        .withFleet(fleet)
        .withPolicyOptions(options)
        .withDriveVariation(driveVariation)
        .withPopulation(catalogue.population(behaviour));
  }
}
