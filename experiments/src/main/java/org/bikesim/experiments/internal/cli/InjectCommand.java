package org.bikesim.experiments.internal.cli;

import picocli.CommandLine.Command;

@Command(
    name = "inject",
    description = "Add the lost demand that trip records cannot show.",
    footer = {"  bikesim inject"})
final class InjectCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException("inject is not built yet");
  }
}
