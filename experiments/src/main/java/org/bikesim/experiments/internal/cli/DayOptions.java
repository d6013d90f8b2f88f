package org.bikesim.experiments.internal.cli;

import java.time.LocalDate;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Catalogue;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a command that plays one day under one policy. */
final class DayOptions {
  @Option(
      names = "--policy",
      paramLabel = "NAME",
      order = 2,
      completionCandidates = PolicyNames.class,
      description = "${COMPLETION-CANDIDATES}, operator, or a plugin's (default: drrobust).")
  private String policy = "drrobust";

  @Option(
      names = "--day",
      paramLabel = "DATE",
      order = 3,
      description = "A test day (default: the first).")
  private @Nullable LocalDate date;

  PolicyProvider policy(Catalogue catalogue) {
    return Flags.naming("--policy", () -> catalogue.policy(policy));
  }

  Day day(Scenario scenario) {
    return Flags.naming("--day", () -> ScenarioOptions.testDay(scenario, date));
  }
}
