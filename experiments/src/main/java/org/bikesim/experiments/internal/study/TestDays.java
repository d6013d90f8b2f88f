package org.bikesim.experiments.internal.study;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Simulation;
import org.jspecify.annotations.Nullable;

/** Runs a simulation's test days. Days in a row are cheapest when they are asked for in order. */
public final class TestDays {
  private final Simulation simulation;
  private @Nullable RunningDay latest;

  public TestDays(Simulation simulation) {
    this.simulation = simulation;
  }

  /** Returns the one with most customers, which a report shows in full. */
  public static Day busiest(Scenario scenario) {
    return Collections.max(scenario.testDays(), Comparator.comparingInt(day -> day.trips().size()));
  }

  public DayResult run(LocalDate date) {
    Day day = ScenarioOptions.testDay(simulation.scenario(), date);
    return simulation.settings().carryOver() ? carryOnTo(day) : simulation.run(day);
  }

  private synchronized DayResult carryOnTo(Day day) {
    RunningDay running =
        latest == null || latest.day().date().isAfter(day.date())
            ? simulation.start(day, event -> {})
            : latest;
    while (running.day().date().isBefore(day.date())) {
      running = running.next().orElseThrow();
    }
    latest = running;
    return running.finish();
  }
}
