package org.bikesim.benchmarks;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bikesim.benchmarks.internal.Heap;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * The time that a copy of the model takes, and the heap that days in a row need. The argument names
 * the scenario to copy; without one it is the built-in city.
 */
public final class WorldCosts {
  private static final int COPIES = 2000;
  private static final List<Integer> DAYS_MEASURED = List.of(30, 120, 365);

  private WorldCosts() {}

  public static void main(String[] args) {
    copies(args.length > 0 ? Scenarios.load(Path.of(args[0])) : Scenarios.builtIn());
    for (String policy : List.of("static", "online")) {
      year(policy);
    }
  }

  /** Copies the busiest test day at each of its decisions, and reports the slowest. */
  private static void copies(Scenario city) {
    Day busiest =
        Collections.max(city.testDays(), Comparator.comparingInt(day -> day.trips().size()));
    BikeSim model =
        new BikeSim(
            Simulation.of(city, Catalogue.builtIn().policy("drrobust"), Settings.defaults()),
            busiest);
    model.start();
    millisPerCopy(model);
    double slowest = 0;
    while (model.advanceToDecision().isPresent()) {
      slowest = Math.max(slowest, millisPerCopy(model));
    }
    System.out.printf(
        Locale.ROOT, "A copy of %s takes at most %.3f ms (target 1)%n", city.name(), slowest);
  }

  private static double millisPerCopy(BikeSim model) {
    long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    BikeSim latest = model;
    for (int copy = 0; copy < COPIES; copy++) {
      latest = latest.copy();
    }
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started) / 1e6 / COPIES;
  }

  /** Repeats one generated day on every date, so that the days measured differ only in age. */
  private static void year(String policy) {
    Scenario pattern = Scenarios.generate(30, 800, 6, Window.parse("03:00-03:00"), 1);
    List<Trip> trips = pattern.testDays().get(0).trips();
    List<Day> days =
        IntStream.range(0, Collections.max(DAYS_MEASURED))
            .mapToObj(day -> Day.of(LocalDate.of(2025, 1, 1).plusDays(day), trips))
            .toList();
    Scenario city =
        Scenario.of("year", pattern.network(), pattern.window(), pattern.trainingDays(), days);
    Settings settings =
        Settings.defaults().withCarryOver(true).withFleet(Fleet.defaults().withTrucks(1, 20));
    Simulation simulation = Simulation.of(city, Catalogue.builtIn().policy(policy), settings);
    simulation.run(days.get(1));
    long before = Heap.liveBytes();
    RunningDay today = simulation.start(days.get(0), event -> {});
    for (int done = 1; done <= days.size(); done++) {
      today.finish();
      if (DAYS_MEASURED.contains(done)) {
        System.out.printf(
            Locale.ROOT,
            "%s after %d days in a row: %,d kB beside the scenario%n",
            policy,
            done,
            (Heap.liveBytes() - before) / 1000);
      }
      today = today.next().orElse(today);
    }
  }
}
