package org.bikesim.experiments.internal.cli;

import picocli.CommandLine.Command;

@Command(
    name = "inspect",
    description = "Say what an input file holds.",
    footer = {"  bikesim inspect"})
final class InspectCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException("inspect is not built yet");
  }
}
