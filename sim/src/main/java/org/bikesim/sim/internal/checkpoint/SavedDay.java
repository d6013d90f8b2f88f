package org.bikesim.sim.internal.checkpoint;

import static java.util.stream.Collectors.toMap;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.bikesim.agents.internal.Planner;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.RunningDay;

/**
 * The body of a checkpoint.
 *
 * @param scenario the scenario's name, for messages only
 * @param input the fingerprint of all that the day and the policy depend on
 * @param minute the minutes that had been simulated
 * @param state the fingerprint of the day at that minute
 */
public record SavedDay(
    String scenario,
    String input,
    String date,
    String policy,
    SavedSettings settings,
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

  public static SavedDay of(RunningDay running) {
    Scenario scenario = running.simulation().scenario();
    return new SavedDay(
        scenario.name(),
        Fingerprints.input(scenario, running.day()),
        running.day().date().toString(),
        running.simulation().policyName(),
        SavedSettings.of(running.simulation().settings()),
        running.minute(),
        running.result().decisions().stream().map(SavedPlan::of).toList(),
        Fingerprints.state(running));
  }

  public Map<Integer, Planner.Recorded> plansByMinute() {
    return plans.stream().collect(toMap(SavedPlan::minute, SavedPlan::restore, (a, b) -> a));
  }
}
