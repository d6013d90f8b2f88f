package org.bikesim.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.lang.ref.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bikesim.benchmarks.internal.Heap;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;

/**
 * Measures generated cities of one to ten times Hubway's stations, trips and trucks: one warm
 * thread's processor time to learn and run three mornings, in the fastest of five rounds, and the
 * heap that they hold. Arguments are policies (default: static, drrobust, lookahead).
 */
public final class Growth {
  private static final List<Integer> FACTORS = List.of(1, 2, 5, 10);
  private static final int DAYS_RUN = 3;
  private static final int ROUNDS = 5;

  private record Cost(double seconds, double megabytes) {}

  private Growth() {}

  public static void main(String[] args) {
    System.out.println("policy      size   CPU s   times  heap MB   times");
    for (String name :
        args.length == 0 ? List.of("static", "drrobust", "lookahead") : List.of(args)) {
      PolicyProvider policy = Catalogue.builtIn().policy(name);
      fastest(policy, 1); // Warms up.
      List<Cost> costs = FACTORS.stream().map(factor -> fastest(policy, factor)).toList();
      for (int i = 0; i < costs.size(); i++) {
        Cost cost = costs.get(i);
        System.out.printf(
            Locale.ROOT,
            "%-10s %5d %7.3f %7.1f %8.1f %7.1f%n",
            name,
            FACTORS.get(i),
            cost.seconds(),
            cost.seconds() / costs.get(0).seconds(),
            cost.megabytes(),
            cost.megabytes() / costs.get(0).megabytes());
      }
    }
  }

  private static Cost fastest(PolicyProvider policy, int factor) {
    return Stream.generate(() -> measure(policy, factor))
        .limit(ROUNDS)
        .min(Comparator.comparingDouble(Cost::seconds))
        .orElseThrow();
  }

  private static Cost measure(PolicyProvider policy, int factor) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    long heapBefore = Heap.liveBytes();
    Scenario city = Scenarios.generate(95 * factor, 850 * factor, 60, Window.MORNING, 1);
    Settings settings = Settings.defaults().withFleet(Fleet.defaults().withTrucks(3 * factor, 20));
    long started = threads.getCurrentThreadCpuTime();
    Simulation simulation = Simulation.of(city, policy, settings);
    List<DayResult> days = city.testDays().stream().limit(DAYS_RUN).map(simulation::run).toList();
    double seconds = (threads.getCurrentThreadCpuTime() - started) / 1e9;
    try {
      return new Cost(seconds, (Heap.liveBytes() - heapBefore) / 1e6);
    } finally {
      Reference.reachabilityFence(simulation);
      Reference.reachabilityFence(days);
    }
  }
}
