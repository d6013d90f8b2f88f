package org.bikesim.experiments.internal.sweep;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.study.Parallel;
import org.bikesim.scenarios.Scenario;

/** Where a sweep's runs are simulated: on this machine's threads, or on a cluster. */
@FunctionalInterface
public interface Workers {
  /** Simulates every run and hands each to {@code save}, from any thread, as soon as it ends. */
  void run(
      Scenario scenario, PluginOptions plugins, List<Run> runs, Consumer<RunLines.Finished> save)
      throws IOException, InterruptedException;

  static Workers threads(int count) {
    return (scenario, plugins, runs, save) -> {
      Runner runner = new Runner(scenario, plugins.catalogue());
      // Days in a row share a thread; any other day goes to whichever is free.
      Map<Object, List<Run>> batches =
          runs.stream()
              .collect(
                  Collectors.groupingBy(
                      run -> run.cell().carriesOver() ? List.of(run.cell(), run.seed()) : run,
                      LinkedHashMap::new,
                      Collectors.toList()));
      Parallel.map(
          List.copyOf(batches.values()),
          count,
          batch -> {
            runner.runAll(batch, save);
            return batch;
          });
    };
  }
}
