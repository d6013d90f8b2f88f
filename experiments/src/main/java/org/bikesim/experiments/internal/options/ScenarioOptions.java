package org.bikesim.experiments.internal.options;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The city. */
public final class ScenarioOptions {
  @Option(
      names = "--scenario",
      paramLabel = "DIR",
      order = 1,
      description = "A folder from import, generate or inject (default: a synthetic city).")
  private @Nullable Path folder;

  public Optional<Path> folder() {
    return Optional.ofNullable(folder);
  }

  /** Reads the scenario; each call reads it anew. */
  public Scenario scenario() {
    return load(folder);
  }

  /** Reads a scenario folder, or for null returns the built-in city. */
  public static Scenario load(@Nullable Path folder) {
    return folder == null ? Scenarios.builtIn() : Scenarios.load(folder);
  }

  /** Returns the test day with this date, or for null the first. */
  public static Day testDay(Scenario scenario, @Nullable LocalDate date) {
    List<Day> days = scenario.testDays();
    if (date == null) {
      return days.get(0);
    }
    Day nearest = days.get(0);
    for (Day day : days) {
      if (daysApart(day, date) < daysApart(nearest, date)) {
        nearest = day;
      }
    }
    if (nearest.date().equals(date)) {
      return nearest;
    }
    boolean training = scenario.trainingDays().stream().anyMatch(day -> day.date().equals(date));
    throw new BadInputException(
        "%s is %s. The nearest test day is %s; they run from %s to %s."
            .formatted(
                date,
                training ? "a training day, which policies have seen" : "not in the scenario",
                nearest.date(),
                days.get(0).date(),
                days.get(days.size() - 1).date()));
  }

  private static long daysApart(Day day, LocalDate date) {
    return Math.abs(day.date().toEpochDay() - date.toEpochDay());
  }
}
