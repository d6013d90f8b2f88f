package org.bikesim.experiments.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.audit.AuditFindings;
import org.bikesim.experiments.internal.report.audit.AuditJson;
import org.bikesim.experiments.internal.report.audit.AuditPage;
import org.bikesim.scenarios.internal.audit.Audit;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "audit",
    description = "Tell what really happened, and how well the model predicts it.",
    footer = {
      "  bikesim audit --scenario mycity",
      "  bikesim audit --scenario mycity --out out/audit"
    })
final class AuditCommand extends Subcommand {
  @Mixin private ScenarioOptions city = new ScenarioOptions();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description = "A new folder for an HTML report and audit.json.")
  private @Nullable Path out;

  @Override
  void run() {
    if (out != null) {
      AtomicOutput.checkFolder(out);
    }
    Audit audit =
        city.folder()
            .map(folder -> Audit.of(ScenarioFolder.open(folder), seed()))
            .orElseGet(() -> Audit.of(city.scenario(), Evidence.NONE, seed()));
    if (out != null) {
      AtomicOutput.folder(
          out,
          staging -> {
            Files.writeString(staging.resolve("audit.json"), Json.pretty(AuditJson.of(audit)));
            AuditPage.of(audit).writeIn(staging);
          });
      err().println("Wrote " + out.resolve(Page.FILE) + " and audit.json.");
    }
    if (json()) {
      printJson(AuditJson.of(audit));
    } else {
      out().println(AuditFindings.text(audit));
    }
  }
}
