package org.bikesim.experiments.internal.cli;

import picocli.CommandLine.Command;

@Command(
    name = "generate",
    description = "Make a synthetic commuter city.",
    footer = {"  bikesim generate"})
final class GenerateCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException("generate is not built yet");
  }
}
