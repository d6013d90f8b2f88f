package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static String oneStepOfFour(boolean terminal) {
    StringWriter shown = new StringWriter();
    try (Progress progress = new Progress(new PrintWriter(shown), "Days", 4, terminal)) {
      progress.step();
    }
    return shown.toString();
  }

  @Test
  void aTerminalSeesTheBarWhichIsThenWiped() {
    assertThat(oneStepOfFour(true))
        .containsPattern("Days \\[={10} {30}] 1/4, 0:\\d\\d\r")
        .endsWith("  \r");
  }

  @Test
  void aLogHearsNothingOfQuickWork() {
    assertThat(oneStepOfFour(false)).isEmpty();
  }
}
