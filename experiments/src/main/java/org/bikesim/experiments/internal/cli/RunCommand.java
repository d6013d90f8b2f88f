package org.bikesim.experiments.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.agents.Event;
import org.bikesim.experiments.internal.options.BoundOption;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.options.SettingsOptions;
import org.bikesim.experiments.internal.options.TimeOfDay;
import org.bikesim.experiments.internal.report.BoundReport;
import org.bikesim.experiments.internal.report.DayText;
import org.bikesim.experiments.internal.report.EventLog;
import org.bikesim.experiments.internal.report.ResultsJson;
import org.bikesim.experiments.internal.study.DailyBounds;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.sim.Checkpoint;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.bound.LowerBound;
import org.bikesim.sim.internal.settings.Cautions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Simulate one test day under one policy.",
    footer = {
      "  bikesim run --policy lookahead",
      "  bikesim run --scenario hubway --day 2012-09-12 --trucks 2 --events events.csv",
      "  bikesim run --save-at 08:30 --checkpoint morning.json",
      "  bikesim run --resume morning.json --json"
    })
final class RunCommand extends Subcommand {
  @Mixin ScenarioOptions city = new ScenarioOptions();
  @Mixin SettingsOptions settings = new SettingsOptions();
  @Mixin PluginOptions plugins = new PluginOptions();
  @Mixin DayOptions played = new DayOptions();
  @Mixin BoundOption bound = new BoundOption();

  @Option(
      names = "--events",
      paramLabel = "FILE",
      order = 4,
      description = "Write every event as CSV, or as JSON lines if the name ends in .jsonl.")
  private @Nullable Path eventsFile;

  @Option(
      names = "--save-at",
      paramLabel = "HH:MM",
      order = 400,
      description = "The time of day at which to save --checkpoint. The day then runs on.")
  private @Nullable String saveAt;

  @Option(names = "--checkpoint", paramLabel = "FILE", order = 401, description = "Where to save.")
  private @Nullable Path checkpointFile;

  @Option(
      names = "--resume",
      paramLabel = "FILE",
      order = 402,
      description = "Carry on from a checkpoint, with its day, policy and settings.")
  private @Nullable Path resumeFile;

  @Override
  void run() {
    checkOutputs();
    List<Event> events = new ArrayList<>();
    Consumer<Event> listener = eventsFile == null ? event -> {} : events::add;
    Simulation simulation;
    DayResult result;
    Cautions cautions;
    if (resumeFile != null) {
      refuseSettingsBeside("--resume", "--policy", "--day", "--seed");
      RunningDay running =
          Checkpoint.read(resumeFile).resume(city.scenario(), plugins.catalogue(), listener);
      simulation = running.simulation();
      cautions =
          judge(
              simulation.scenario(),
              List.of(plugins.catalogue().policy(simulation.policyName())),
              simulation.settings());
      result = finish(running);
    } else {
      Settings chosen = settings.settings(seed(), plugins.catalogue());
      PolicyProvider provider = played.policy(plugins.catalogue());
      Scenario scenario = city.scenario();
      Day day = played.day(scenario);
      cautions = judge(scenario, List.of(provider), chosen);
      simulation = Simulation.of(scenario, provider, chosen);
      result =
          saveAt == null ? simulation.run(day, listener) : finish(simulation.start(day, listener));
    }
    Optional<DailyBounds> bounds = bounds(simulation, result);
    if (eventsFile != null) {
      EventLog.write(events, simulation.scenario(), eventsFile);
    }
    warnOfSolverFailures(simulation.policyName(), result.solverFailures());
    DayFigures figures = DayFigures.of(result);
    String policy = simulation.policyName();
    if (json()) {
      ObjectNode document = ResultsJson.of(simulation, figures, cautions);
      bounds.ifPresent(daily -> BoundReport.addTo(document, daily, policy, figures));
      printJson(document);
    } else {
      out().print(DayText.of(simulation, result));
      bounds.ifPresent(daily -> out().printf("%n%s%n", BoundReport.text(daily, policy, figures)));
    }
  }

  private Optional<DailyBounds> bounds(Simulation simulation, DayResult result) {
    Settings chosen = simulation.settings();
    if (!bound.isWantedUnder(chosen)) {
      return Optional.empty();
    }
    Day day = ScenarioOptions.testDay(simulation.scenario(), result.date());
    double least = LowerBound.of(simulation.scenario(), chosen, day);
    return Optional.of(new DailyBounds(chosen, Map.of(day.date(), least)));
  }

  private void checkOutputs() {
    if ((saveAt == null) != (checkpointFile == null)) {
      throw new BadInputException(
          "--save-at and --checkpoint go together, as in --save-at 08:30 --checkpoint day.json.");
    }
    if (checkpointFile != null) {
      AtomicOutput.checkFile(checkpointFile);
    }
    if (eventsFile != null) {
      AtomicOutput.checkFile(eventsFile);
      if (sameFile(eventsFile, checkpointFile) || sameFile(eventsFile, resumeFile)) {
        throw new BadInputException(
            "--events would overwrite the checkpoint " + eventsFile + ". Name another file.");
      }
    }
  }

  private static boolean sameFile(Path file, @Nullable Path other) {
    return other != null
        && file.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private DayResult finish(RunningDay running) {
    if (saveAt == null || checkpointFile == null) {
      return running.finish();
    }
    running.runUntil(minuteToSave(saveAt, running));
    Checkpoint checkpoint = running.checkpoint();
    DayResult result = running.finish();
    checkpoint.write(checkpointFile);
    err().println("Saved the day at " + saveAt + " in " + checkpointFile + ".");
    return result;
  }

  private static int minuteToSave(String clock, RunningDay running) {
    Window window = running.simulation().scenario().window();
    return TimeOfDay.minute(clock, window, running.minute(), window.minutes())
        .orElseThrow(
            () ->
                new BadInputException(
                    "--save-at is \"%s\"; give a time of day from %s to %s."
                        .formatted(
                            clock,
                            window.clock(running.minute()),
                            window.clock(window.minutes()))));
  }
}
