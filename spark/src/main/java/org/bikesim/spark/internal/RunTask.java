package org.bikesim.spark.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.SparkFiles;
import org.bikesim.experiments.internal.options.PluginJars;
import org.bikesim.experiments.internal.sweep.RunLines;
import org.bikesim.experiments.internal.sweep.Runner;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import scala.Function1;
import scala.collection.Iterator;

/** Simulates one run on an executor. */
final class RunTask implements Function1<Iterator<String>, String>, Serializable {
  private static final long serialVersionUID = 1;

  /** An executor unpacks the scenario once; its tasks also share what policies have learnt. */
  private static final Map<String, Runner> RUNNERS = new ConcurrentHashMap<>();

  /** Heads a result that is bad input's message. Spark would retry an exception, to no purpose. */
  private static final String REFUSED = "refused: ";

  private final String scenarioChecksum;

  RunTask(String scenarioChecksum) {
    this.scenarioChecksum = scenarioChecksum;
  }

  @Override
  public String apply(Iterator<String> partition) {
    try {
      Runner runner = RUNNERS.computeIfAbsent(scenarioChecksum, RunTask::unpack);
      return RunLines.of(runner.run(RunLines.run(partition.next())));
    } catch (BadInputException e) {
      return REFUSED + e.getMessage();
    }
  }

  /** Reads a task's result on the driver. */
  static RunLines.Finished finished(String result) {
    if (result.startsWith(REFUSED)) {
      throw new BadInputException(result.substring(REFUSED.length()));
    }
    return RunLines.finished(result);
  }

  private static Runner unpack(String checksum) {
    Path folder = Path.of(SparkFiles.get(InputArchive.NAME));
    Scenario scenario = InputArchive.scenario(folder);
    if (!Scenarios.checksum(scenario).equals(checksum)) {
      throw new IllegalStateException("The scenario changed on its way to the executor");
    }
    return new Runner(scenario, Catalogue.load(PluginJars.open(InputArchive.plugins(folder))));
  }
}
