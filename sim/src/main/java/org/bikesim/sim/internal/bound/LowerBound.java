package org.bikesim.sim.internal.bound;

import java.util.List;
import java.util.Set;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Setting;
import org.bikesim.sim.internal.settings.SettingTable;

/** The least that any policy can lose on a day with a given fleet, even if it knows the day. */
public final class LowerBound {
  private static final double ROUNDING = 1e-4;

  /** The settings of fleet and world that the argument covers. Any other may break it. */
  private static final Set<String> COVERED =
      Set.of(
          "trucks",
          "truck-capacity",
          "shifts",
          "dispatch",
          "stops",
          "tick",
          "crew",
          "truck-kmh",
          "speed-by-hour",
          "handling-seconds",
          "stop-seconds",
          "start-at",
          "depot",
          "spare-bikes",
          "drive-variation",
          "carry-over",
          "learn");

  private LowerBound() {}

  /** Refuses settings under which the bound might not hold. */
  public static void check(Settings settings) {
    for (Setting setting : SettingTable.changed(settings)) {
      if (setting.group() != Setting.Group.SEARCH && !COVERED.contains(setting.key())) {
        throw new BadInputException(
            "The lower bound holds for impatient customers in the agent engine, and might not under %s. Leave out that or --lower-bound."
                .formatted(SettingTable.asFlag(setting, settings)));
      }
    }
  }

  /** Returns a bound on a test day's lost pickups, weighted lost returns and priced bikes moved. */
  public static double of(Scenario scenario, Settings settings, Day day) {
    check(settings);
    List<Day> earlier =
        scenario.testDays().stream()
            .filter(other -> settings.carryOver() && other.date().isBefore(day.date()))
            .toList();
    double bound = new DayRelaxation(scenario, settings, day, earlier).bound() - ROUNDING;
    PolicyOptions prices = settings.policyOptions();
    boolean whole = prices.returnWeight() % 1 == 0 && prices.bikePrice() % 1 == 0;
    return Math.max(0, whole ? Math.ceil(bound) : bound);
  }
}
