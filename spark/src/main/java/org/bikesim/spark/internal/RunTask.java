package org.bikesim.spark.internal;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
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
final class RunTask implements Function1<Iterator<String>, RunTask.Answer>, Serializable {
  private static final long serialVersionUID = 1;

  /** An executor unpacks the scenario once; its tasks also share what policies have learnt. */
  private static final Map<String, Runner> RUNNERS = new ConcurrentHashMap<>();

  /** A run's line, or why it was refused: Spark would retry an exception, to no purpose. */
  record Answer(String text, boolean refused) implements Serializable {
    RunLines.Finished finished() {
      if (refused) {
        throw new BadInputException(text);
      }
      return RunLines.finished(text);
    }
  }

  private final String scenarioChecksum;

  RunTask(String scenarioChecksum) {
    this.scenarioChecksum = scenarioChecksum;
  }

  @Override
  public Answer apply(Iterator<String> partition) {
    try {
      Runner runner = RUNNERS.computeIfAbsent(scenarioChecksum, RunTask::unpack);
      return new Answer(RunLines.of(runner.run(RunLines.run(partition.next()))), false);
    } catch (BadInputException e) {
      return new Answer(Objects.toString(e.getMessage()), true);
    }
  }

  private static Runner unpack(String checksum) {
    Path folder = Path.of(SparkFiles.get(Luggage.NAME));
    Scenario scenario = Luggage.scenario(folder);
    if (!Scenarios.checksum(scenario).equals(checksum)) {
      throw new IllegalStateException("The scenario changed on its way to the executor");
    }
    return new Runner(scenario, Catalogue.load(PluginJars.open(Luggage.plugins(folder))));
  }
}
