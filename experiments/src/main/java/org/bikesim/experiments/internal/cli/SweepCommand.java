package org.bikesim.experiments.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.options.ThreadsOption;
import org.bikesim.experiments.internal.report.Page;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.experiments.internal.report.sweep.SweepFiles;
import org.bikesim.experiments.internal.report.sweep.SweepTables;
import org.bikesim.experiments.internal.report.sweep.SweepVerdict;
import org.bikesim.experiments.internal.store.Checksums;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.sweep.Journal;
import org.bikesim.experiments.internal.sweep.Run;
import org.bikesim.experiments.internal.sweep.Study;
import org.bikesim.experiments.internal.sweep.StudyFile;
import org.bikesim.experiments.internal.sweep.StudyRecord;
import org.bikesim.experiments.internal.sweep.SweepResults;
import org.bikesim.experiments.internal.sweep.Workers;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.internal.settings.Cautions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "sweep",
    description = "Run a grid of settings, saving as it goes, and say how many trucks are needed.",
    footer = {
      "  bikesim sweep examples/studies/fleet.yaml --scenario hubway --out out/fleet",
      "",
      "Run the same command again to resume. A study is a YAML file such as:",
      "  policies: [drrobust, lookahead]",
      "  trucks: [0, 1, 2, 3, 4]     # any setting of compare takes a value or a list",
      "  demand: [1, 1.25]           # times the scenario's customers",
      "  seeds: [1, 2]",
      "  days: 10                    # all (default), a number, or a list of dates",
      "  target: 99                  # percent of customers to serve",
      "  scenario: ../hubway         # from the study's folder (default: a synthetic city)"
    })
final class SweepCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY.yaml", description = "The grid to run.")
  private Path file = Path.of("");

  @Option(
      names = "--scenario",
      paramLabel = "DIR",
      order = 1,
      description = "A scenario to use in place of the study's.")
  private @Nullable Path scenarioFolder;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      order = 2,
      description = "A new folder, or this study's own to resume (default: out/STUDY).")
  private @Nullable Path out;

  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin ThreadsOption threads = new ThreadsOption();
  @ParentCommand Main parent;

  @Override
  void run() throws IOException, InterruptedException {
    Workers workers = workers();
    Study study = study();
    Cautions cautions = study.cautions(plugins.catalogue());
    warn(cautions);
    StudyRecord record = StudyRecord.of(study, Checksums.ofPlugins(plugins.paths()));
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    Path folder = out != null ? out : Path.of("out", name);
    List<Run> runs = study.runs();
    SweepResults results;
    try (Journal journal = Journal.open(folder, record, runs, this::warn)) {
      Set<Run> saved = journal.finished().keySet();
      List<Run> left = runs.stream().filter(run -> !saved.contains(run)).toList();
      err()
          .printf(
              "%s: %d of %d runs saved, %d to go.%n",
              folder, saved.size(), runs.size(), left.size());
      if (!left.isEmpty()) {
        try (Progress progress = new Progress(err(), "Runs", left.size())) {
          workers.run(
              study.scenario(),
              plugins,
              left,
              run -> {
                journal.add(run);
                progress.step();
              });
        }
      }
      results = new SweepResults(study, journal.finished(), withRelease(cautions, journal));
      SweepFiles.write(results, record, folder);
    }
    err().println("Wrote " + folder.resolve(Page.FILE) + ", with its tables.");
    print(results);
  }

  private Cautions withRelease(Cautions cautions, Journal journal) {
    if (journal.release().equals(Resources.version())) {
      return cautions;
    }
    String note =
        "These figures were saved by bikesim %s. Those of %s may differ; a new --out gives them."
            .formatted(journal.release(), Resources.version());
    warn(note);
    return new Cautions(
        Stream.concat(cautions.messages().stream(), Stream.of(note)).toList(),
        cautions.cannotWork());
  }

  private Workers workers() {
    if (parent.cluster().isPresent() && given("--threads")) {
      throw new BadInputException(
          "--threads has no effect on Spark. Size the cluster with spark-submit's own flags.");
    }
    return parent.cluster().orElseGet(() -> Workers.threads(threads.threads()));
  }

  private Study study() throws IOException {
    StudyFile study = StudyFile.read(file);
    if (study.listsSeeds() && given("--seed")) {
      throw new BadInputException(
          "--seed cannot be given with " + file + ", which lists seeds. Leave one of them out.");
    }
    Scenario scenario = scenarioFolder == null ? study.scenario() : Scenarios.load(scenarioFolder);
    return study.study(scenario, plugins.catalogue(), seed());
  }

  private void print(SweepResults results) {
    for (SweepResults.Outcome outcome : results.outcomes()) {
      long failures = outcome.summary().count(Metric.SOLVER_FAILURES);
      if (failures > 0) {
        err()
            .printf(
                "warning: %s had %s and used its best valid plan each time.%n",
                results.name(outcome), Words.count(failures, "solver failure"));
      }
    }
    if (json()) {
      printJson(SweepFiles.json(results));
      return;
    }
    Scenario scenario = results.study().scenario();
    out().println(Words.name(scenario) + ": " + Words.size(scenario));
    out().println(Words.size(results.study()));
    out().println();
    new SweepTables(results).main().forEach(table -> out().println(table.text()));
    out().println(SweepVerdict.of(results).text());
  }
}
