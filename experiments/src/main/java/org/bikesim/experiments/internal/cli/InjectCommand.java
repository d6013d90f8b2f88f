package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.report.InjectionAccount;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.InjectionReport;
import org.bikesim.scenarios.internal.inject.Method;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "inject",
    description = "Add the customers who found no bike, and so are in no trip record.",
    footer = {
      "  bikesim inject --scenario mycity --out mycity-injected",
      "  bikesim inject --scenario mycity --method paper --out mycity-paper --json"
    })
final class InjectCommand extends Subcommand {
  @Mixin private ScenarioOptions original = new ScenarioOptions();

  @Option(
      names = "--method",
      paramLabel = "HOW",
      order = 2,
      description =
          "The rate at an empty station: pooled over all days (default), or paper, from the"
              + " previous half hour.")
  private Method method = Method.POOLED;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      order = 3,
      description = "The scenario folder to write; new or empty.")
  private Path folder = Path.of("");

  @Override
  void run() throws IOException {
    AtomicOutput.checkFolder(folder);
    Injection injection = inject();
    injection.write(folder);
    InjectionAccount account = new InjectionAccount(injection);
    if (json()) {
      printJson(account.json().put("out", folder.toString()));
    } else {
      out().print(account.text());
      out()
          .println(
              "Wrote "
                  + folder
                  + "; "
                  + InjectionReport.FILE
                  + " there has every station and hour.");
      out().println("Next: bikesim compare --scenario " + folder);
    }
    RowText.warnings(err(), account.warnings());
  }

  private Injection inject() throws IOException {
    if (original.folder().isEmpty()) {
      return Injection.of(original.scenario(), Evidence.NONE, method, seed());
    }
    Path source = original.folder().get();
    ScenarioFolder stored = ScenarioFolder.open(source);
    for (Path above = folder.toAbsolutePath().normalize();
        above != null;
        above = above.getParent()) {
      if (Files.exists(above) && Files.isSameFile(above, source)) {
        throw new BadInputException(
            "--out %s lies inside %s, which inject leaves untouched. Name a folder outside it."
                .formatted(folder, source));
      }
    }
    return Injection.of(stored, method, seed());
  }
}
