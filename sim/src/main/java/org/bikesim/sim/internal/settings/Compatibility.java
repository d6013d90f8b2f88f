package org.bikesim.sim.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.optimizer.Dispatch;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.BuiltInPolicies;
import org.bikesim.optimizer.internal.DepotRoads;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Engine;
import org.bikesim.sim.Settings;

/** Refuses settings that cannot be simulated with a scenario and a policy. */
public final class Compatibility {
  private static final int DAY_MINUTES = 24 * 60;

  private Compatibility() {}

  public static void check(Scenario scenario, PolicyProvider policy, Settings settings) {
    boolean replays = policy.equals(BuiltInPolicies.OPERATOR);
    if (settings.engine() == Engine.EPOCH) {
      checkEpoch(settings, replays);
    }
    if (replays && !scenario.testDays().stream().allMatch(Day::hasMoves)) {
      throw new BadInputException(
          "Policy operator replays the real moves that a status history shows, and this scenario has none for some test day. Import it with --status; bikesim record builds a history.");
    }
    if (settings.carryOver()) {
      checkDaysInARow(scenario);
    }
    checkPlaces(scenario.network(), settings.fleet());
    FeatureSettings.check(scenario, settings);
  }

  private static void checkEpoch(Settings settings, boolean replays) {
    if (!settings.population().isImpatient() || settings.driveVariation() > 0) {
      throw new BadInputException(
          "The epoch engine has no minutes in which to wait, walk or run late. Use the agents engine for a behaviour or a variation of driving times.");
    }
    if (settings.fleet().dispatch() == Dispatch.ARRIVAL) {
      throw new BadInputException(
          "The epoch engine has only ticks. Use --engine agents for --dispatch arrival.");
    }
    if (settings.carryOver() || settings.fleet().depot().isPresent() || replays) {
      throw new BadInputException(
          "The epoch engine is the paper's, which has no %s. Use --engine agents."
              .formatted(
                  replays ? "policy operator" : settings.carryOver() ? "--carry-over" : "--depot"));
    }
  }

  private static void checkDaysInARow(Scenario scenario) {
    List<String> faults = new ArrayList<>();
    List<String> flags = new ArrayList<>();
    if (scenario.window().minutes() < DAY_MINUTES) {
      faults.add("its window, " + scenario.window() + ", is under 24 hours");
      flags.add("--window 03:00-03:00");
    }
    List<Day> days = scenario.testDays();
    IntStream.range(1, days.size())
        .filter(d -> !days.get(d).date().equals(days.get(d - 1).date().plusDays(1)))
        .findFirst()
        .ifPresent(
            d -> {
              faults.add(
                  "its test day %s is followed by %s"
                      .formatted(days.get(d - 1).date(), days.get(d).date()));
              flags.add(
                  scenario.synthetic()
                      ? "--consecutive"
                      : "--days all --split chronological, with no --skip, over dates (--from, --to) that all have trips");
            });
    if (!faults.isEmpty()) {
      throw new BadInputException(
          "--carry-over needs whole days in a row, but %s. %s it again with %s."
              .formatted(
                  String.join(", and ", faults).replaceFirst("^its", "the scenario's"),
                  scenario.synthetic() ? "Generate" : "Import",
                  String.join(" ", flags)));
    }
  }

  private static void checkPlaces(Network network, Fleet fleet) {
    String flag = "--start-at";
    try {
      fleet.startingStations(network);
      flag = "--depot";
      fleet.depot().ifPresent(depot -> DepotRoads.check(network, depot));
    } catch (BadInputException e) {
      throw new BadInputException(flag + ": " + e.getMessage(), e);
    }
  }
}
