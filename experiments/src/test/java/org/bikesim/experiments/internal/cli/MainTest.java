package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"import", "inspect", "generate", "inject", "plan", "gui"})
  void helpShowsAnExampleOfTheCommand(String command) {
    assertThat(Cli.run(command, "--help").succeeded().out())
        .containsSubsequence("Options:", "Examples:", "bikesim " + command);
  }

  @Test
  void helpListsEveryCommandAndEachOfItsFlagsOnce() {
    String overview = Cli.run("--help").succeeded().out();
    new CommandLine(new Main(null))
        .getSubcommands()
        .forEach(
            (name, command) -> {
              if (!name.equals("help")) {
                assertThat(overview).containsPattern("\\R  " + name + " +[A-Z]");
                List<String> lines =
                    Cli.run(name, "--help")
                        .succeeded()
                        .out()
                        .replaceAll("Examples:\\R(.+\\R)*", "")
                        .lines()
                        .toList();
                for (OptionSpec flag : command.getCommandSpec().options()) {
                  String entry = " {2,6}(-\\S+, )*" + flag.longestName() + "([ =\\[].*)?";
                  assertThat(lines.stream().filter(line -> line.matches(entry)))
                      .as(name + " " + flag.longestName())
                      .hasSize(flag.hidden() ? 0 : 1);
                }
              }
            });
  }

  @Test
  void theCommonPathComesFirstInHelp() {
    String help = Cli.run("compare", "--help").succeeded().out();
    assertThat(help.substring(0, help.indexOf("Examples:")))
        .contains("--scenario", "--policies", "--trucks")
        .doesNotContain("--depot", "--solver");
    assertThat(help)
        .containsSubsequence("Examples:", "Trucks and crews:", "--depot", "General:", "--seed");
  }

  @Test
  void misspeltCommandGetsASuggestion() {
    Cli.run("imprt").refused("imprt", "Did you mean import");
  }

  @Test
  void verboseTellsOnStderrWhatEachSolverDidAndChangesNoResult(@TempDir Path dir)
      throws IOException {
    Path problem =
        Files.writeString(
            dir.resolve("problem.json"),
            """
            {"stops": 2, "minutes": 30, "truckKmh": 20, "handlingSeconds": 30,
             "trucks": [{"id": "1", "station": "A", "capacity": 10, "load": 0}],
             "stations": [
               {"id": "A", "lat": 0, "lon": 0, "capacity": 10, "bikes": 6, "demand": [1, 1]},
               {"id": "B", "lat": 0.009, "lon": 0, "capacity": 10, "bikes": 0, "demand": [2, 6]}]}
            """);
    Cli verbose = Cli.run("plan", problem, "--verbose").succeeded();
    assertThat(verbose.err())
        .containsSubsequence(
            "FleetSearch: ", "BranchAndBound: ", "OptimalityProof: ", "DrRobust: ");
    assertThat(Cli.run("--verbose", "plan", problem, "--solver=choco", "--formulation=paper").err())
        .containsSubsequence("ChocoSolver: ", "PaperPlanner: ");
    Cli quiet = Cli.run("plan", problem).succeeded();
    assertThat(quiet.err()).isEmpty();
    assertThat(quiet.out()).isEqualTo(verbose.out());
  }

  @Test
  void verboseShowsWhereBadInputWasNoticed() {
    assertThat(Cli.run("plan", "--verbose").err()).contains("--status is missing", "\tat ");
  }

  @ParameterizedTest
  @CsvSource({
    "stdout.encoding=IBM850 file.encoding=UTF-8, IBM850",
    "sun.stdout.encoding=IBM850 file.encoding=windows-1252, IBM850",
    "stderr.encoding=IBM850 file.encoding=windows-1252, windows-1252",
    "stdout.encoding=US-ASCII native.encoding=UTF-8, US-ASCII",
    "stdout.encoding=ANSI_X3.4-1968 native.encoding=ANSI_X3.4-1968, UTF-8",
    "stdout.encoding=unheard-of file.encoding=ISO-8859-1, ISO-8859-1"
  })
  void resultsAreInTheEncodingOfStandardOutput(String properties, Charset expected)
      throws IOException {
    Properties system = new Properties();
    system.load(new StringReader(properties.replace(' ', '\n')));
    assertThat(StreamEncoding.of("stdout", system)).isEqualTo(expected);
  }

  @Test
  void aFileNameThatTheLocaleCannotEncodeNamesTheMend() {
    // No encoding has half a surrogate pair.
    Cli.run("inspect", "trips" + (char) 0xD800).refused("LC_ALL=C.UTF-8");
  }

  @Test
  void versionIsTheBuilds() {
    assertThat(Cli.run("--version").succeeded().out()).containsPattern("^bikesim \\d+\\.\\d+");
  }

  @Test
  void internalFaultExitsWithOne() {
    StringWriter err = new StringWriter();
    assertThat(Failures.report(new IllegalStateException("odd"), new PrintWriter(err), false))
        .isOne();
    assertThat(err.toString()).contains("internal fault", "odd");
  }
}
