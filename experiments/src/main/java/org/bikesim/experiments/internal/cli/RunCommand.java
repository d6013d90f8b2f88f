package org.bikesim.experiments.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.bikesim.agents.Event;
import org.bikesim.experiments.internal.options.BoundOption;
import org.bikesim.experiments.internal.options.PluginOptions;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.options.SettingsOptions;
import org.bikesim.experiments.internal.report.BoundReport;
import org.bikesim.experiments.internal.report.DayText;
import org.bikesim.experiments.internal.report.ResultsJson;
import org.bikesim.experiments.internal.study.DailyBounds;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.Settings;
import org.bikesim.sim.Simulation;
import org.bikesim.sim.internal.bound.LowerBound;
import org.bikesim.sim.internal.settings.Cautions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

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
  @Mixin DayFileOptions files = new DayFileOptions();

  @Override
  void run() {
    files.check(this);
    Consumer<Event> listener = files.newListener();
    Simulation simulation;
    DayResult result;
    Cautions cautions;
    if (files.resumes()) {
      RunningDay running =
          files.resume(city.scenario(), plugins.catalogue(), listener).orElseThrow();
      simulation = running.simulation();
      cautions =
          judge(
              simulation.scenario(),
              List.of(plugins.catalogue().policy(simulation.policyName())),
              simulation.settings());
      result = files.finish(running, err());
    } else {
      Settings chosen = settings.settings(seed(), plugins.catalogue());
      PolicyProvider provider = played.policy(plugins.catalogue());
      Scenario scenario = city.scenario();
      Day day = played.day(scenario);
      cautions = judge(scenario, List.of(provider), chosen);
      simulation = Simulation.of(scenario, provider, chosen);
      result =
          files.savesCheckpoint()
              ? files.finish(simulation.start(day, listener), err())
              : simulation.run(day, listener);
    }
    Optional<DailyBounds> bounds = bounds(simulation, result);
    files.writeEvents(simulation.scenario());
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
}
