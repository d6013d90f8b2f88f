package org.bikesim.spark.internal;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.bikesim.experiments.internal.options.PluginJars;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.sweep.Run;
import org.bikesim.experiments.internal.sweep.RunLines;
import org.bikesim.experiments.internal.sweep.Workers;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import scala.reflect.ClassTag;
import scala.runtime.BoxedUnit;

/** Makes each run a Spark task, and saves it on the driver as soon as the task ends. */
final class SparkWorkers implements Workers {
  @Override
  public void run(
      Scenario scenario, PluginOptions plugins, List<Run> runs, Consumer<RunLines.Finished> save)
      throws IOException {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "bikesim " + scenario.name());
    try (InputArchive inputs = InputArchive.pack(scenario, PluginJars.classPath(plugins.paths()));
        JavaSparkContext spark = new JavaSparkContext(conf)) {
      spark.sc().addArchive(inputs.archive().toUri().toString());
      List<String> lines = runs.stream().map(RunLines::of).toList();
      // Unlike collect, this hands over each result alone, so a driver that dies loses none.
      spark
          .sc()
          .runJob(
              spark.parallelize(lines, lines.size()).rdd(),
              new RunTask(Scenarios.checksum(scenario)),
              (partition, result) -> {
                save.accept(RunTask.finished(result));
                return BoxedUnit.UNIT;
              },
              ClassTag.<String>apply(String.class));
    }
  }
}
