package org.bikesim.experiments.internal.cli;

import picocli.CommandLine.Command;

@Command(
    name = "import",
    description = "Turn an operator's trip and station files into a scenario folder.",
    footer = {"  bikesim import"})
final class ImportCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException("import is not built yet");
  }
}
