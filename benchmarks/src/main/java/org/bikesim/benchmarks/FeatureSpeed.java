package org.bikesim.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Window;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.settings.SettingTable;

/**
 * What e-bikes, broken bikes, reservations and rewards cost the engine. The argument is the jar of
 * a build that has none of them, such as 0.1.0. Each case has JVMs of its own, so that none is
 * compiled for another's code, and counts its fastest round.
 */
public final class FeatureSpeed {
  private static final double MOST_WHEN_OFF = 1.1;
  private static final double MOST_WHEN_ON = 2;
  private static final int JVMS = 3;
  private static final int ROUNDS = 8;
  private static final int TRIPS_PER_ROUND = 500_000;
  private static final String MEASURE = "--measure";

  private FeatureSpeed() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 3 && args[0].equals(MEASURE)) {
      System.out.println(measure(Integer.parseInt(args[1]), Boolean.parseBoolean(args[2])));
      return;
    }
    String ours = System.getProperty("java.class.path");
    for (int stations : List.of(95, 950)) {
      double off = Double.POSITIVE_INFINITY;
      double on = off;
      double before = off;
      for (int jvm = 0; jvm < JVMS; jvm++) {
        off = Math.min(off, fork(ours, stations, false));
        on = Math.min(on, fork(ours, stations, true));
        if (args.length > 0) {
          before = Math.min(before, fork(args[0] + File.pathSeparator + ours, stations, false));
        }
      }
      System.out.printf(Locale.ROOT, "%d stations: %.0f ns a trip with all off%n", stations, off);
      if (args.length > 0) {
        print("all off, against " + Path.of(args[0]).getFileName(), off / before, MOST_WHEN_OFF);
      }
      print("all on, against all off", on / off, MOST_WHEN_ON);
    }
  }

  private static void print(String what, double ratio, double most) {
    System.out.printf(
        Locale.ROOT,
        "  %s: %.2f times (target %.1f: %s)%n",
        what,
        ratio,
        most,
        ratio <= most ? "met" : "MISSED");
  }

  private static double fork(String classPath, int stations, boolean on)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                classPath,
                FeatureSpeed.class.getName(),
                MEASURE,
                Integer.toString(stations),
                Boolean.toString(on))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IllegalStateException("the measuring JVM failed");
    }
    return Double.parseDouble(printed.strip());
  }

  /** Returns the processor's nanoseconds for a trip. With all off, it needs only 0.1.0's API. */
  private static double measure(int stations, boolean on) {
    Scenario city = Scenarios.generate(stations, 9 * stations, 12, Window.MORNING, 1);
    Settings settings = on ? allOn(city) : Settings.defaults();
    Simulation simulation = Simulation.of(city, Catalogue.builtIn().policy("static"), settings);
    List<Day> days = city.testDays();
    double fastest = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      long started = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      double trips = 0;
      for (int day = 0; trips < TRIPS_PER_ROUND; day++) {
        trips += simulation.run(days.get(day % days.size())).customers();
      }
      long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - started;
      fastest = Math.min(fastest, (double) nanos / trips);
    }
    return fastest;
  }

  private static Settings allOn(Scenario city) {
    Station depot = city.network().station(0);
    int stations = city.network().size();
    return SettingTable.read(
        Map.of(
            "ebikes",
            "true",
            "swap-vans",
            Integer.toString(stations / 95),
            "charging",
            "busiest:" + stations / 10,
            "breakdowns",
            "true",
            "depot",
            depot.lat() + "," + depot.lon(),
            "reward-budget",
            Integer.toString(stations),
            "behaviour",
            "impatient=3,reserve+dock-reserve=1,reward=1"),
        1,
        Catalogue.builtIn());
  }
}
