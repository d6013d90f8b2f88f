package org.bikesim.experiments.internal.sweep;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.sim.internal.settings.Cautions;

/** A finished sweep, summed up for each combination of settings. */
public final class SweepResults {
  private final Study study;
  private final Cautions cautions;
  private final boolean priced;
  private final Map<Run, DayFigures> runs = new LinkedHashMap<>();
  private final List<Outcome> outcomes = new ArrayList<>();

  /** One combination over all its days and seeds. */
  public record Outcome(Cell cell, Summary summary, Prices prices) {
    public Estimate cost() {
      return summary.mean(prices);
    }

    public double meanLost() {
      return summary.mean(Metric.LOST_TOTAL).value();
    }
  }

  /**
   * Outcomes that differ in one numeric setting alone.
   *
   * @param policy the policy
   * @param conditions the other settings that the study varies
   * @param points the outcomes, by rising value of that setting
   */
  public record Curve(String policy, Cell conditions, List<Outcome> points) {
    /** Returns the first point whose service level meets the target with its whole interval. */
    public Optional<Outcome> firstToServe(double target) {
      return points.stream().filter(point -> surelyServed(point) >= target).findFirst();
    }

    private static double surelyServed(Outcome point) {
      Estimate level = point.summary().serviceLevel();
      return level.hasInterval() ? level.low() : level.value();
    }

    /** Returns words such as "lookahead, demand 1.25". */
    public String name() {
      return policy + (conditions.values().isEmpty() ? "" : ", " + conditions);
    }

    public Outcome last() {
      return points.get(points.size() - 1);
    }
  }

  /** Takes the runs in the study's order, so that no figure depends on which ended first. */
  public SweepResults(Study study, Map<Run, DayFigures> finished, Cautions cautions) {
    this.cautions = cautions;
    this.study = study;
    this.priced = study.cells().stream().anyMatch(cell -> cell.prices().redefineLoss());
    for (Cell cell : study.cells()) {
      List<DayFigures> days = new ArrayList<>();
      for (long seed : study.seeds()) {
        for (LocalDate date : study.days()) {
          Run run = new Run(cell, seed, date);
          DayFigures figures = Objects.requireNonNull(finished.get(run), run::toString);
          runs.put(run, figures);
          days.add(figures);
        }
      }
      outcomes.add(
          new Outcome(
              cell, new Summary(days, cell.carriesOver()), priced ? cell.prices() : Prices.PLAIN));
    }
  }

  public Study study() {
    return study;
  }

  /** Returns what a reader must know before trusting the results. */
  public Cautions cautions() {
    return cautions;
  }

  /** Returns whether outcomes are ranked by cost, and not by customers lost. */
  public boolean isPriced() {
    return priced;
  }

  /** Returns the outcomes from least cost to most, for each set of prices: no others compare. */
  public List<List<Outcome>> rankings() {
    return outcomes.stream()
        .collect(Collectors.groupingBy(Outcome::prices, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(all -> all.stream().sorted(Comparator.comparingDouble(o -> o.cost().value())).toList())
        .toList();
  }

  public Map<Run, DayFigures> runs() {
    return Collections.unmodifiableMap(runs);
  }

  public List<Outcome> outcomes() {
    return Collections.unmodifiableList(outcomes);
  }

  /** Returns an outcome's policy and those of its settings that the study varies. */
  public String name(Outcome outcome) {
    return outcome.cell().keeping(key -> key.equals(Cell.POLICY) || study.varies(key)).toString();
  }

  /** Returns the curves along a numeric setting; none if the study does not vary it. */
  public List<Curve> curves(String along) {
    if (!study.varies(along)) {
      return List.of();
    }
    Map<Cell, List<Outcome>> groups = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      Cell others = outcome.cell().keeping(key -> !key.equals(along));
      groups.computeIfAbsent(others, unused -> new ArrayList<>()).add(outcome);
    }
    List<Curve> curves = new ArrayList<>();
    groups.forEach(
        (others, points) -> {
          points.sort(Comparator.comparingDouble(point -> point.cell().number(along)));
          Cell conditions = others.keeping(key -> !key.equals(Cell.POLICY) && study.varies(key));
          curves.add(new Curve(others.policy(), conditions, List.copyOf(points)));
        });
    return curves;
  }

  /** Returns those curves grouped by their conditions, so that each group compares policies. */
  public Map<Cell, List<Curve>> curvesByConditions(String along) {
    return curves(along).stream()
        .collect(Collectors.groupingBy(Curve::conditions, LinkedHashMap::new, Collectors.toList()));
  }
}
