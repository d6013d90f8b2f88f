package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"import", "inspect", "generate", "inject", "plan", "gui"})
  void helpShowsAnExampleOfTheCommand(String command) {
    assertThat(Cli.run(command, "--help").succeeded().out())
        .containsSubsequence("--seed", "Examples:", "bikesim " + command);
  }

  @Test
  void misspeltCommandGetsASuggestion() {
    Cli.run("imprt").refused("imprt", "Did you mean import");
  }

  @Test
  void versionIsTheBuilds() {
    assertThat(Cli.run("--version").succeeded().out()).containsPattern("^bikesim \\d+\\.\\d+");
  }

  @Test
  void internalFaultExitsWithOne() {
    StringWriter err = new StringWriter();
    assertThat(Failures.report(new IllegalStateException("odd"), new PrintWriter(err))).isOne();
    assertThat(err.toString()).contains("internal fault", "odd");
  }
}
