package org.bikesim.sim.internal.checkpoint;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bikesim.agents.internal.WorldState;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.Planner;
import org.bikesim.sim.internal.settings.SettingTable;
import org.jspecify.annotations.Nullable;

/**
 * The body of a checkpoint.
 *
 * @param scenario the scenario's name, for messages only
 * @param input the fingerprint of all that the day and the policy depend on
 * @param settings each value under its flag's name
 * @param opening the state in which the day opened, if it was carried over
 * @param overtimeUntil see {@link Rules#overtimeUntil}
 * @param minute the minutes that had been simulated
 * @param state the fingerprint of the day at that minute
 */
public record SavedDay(
    String scenario,
    String input,
    String date,
    String policy,
    long seed,
    Map<String, String> settings,
    @Nullable WorldState opening,
    int overtimeUntil,
    int minute,
    List<SavedPlan> plans,
    String state) {
  public SavedDay {
    Stream.of(scenario, input, policy, settings, state).forEach(Objects::requireNonNull);
    plans = List.copyOf(plans);
    try {
      date = LocalDate.parse(date).toString();
    } catch (DateTimeException e) {
      throw new BadInputException("\"" + date + "\" is not a date.", e);
    }
  }

  public static SavedDay of(AgentDay running) {
    if (!running.isCurrent() || running.run().world().isPaused()) {
      throw new IllegalStateException(
          "Only the day under way can be saved, and only between minutes.");
    }
    Settings settings = running.simulation().settings();
    Scenario scenario = running.simulation().scenario();
    return new SavedDay(
        scenario.name(),
        Fingerprints.input(scenario, running.day()),
        running.day().date().toString(),
        running.simulation().policyName(),
        settings.seed(),
        SettingTable.show(settings),
        settings.carryOver() ? running.run().opening() : null,
        running.run().world().rules().overtimeUntil(),
        running.minute(),
        running.result().decisions().stream().map(SavedPlan::of).toList(),
        Fingerprints.state(running));
  }

  public List<Planner.Recorded> recordedPlans() {
    return plans.stream().map(SavedPlan::restore).toList();
  }
}
