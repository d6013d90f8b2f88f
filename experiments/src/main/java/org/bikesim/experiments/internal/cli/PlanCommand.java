package org.bikesim.experiments.internal.cli;

import picocli.CommandLine.Command;

@Command(
    name = "plan",
    description = "Solve one repositioning decision.",
    footer = {"  bikesim plan"})
final class PlanCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException("plan is not built yet");
  }
}
