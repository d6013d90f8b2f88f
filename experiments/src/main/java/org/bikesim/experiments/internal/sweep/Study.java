package org.bikesim.experiments.internal.sweep;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.internal.settings.Cautions;

/**
 * A grid of settings, each combination of which runs under every seed on every chosen day.
 *
 * @param scenario the city
 * @param axes the values of each setting: the policy, the demand level and any simulation flag
 * @param seeds the seeds
 * @param days the test days
 * @param target the share of customers that a fleet should serve; it shapes only the report
 */
public record Study(
    Scenario scenario,
    Map<String, List<String>> axes,
    List<Long> seeds,
    List<LocalDate> days,
    double target) {

  /** Returns every combination, with the last axis changing fastest. */
  public List<Cell> cells() {
    List<Cell> cells = List.of(new Cell(Map.of()));
    for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
      cells =
          cells.stream()
              .flatMap(cell -> axis.getValue().stream().map(v -> cell.with(axis.getKey(), v)))
              .toList();
    }
    return cells;
  }

  /** Returns every run. Those that share a demand level or a learnt policy are neighbours. */
  public List<Run> runs() {
    List<Cell> cells = cells();
    List<Run> runs = new ArrayList<>();
    for (long seed : seeds) {
      cells.forEach(cell -> days.forEach(day -> runs.add(new Run(cell, seed, day))));
    }
    runs.sort(Comparator.comparingDouble(run -> run.cell().demand()));
    return runs;
  }

  /** Returns what a reader must know of any combination of settings, each thing once. */
  public Cautions cautions(Catalogue catalogue) {
    List<PolicyProvider> policies =
        axes.getOrDefault(Cell.POLICY, List.of()).stream().map(catalogue::policy).toList();
    List<Cautions> all =
        cells().stream()
            .map(cell -> cell.keeping(key -> !key.equals(Cell.POLICY) && !key.equals(Cell.DEMAND)))
            .distinct()
            .map(cell -> Cautions.of(scenario, policies, cell.settings(1, catalogue)))
            .toList();
    return new Cautions(
        all.stream()
            .flatMap(each -> each.messages().stream())
            .distinct()
            // Where the study turns a feature off on purpose, its other settings are meant to rest.
            .filter(
                text ->
                    varied().stream().noneMatch(key -> text.contains("no effect without --" + key)))
            .toList(),
        all.stream().allMatch(Cautions::cannotWork));
  }

  /** Returns the settings that take more than one value. */
  public List<String> varied() {
    return axes.keySet().stream().filter(this::varies).toList();
  }

  public boolean varies(String key) {
    return axes.getOrDefault(key, List.of()).size() > 1;
  }
}
