package org.bikesim.experiments.internal.serve;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.bikesim.experiments.internal.study.DayDetail;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.experiments.internal.study.TestDays;
import org.bikesim.optimizer.internal.BuiltInPolicies;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** The client's latest play of each test day, under the conditions that other policies meet. */
final class PlayedDays {
  private final String name;
  private final Scenario scenario;
  private final Settings settings;
  private final Map<LocalDate, DayDetail> days = new HashMap<>();
  private @Nullable DayResult busiest;
  private boolean counts;

  PlayedDays(String name, Simulation simulation) {
    if (simulation.policyName().equals(BuiltInPolicies.OPERATOR.name())) {
      throw new BadInputException(
          "Under --policy operator, the operator's moves would count as yours. Leave it out.");
    }
    this.name = name;
    scenario = simulation.scenario();
    settings = simulation.settings();
  }

  /** Decides whether the days of an episode that begins here will count. */
  void begin(RunningDay first) {
    int index = scenario.testDays().indexOf(first.day());
    counts =
        (settings.carryOver() ? index == 0 : index >= 0)
            && first.minute() == 0
            && first.simulation().settings().seed() == settings.seed();
    if (counts && settings.carryOver()) {
      days.clear();
    }
  }

  void add(DayResult day) {
    if (counts) {
      days.put(day.date(), DayDetail.of(day, scenario.network().size()));
      if (day.date().equals(TestDays.busiest(scenario).date())) {
        busiest = day;
      }
    }
  }

  PolicyResults results(double learningMillis) {
    List<DayDetail> played = new ArrayList<>();
    for (Day day : scenario.testDays()) {
      DayDetail detail = days.get(day.date());
      if (detail == null) {
        throw new BadInputException(
            ("The test day %s has not been played. Play each from its opening to its close, in world"
                    + " 0, with seed %d%s.")
                .formatted(
                    day.date(),
                    settings.seed(),
                    settings.carryOver() ? ", all after one reset" : ""));
      }
      played.add(detail);
    }
    return new PolicyResults(
        name,
        "Decided by another program, through bikesim serve",
        learningMillis,
        played,
        new Summary(played.stream().map(DayDetail::figures).toList(), settings.carryOver()),
        Objects.requireNonNull(busiest));
  }
}
