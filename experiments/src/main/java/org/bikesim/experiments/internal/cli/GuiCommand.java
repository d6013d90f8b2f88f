package org.bikesim.experiments.internal.cli;

import picocli.CommandLine.Command;

@Command(
    name = "gui",
    description = "Open the MASON console.",
    footer = {"  bikesim gui"})
final class GuiCommand extends Subcommand {
  @Override
  void run() {
    throw new UnsupportedOperationException("gui is not built yet");
  }
}
