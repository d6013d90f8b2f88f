package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.OptionalDouble;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.report.audit.InjectionAccount;
import org.bikesim.optimizer.Features;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.inject.Injection;
import org.bikesim.scenarios.internal.inject.InjectionReport;
import org.bikesim.scenarios.internal.inject.Method;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--ebikes",
      order = 8,
      description = "Also restore those who found a station empty of the kind of bike they wanted.")
  private boolean ebikes;

  @Option(
      names = "--switch-share",
      paramLabel = "SHARE",
      order = 9,
      description = "With --ebikes, those who took the other kind instead (assumed: 0.8).")
  private @Nullable Double switchShare;

  private OptionalDouble switching() {
    if (switchShare != null && !(ebikes && switchShare >= 0 && switchShare <= 1)) {
      throw new BadInputException("--switch-share: give 0 to 1, and --ebikes with it.");
    }
    return ebikes
        ? OptionalDouble.of(Objects.requireNonNullElse(switchShare, Features.none().switchShare()))
        : OptionalDouble.empty();
  }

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
      if (switching().isPresent()) {
        throw new BadInputException(
            "--ebikes needs the stock of each kind, which the built-in city lacks. Give --scenario.");
      }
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
    return Injection.of(stored, method, seed(), switching());
  }
}
