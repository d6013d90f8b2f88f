package org.bikesim.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * Trips simulated in a second of one warm core, without trucks, from Hubway's size to New York's.
 * Arguments name scenario folders to measure as well.
 */
public final class EngineSpeed {
  private static final double TARGET_TRIPS_PER_SECOND = 500_000;
  private static final int WARM_UP_TRIPS = 3_000_000;
  private static final int TRIPS_PER_ROUND = 1_000_000;
  private static final int ROUNDS = 5;
  private static final String MIX = "impatient=1,wait=1,walk=1,app+dock-wait=1";
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Round(double tripsPerSecond, double bytesPerTrip) {}

  private EngineSpeed() {}

  public static void main(String[] args) {
    System.out.printf(
        "%-22s %9s %10s %10s %8s %8s%n",
        "city", "stations", "trips/day", "trips/s", "ms/day", "B/trip");
    Scenario large = Scenarios.generate(2000, 150_000, 3, Window.parse("00:00-24:00"), 1);
    double slowest = measure("built-in", Scenarios.builtIn(), "impatient");
    for (int times : List.of(3, 10)) {
      Scenario city = Scenarios.generate(95 * times, 850 * times, 12, Window.MORNING, 1);
      slowest = Math.min(slowest, measure(times + " times that", city, "impatient"));
    }
    slowest = Math.min(slowest, measure("large, whole day", large, "impatient"));
    for (String folder : args) {
      Scenario city = Scenarios.load(Path.of(folder));
      slowest = Math.min(slowest, measure(city.name(), city, "impatient"));
    }
    measure("large, mixed behaviour", large, MIX);
    System.out.printf(
        Locale.ROOT,
        "Target, %,.0f trips a second with impatient customers: %s%n",
        TARGET_TRIPS_PER_SECOND,
        slowest >= TARGET_TRIPS_PER_SECOND ? "met" : "MISSED");
  }

  private static double measure(String name, Scenario city, String behaviour) {
    Catalogue catalogue = Catalogue.builtIn();
    Settings settings =
        Settings.defaults()
            .withFleet(Fleet.defaults().withTrucks(List.of()))
            .withPopulation(catalogue.population(behaviour));
    Simulation simulation = Simulation.of(city, catalogue.policy("static"), settings);
    run(simulation, WARM_UP_TRIPS);
    Round median =
        Stream.generate(() -> run(simulation, TRIPS_PER_ROUND))
            .limit(ROUNDS)
            .sorted(Comparator.comparingDouble(Round::tripsPerSecond))
            .toList()
            .get(ROUNDS / 2);
    double tripsPerDay =
        city.testDays().stream().mapToInt(day -> day.trips().size()).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%-22s %,9d %,10.0f %,10.0f %8.2f %8.0f%n",
        name,
        city.network().size(),
        tripsPerDay,
        median.tripsPerSecond(),
        1000 * tripsPerDay / median.tripsPerSecond(),
        median.bytesPerTrip());
    return median.tripsPerSecond();
  }

  /** Runs whole days, set-up and figures included, by this thread's processor time. */
  private static Round run(Simulation simulation, int leastTrips) {
    List<Day> days = simulation.scenario().testDays();
    long nanos = THREAD.getCurrentThreadCpuTime();
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    double trips = 0;
    for (int day = 0; trips < leastTrips; day++) {
      trips += simulation.run(days.get(day % days.size())).customers();
    }
    return new Round(
        1e9 * trips / (THREAD.getCurrentThreadCpuTime() - nanos),
        (THREAD.getCurrentThreadAllocatedBytes() - bytes) / trips);
  }
}
