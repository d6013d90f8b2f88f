package org.bikesim.experiments.internal.sweep;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.TestDays;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Simulation;

/** Simulates runs on any number of threads. Neighbouring runs share what a policy has learnt. */
public final class Runner {
  private record Demand(double level, long seed) {}

  private record Learner(Cell cell, long seed) {}

  private final Scenario scenario;
  private final Catalogue catalogue;
  private final Recent<Demand, Scenario> scaled = new Recent<>();
  private final Recent<Learner, TestDays> learnt = new Recent<>();

  public Runner(Scenario scenario, Catalogue catalogue) {
    this.scenario = scenario;
    this.catalogue = catalogue;
  }

  public RunLines.Finished run(Run run) {
    return finish(run, testDays(run));
  }

  /** Simulates runs that differ in their date alone, and hands each on as soon as it ends. */
  void runAll(List<Run> runs, Consumer<RunLines.Finished> save) {
    TestDays days = testDays(runs.get(0));
    runs.forEach(run -> save.accept(finish(run, days)));
  }

  private TestDays testDays(Run run) {
    return Flags.naming(
        run.toString(),
        () ->
            learnt.get(
                new Learner(run.cell(), run.seed()), learner -> new TestDays(learn(learner))));
  }

  private static RunLines.Finished finish(Run run, TestDays days) {
    return Flags.naming(
        run.toString(), () -> new RunLines.Finished(run, DayFigures.brief(days.run(run.date()))));
  }

  private Simulation learn(Learner learner) {
    Cell cell = learner.cell();
    Scenario city =
        cell.demand() == 1
            ? scenario
            : scaled.get(
                new Demand(cell.demand(), learner.seed()),
                demand -> Scenarios.scaleDemand(scenario, demand.level(), demand.seed()));
    return Simulation.of(
        city, catalogue.policy(cell.policy()), cell.settings(learner.seed(), catalogue));
  }

  /** The last few values made. Threads that want the same one wait for the first to make it. */
  private static final class Recent<K, V> {
    private static final int KEPT = 2;
    private final Map<K, AtomicReference<V>> slots = new LinkedHashMap<>();

    V get(K key, Function<K, V> make) {
      AtomicReference<V> slot = slot(key);
      synchronized (slot) {
        V value = slot.get();
        if (value == null) {
          value = make.apply(key);
          slot.set(value);
        }
        return value;
      }
    }

    private synchronized AtomicReference<V> slot(K key) {
      AtomicReference<V> slot = slots.computeIfAbsent(key, unused -> new AtomicReference<>());
      if (slots.size() > KEPT) {
        slots.remove(slots.keySet().iterator().next());
      }
      return slot;
    }
  }
}
