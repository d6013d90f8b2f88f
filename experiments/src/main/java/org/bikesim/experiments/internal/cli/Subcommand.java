package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.Compatibility;
import org.bikesim.sim.internal.settings.SettingTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: the common flags, and streams for results and for progress. */
abstract class Subcommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 900,
      description = "Fixes every random draw (default: 1).")
  private long seed = 1;

  @Option(names = "--json", order = 901, description = "Print one JSON document and nothing else.")
  private boolean json;

  /** Does the job. A BadInputException or an IOException ends in one message and exit code 2. */
  abstract void run() throws IOException, InterruptedException;

  @Override
  public final Integer call() throws IOException, InterruptedException {
    run();
    return 0;
  }

  final long seed() {
    return seed;
  }

  final boolean json() {
    return json;
  }

  /** Returns whether the command line holds this flag. */
  final boolean given(String flag) {
    return spec.commandLine().getParseResult().hasMatchedOption(flag);
  }

  /** Refuses the simulation's settings, and these other flags, beside a file that fixes them. */
  final void refuseSettingsBeside(String fileFlag, String... others) {
    Stream.concat(Stream.of(others), SettingTable.keys().stream().map(key -> "--" + key))
        .filter(this::given)
        .findFirst()
        .ifPresent(
            flag -> {
              throw new BadInputException(
                  "%s cannot be given with %s, whose file fixes it. Leave one of them out."
                      .formatted(flag, fileFlag));
            });
  }

  /** Returns the stream for results. */
  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  /** Returns the stream for progress and warnings. */
  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  final void warn(String warning) {
    err().println("warning: " + warning);
  }

  /** Refuses settings that cannot be simulated, and warns of those that are doubtful. */
  final Cautions judge(Scenario scenario, List<PolicyProvider> policies, Settings settings) {
    policies.forEach(policy -> Compatibility.check(scenario, policy, settings));
    Cautions cautions = Cautions.of(scenario, policies, settings);
    warn(cautions);
    return cautions;
  }

  /** Warns of settings that keep a fleet from working, or that have no effect. */
  final void warn(Cautions cautions) {
    cautions.messages().forEach(this::warn);
  }

  final void warnOfSolverFailures(String policy, List<String> failures) {
    if (!failures.isEmpty()) {
      err()
          .printf(
              "warning: %s had %s and used its best valid plan each time. The first: %s%n",
              policy, Words.count(failures.size(), "solver failure"), failures.get(0));
    }
  }

  /** Prints a record, map or Jackson node as the command's JSON document. */
  final void printJson(Object document) {
    out().println(Json.pretty(document));
  }
}
