package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.options.SettingsOptions;
import org.bikesim.experiments.internal.options.ThreadsOption;
import org.bikesim.experiments.internal.store.Checksums;
import org.bikesim.experiments.internal.store.Manifest;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Cautions;
import org.bikesim.sim.internal.settings.SettingTable;
import picocli.CommandLine.Mixin;

/** The flags and steps of the commands that compare policies. */
abstract class ComparingCommand extends Subcommand {
  @Mixin ScenarioOptions city = new ScenarioOptions();
  @Mixin SettingsOptions settings = new SettingsOptions();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin ThreadsOption threads = new ThreadsOption();

  final List<PolicyProvider> providers(List<String> given) {
    List<String> names = given.stream().map(String::strip).toList();
    if (names.isEmpty()) {
      throw new BadInputException("Name at least one policy.");
    }
    List<PolicyProvider> providers = new ArrayList<>();
    for (String name : names) {
      providers.add(plugins.catalogue().policy(name));
      if (Collections.frequency(names, name) > 1) {
        throw new BadInputException(name + " is listed twice. Name each policy once.");
      }
    }
    return providers;
  }

  final Comparison compare(
      Scenario scenario, Settings chosen, List<PolicyProvider> policies, boolean reported)
      throws InterruptedException {
    return compare(scenario, chosen, policies, reported, (policy, day) -> {});
  }

  final Comparison compare(
      Scenario scenario,
      Settings chosen,
      List<PolicyProvider> policies,
      boolean reported,
      BiConsumer<String, DayResult> observer)
      throws InterruptedException {
    int threadCount = threads.threads();
    Cautions cautions = judge(scenario, policies, chosen);
    Comparison comparison;
    try (Progress progress =
        new Progress(err(), "Days", (long) policies.size() * scenario.testDays().size())) {
      comparison =
          new Comparison.Runs(scenario, chosen, threadCount, reported, progress::step)
              .compare(policies, cautions, observer);
    }
    for (PolicyResults policy : comparison.policies()) {
      warnOfSolverFailures(
          policy.name(),
          policy.days().stream().flatMap(day -> day.solverFailures().stream()).toList());
    }
    return comparison;
  }

  /** Returns the manifest of a comparison whose files go in {@code out}. */
  final Manifest manifest(Comparison comparison, Optional<Path> scenarioFolder, Path out)
      throws IOException {
    return Manifest.of(
        comparison,
        Manifest.City.of(comparison.scenario(), scenarioFolder, out),
        SettingTable.show(comparison.settings()),
        Checksums.ofPlugins(plugins.paths()));
  }
}
