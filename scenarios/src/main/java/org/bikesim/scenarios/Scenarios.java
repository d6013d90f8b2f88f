package org.bikesim.scenarios;

import java.nio.file.Path;
import java.util.Map;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.generate.CityGenerator;
import org.bikesim.scenarios.internal.generate.DemandScaler;
import org.bikesim.scenarios.internal.store.ScenarioChecksum;
import org.bikesim.scenarios.internal.store.ScenarioFolder;

/** Loads, saves and makes scenarios. Bad files and values throw {@link BadInputException}. */
public final class Scenarios {
  private Scenarios() {}

  private static final class BuiltIn {
    static final Scenario CITY = generate(95, 850, 60, Window.MORNING, 1);
  }

  /** Reads a scenario folder. */
  public static Scenario load(Path folder) {
    return ScenarioFolder.open(folder).scenario();
  }

  /**
   * Writes a scenario into a folder that is new or empty, whole or not at all. The status history
   * of an imported folder is not part of a {@link Scenario}, and is not written.
   */
  public static void save(Scenario scenario, Path folder) {
    ScenarioFolder.write(scenario, Evidence.NONE, Map.of(), folder);
  }

  /** Returns the built-in synthetic city: 95 stations and 60 mornings of about 850 trips. */
  public static Scenario builtIn() {
    return BuiltIn.CITY;
  }

  /**
   * Makes a synthetic commuter city. Every third weekday trains, starting with the first.
   *
   * @param stations 2 to 5,000
   * @param tripsPerDay the mean number that start within the window, 1 to 1,000,000
   * @param days 2 to 1,000, with at most 50 million trips in all
   */
  public static Scenario generate(
      int stations, int tripsPerDay, int days, Window window, long seed) {
    return CityGenerator.generate(stations, tripsPerDay, days, false, window, seed);
  }

  /**
   * Returns the scenario with about {@code factor} times the customers on every day. For one seed,
   * a higher factor keeps every customer of a lower one. Test days never shape training days.
   *
   * @param factor above 0 and at most 100
   */
  public static Scenario scaleDemand(Scenario scenario, double factor, long seed) {
    return DemandScaler.scale(scenario, factor, seed);
  }

  /**
   * Returns 64 hexadecimal digits that identify the network, the window and the days. They do not
   * depend on the scenario's name, on how it is stored, on the operator's moves or on kinds of
   * bike.
   */
  public static String checksum(Scenario scenario) {
    return ScenarioChecksum.of(scenario);
  }
}
