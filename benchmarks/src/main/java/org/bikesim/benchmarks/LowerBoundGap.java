package org.bikesim.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.bound.LowerBound;
import org.bikesim.sim.internal.settings.SettingTable;

/**
 * The lower bound beside lookahead's losses, on every fourth test day. An argument names a scenario
 * folder; the default is the built-in city.
 */
public final class LowerBoundGap {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private LowerBoundGap() {}

  public static void main(String[] args) {
    Scenario scenario = args.length > 0 ? Scenarios.load(Path.of(args[0])) : Scenarios.builtIn();
    System.out.println("Trucks Crew   Dispatch   Bound lookahead CPU s a bound");
    print(scenario, "0", "paper", "tick");
    print(scenario, "1", "paper", "tick");
    print(scenario, "1", "street", "tick");
    print(scenario, "1", "street", "arrival");
    print(scenario, "3", "paper", "tick");
  }

  private static void print(Scenario scenario, String trucks, String crew, String dispatch) {
    Settings settings =
        SettingTable.read(
            Map.of("trucks", trucks, "crew", crew, "dispatch", dispatch), 1, Catalogue.builtIn());
    List<Day> days =
        IntStream.iterate(0, day -> day < scenario.testDays().size(), day -> day + 4)
            .mapToObj(scenario.testDays()::get)
            .toList();
    long started = CLOCK.getCurrentThreadCpuTime();
    double bounds = days.stream().mapToDouble(day -> LowerBound.of(scenario, settings, day)).sum();
    double seconds = (CLOCK.getCurrentThreadCpuTime() - started) / 1e9;
    Simulation lookahead =
        Simulation.of(scenario, Catalogue.builtIn().policy("lookahead"), settings);
    double lost = days.stream().mapToInt(day -> lookahead.run(day).lostTotal()).sum();
    System.out.printf(
        Locale.ROOT,
        "%6s %-6s %-8s %7.1f %9.1f %13.2f%n",
        trucks,
        crew,
        dispatch,
        bounds / days.size(),
        lost / days.size(),
        seconds / days.size());
  }
}
