package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.report.ComparisonFiles;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.PaperReport;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.store.Manifest;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.SettingTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "paper",
    description = "Reproduce the DrROBUST paper's Table 2 (R = 3 and 4) and Figure 1.",
    footer = {
      "  bikesim paper --scenario hubway --out out/paper",
      "  bikesim paper --scenario hubway --engine agents --policies static,drrobust,lookahead"
    })
final class PaperCommand extends ComparingCommand {
  private static final List<String> STOPS = List.of("3", "4");

  @Option(
      names = "--policies",
      paramLabel = "NAME",
      split = ",",
      order = 2,
      description = {
        "Default: the paper's static,online,offline,robust,drrobust.",
        "They run on the epoch engine with 3 and with 4 stops, unless --engine or --stops is given."
      })
  private List<String> policies = List.of("static", "online", "offline", "robust", "drrobust");

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 3,
      description = "A new folder for the report with Figure 1, and each comparison's files.")
  private @Nullable Path out;

  @Override
  void run() throws IOException, InterruptedException {
    if (out != null) {
      AtomicOutput.checkFolder(out);
    }
    List<Settings> chosen = variants();
    List<PolicyProvider> providers = Flags.naming("--policies", () -> providers(policies));
    Scenario scenario = city.scenario();
    List<Comparison> comparisons = new ArrayList<>();
    for (Settings each : chosen) {
      comparisons.add(compare(scenario, each, providers, out != null));
    }
    PaperReport report = new PaperReport(comparisons);
    if (out != null) {
      write(report, comparisons, out);
    }
    if (json()) {
      printJson(report.json());
      return;
    }
    out().println(Words.name(scenario) + ": " + Words.size(scenario));
    chosen.forEach(each -> out().println(Words.settings(each)));
    out().println();
    report.tableTwo().forEach(table -> out().println(table.text()));
    out().println(report.runtimes().text());
    out().println(report.verdict().text());
  }

  private List<Settings> variants() {
    Map<String, String> values = settings.given();
    values.putIfAbsent("engine", "epoch");
    List<Settings> variants = new ArrayList<>();
    for (String stops : given("--stops") ? List.of(values.get("stops")) : STOPS) {
      values.put("stops", stops);
      variants.add(SettingTable.read(values, seed(), plugins.catalogue()));
    }
    return variants;
  }

  private void write(PaperReport report, List<Comparison> comparisons, Path folder) {
    AtomicOutput.folder(
        folder,
        staging -> {
          for (int i = 0; i < comparisons.size(); i++) {
            Comparison comparison = comparisons.get(i);
            String name = PaperReport.folder(comparison);
            Manifest manifest = manifest(comparison, city.folder(), folder.resolve(name));
            ComparisonFiles.write(comparison, manifest, staging.resolve(name));
          }
          report.page().writeIn(staging);
        });
    err().println("Wrote " + folder.resolve(Page.FILE) + ".");
  }
}
