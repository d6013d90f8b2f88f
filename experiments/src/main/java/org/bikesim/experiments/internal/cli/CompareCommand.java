package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.experiments.internal.options.BoundOption;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.options.ServiceOptions;
import org.bikesim.experiments.internal.report.ComparisonFiles;
import org.bikesim.experiments.internal.report.ComparisonTables;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.ResultsJson;
import org.bikesim.experiments.internal.report.ServiceReport;
import org.bikesim.experiments.internal.report.Verdict;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.service.ServiceLog;
import org.bikesim.experiments.internal.store.Checksums;
import org.bikesim.experiments.internal.store.Manifest;
import org.bikesim.experiments.internal.store.ReleaseChanges;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.DailyBounds;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.SettingTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "compare",
    description = "Run policies over all test days and say which loses fewest customers.",
    footer = {
      "  bikesim compare",
      "  bikesim compare --scenario hubway --policies static,drrobust --trucks 2 --out out/two",
      "  bikesim compare --scenario hubway --behaviour impatient=0.5,walk=0.5 --json",
      "  bikesim compare --manifest out/two/manifest.json"
    })
final class CompareCommand extends ComparingCommand {
  @Mixin private ServiceOptions service = new ServiceOptions();

  @Option(
      names = "--policies",
      paramLabel = "NAME",
      split = ",",
      order = 2,
      completionCandidates = PolicyNames.class,
      description = {
        "The first is the baseline (default: static,drrobust,lookahead).",
        "Any of ${COMPLETION-CANDIDATES}, operator (needs a status history), or a plugin's."
      })
  private List<String> policies = List.of("static", "drrobust", "lookahead");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 3,
      description = "A new folder for an HTML report, CSV tables and a manifest.")
  private @Nullable Path out;

  @Option(
      names = "--manifest",
      paramLabel = "FILE",
      order = 4,
      description = "Repeat the comparison that wrote this manifest, and confirm its figures.")
  private @Nullable Path manifestPath;

  @Option(
      names = "--strict",
      order = 5,
      description = "With --manifest: exit with code 2 if the figures differ from the manifest's.")
  private boolean strict;

  @Mixin BoundOption bound = new BoundOption();

  @Override
  void run() throws IOException, InterruptedException {
    if (strict && manifestPath == null) {
      throw new BadInputException("--strict checks a repeat. Give --manifest FILE with it.");
    }
    if (out != null) {
      AtomicOutput.checkFolder(out);
    }
    if (manifestPath != null) {
      repeat(Files.isDirectory(manifestPath) ? manifestPath.resolve(Manifest.FILE) : manifestPath);
      return;
    }
    Settings chosen = settings.settings(seed(), plugins.catalogue());
    List<PolicyProvider> providers = Flags.naming("--policies", () -> providers(policies));
    Scenario scenario = city.scenario();
    ServiceLog log = new ServiceLog(service.contract(scenario.network()), scenario);
    publish(study(scenario, chosen, providers, log), log, city.folder());
  }

  private Comparison study(
      Scenario scenario, Settings chosen, List<PolicyProvider> providers, ServiceLog log)
      throws InterruptedException {
    boolean bounded = bound.isWantedUnder(chosen);
    Comparison comparison = compare(scenario, chosen, providers, out != null, log);
    if (!bounded) {
      return comparison;
    }
    try (Progress progress = new Progress(err(), "Bounds", scenario.testDays().size())) {
      return comparison.withBounds(
          DailyBounds.of(scenario, chosen, scenario.testDays(), threads.threads(), progress::step));
    }
  }

  private void repeat(Path file) throws IOException, InterruptedException {
    refuseSettingsBeside("--manifest", "--policies", "--seed");
    Manifest manifest = Manifest.read(file);
    Optional<Path> folder = city.folder().or(() -> manifest.scenarioFolder(file));
    Scenario scenario = ScenarioOptions.load(folder.orElse(null));
    manifest.checkInputs(file, scenario, Checksums.ofPlugins(plugins.paths()));
    String source = file.toString();
    ServiceLog log = new ServiceLog(service.contract(scenario.network()), scenario);
    Comparison comparison =
        study(
            scenario,
            Flags.naming(
                source,
                () -> SettingTable.read(manifest.settings(), manifest.seed(), plugins.catalogue())),
            Flags.naming(source, () -> providers(manifest.policies())),
            log);
    publish(comparison, log, folder);
    if (manifest.isRepeatedBy(comparison)) {
      err().println("Repeated exactly: every day's losses and distance match the manifest.");
    } else if (strict) {
      throw new BadInputException(
          "The figures differ from those of %s. %s".formatted(file, likelyCause(manifest)));
    } else {
      err().println("warning: the figures differ from the manifest's. " + likelyCause(manifest));
    }
  }

  private static String likelyCause(Manifest manifest) {
    if (manifest.settings().containsKey("time-limit")) {
      return "Its time limit makes plans depend on the machine's speed.";
    }
    if (manifest.bikesim().equals(Resources.version())) {
      return "It may have been edited, or a plugin may not be deterministic.";
    }
    String since =
        manifest.policies().stream()
            .filter(policy -> ReleaseChanges.areKnownSince(manifest.bikesim()))
            .flatMap(policy -> ReleaseChanges.affecting(policy, manifest.settings()).stream())
            .distinct()
            .map(change -> ", and " + change)
            .collect(Collectors.joining());
    return "It was written by bikesim %s%s. Use that release for its figures."
        .formatted(manifest.bikesim(), since);
  }

  private void publish(Comparison comparison, ServiceLog log, Optional<Path> scenarioFolder)
      throws IOException {
    ServiceReport byArea = new ServiceReport(log.contract(), log.records(comparison));
    byArea.setbacks().forEach(this::warn);
    if (out != null) {
      Manifest manifest = manifest(comparison, scenarioFolder, out);
      AtomicOutput.folder(
          out, staging -> ComparisonFiles.write(comparison, manifest, byArea, staging));
      err().println("Wrote " + out.resolve(Page.FILE) + ", with its tables and manifest.");
    }
    if (json()) {
      printJson(byArea.addTo(ResultsJson.of(comparison)));
      return;
    }
    out().println(Words.name(comparison.scenario()) + ": " + Words.size(comparison.scenario()));
    out().println(Words.settings(comparison.settings()));
    out().println();
    new ComparisonTables(comparison).main().forEach(table -> out().println(table.text()));
    byArea.tables().forEach(table -> out().println(table.text()));
    out().println(Verdict.of(comparison).text());
  }
}
