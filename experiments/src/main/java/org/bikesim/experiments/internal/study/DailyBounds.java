package org.bikesim.experiments.internal.study;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.bound.LowerBound;

/** For some test days, the cost below which no policy can go with these settings. */
public record DailyBounds(Settings settings, Map<LocalDate, Double> byDate) implements Measure {
  /** Works the bounds out, calling {@code dayDone} after each. */
  public static DailyBounds of(
      Scenario scenario, Settings settings, List<Day> days, int threads, Runnable dayDone)
      throws InterruptedException {
    List<Map.Entry<LocalDate, Double>> bounds =
        Parallel.map(
            days,
            threads,
            day -> {
              double bound = LowerBound.of(scenario, settings, day);
              dayDone.run();
              return Map.entry(day.date(), bound);
            });
    return new DailyBounds(
        settings,
        bounds.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
  }

  @Override
  public double in(DayFigures day) {
    return Objects.requireNonNull(byDate.get(day.date()));
  }

  /** Returns the most that another policy could gain on a day. */
  public Measure leftToGain() {
    Prices prices = Prices.of(settings.policyOptions());
    return day -> prices.in(day) - in(day);
  }
}
