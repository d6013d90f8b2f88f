package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code plan} on a problem file. */
class PlanCommandTest {
  /** The example of docs/solvers.md. Park can spare 5 bikes; Harbour wants 2, 4, 4 or 6. */
  private static final String PROBLEM =
      """
      {"stops": 2, "minutes": 30, "truckKmh": 20, "handlingSeconds": 30,
       "trucks": [{"id": "1", "station": "A", "capacity": 10, "load": 0}],
       "stations": [
         {"id": "A", "name": "Park", "lat": 0, "lon": 0, "capacity": 10, "bikes": 6,
          "demand": [1, 1, 1, 1]},
         {"id": "B", "name": "Harbour", "lat": 0.009, "lon": 0, "capacity": 10, "bikes": 0,
          "demand": [2, 4, 4, 6]}]}
      """;

  @TempDir Path folder;
  private Path problem;

  @BeforeEach
  void writeProblem() throws IOException {
    problem = Files.writeString(folder.resolve("problem.json"), PROBLEM);
  }

  static Iterable<String> policies() {
    return new PolicyNames();
  }

  @Test
  void tellsTheDriverWhatToDo() {
    assertThat(Cli.run("plan", problem, "--policy", "drrobust-exact").succeeded().out().lines())
        .containsSequence(
            "Truck 1 starts at Park [A] with 0 bikes on board.",
            "  Here, pick up 4 bikes, leaving 4 on board (minute 0).",
            "  Drive 1.0 km to Harbour [B] and drop 4 bikes, leaving 0 on board (minute 5).",
            "  Finish at minute 7.")
        .contains("Objective (log-likelihood): -0.2877, proven optimal.");
  }

  @ParameterizedTest
  @CsvSource({"routes,ojalgo", "routes,choco", "paper,ojalgo", "paper,choco"})
  void relaxedAlphaClaimsMoreThanItsPlanIsWorth(String formulation, String solver) {
    JsonNode plan =
        Cli.run("plan", problem, "--formulation", formulation, "--solver", solver, "--json").json();
    assertThat(plan.at("/trucks/0/stops/1/station").asText()).isEqualTo("B");
    assertThat(plan.at("/trucks/0/stops/1/drop").asInt()).isEqualTo(5);
    assertThat(plan.get("shortfall").asInt()).isZero();
    assertThat(plan.get("logLikelihood").asDouble()).isCloseTo(Math.log(0.75), within(1e-9));
    assertThat(plan.get("bound").asDouble()).isCloseTo(Math.log(0.75) / 2, within(1e-6));
    assertThat(plan.get("relaxedLogLikelihood")).isEqualTo(plan.get("objective"));
    assertThat(plan.get("provenOptimal").asBoolean()).isTrue();
    assertThat(plan.get("solverFailures")).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("policies")
  void everyPolicyAnswersAndOnlyStaticLeavesTheHarbourShort(String policy) {
    JsonNode plan = Cli.run("plan", problem, "--policy", policy, "--json").json();
    assertThat(plan.get("shortfall").asInt()).isEqualTo(policy.equals("static") ? 2 : 0);
  }

  @Test
  void anExportCarriesTheLeastSlack() throws IOException {
    Files.writeString(problem, PROBLEM.replace("[2, 4, 4, 6]", "[8, 8, 8, 9]"));
    Path model = folder.resolve("table1.lp");
    Cli cli = Cli.run("plan", problem, "--export", model, "--json");
    assertThat(cli.json().get("shortfall").asInt()).isEqualTo(3);
    assertThat(Files.readAllLines(model)).contains(" c5: + rho_0 + rho_1 <= 3").endsWith("End");
    assertThat(cli.err()).doesNotContain("warning");
  }

  @Test
  void aLargeSystemIsRefusedByThePaperFormulationButCanBeExported() throws IOException {
    writeStations(50);
    Cli.run("plan", problem, "--formulation", "paper").refused("5,000", "--formulation routes");
    Path model = folder.resolve("table1.lp");
    Cli cli = Cli.run("plan", problem, "--formulation", "paper", "--export", model).succeeded();
    assertThat(cli.err()).contains("too large to solve");
    assertThat(model).content().contains("c11_49_48_0_2:");
  }

  @Test
  void aRefusedExportLeavesFilesAsTheyWere() throws IOException {
    Cli.run("plan", problem, "--export", problem).refused("--export", "overwrite");
    assertThat(problem).hasContent(PROBLEM);
    writeStations(800);
    Path model = Files.writeString(folder.resolve("table1.lp"), "earlier");
    Cli.run("plan", problem, "--export", model).refused("1,280,000", "1,000,000");
    assertThat(model).hasContent("earlier");
  }

  @ParameterizedTest
  @CsvSource({
    "--solver, cplex, ojalgo",
    "--policy, best, drrobust",
    "--formulation, mine, PAPER",
    "--time-limit, 0, above 0",
    "--stops, 4, problem file",
    "--at, 08:00, problem file"
  })
  void aSenselessFlagIsNamed(String flag, String value, String remedy) {
    Cli.run("plan", problem, flag, value).refused(flag, remedy);
  }

  @Test
  void onlyDrRobustHasAProof() {
    Cli.run("plan", problem, "--policy", "online", "--prove").refused("--prove", "online");
  }

  private void writeStations(int count) throws IOException {
    String station =
        "{\"id\": \"s%d\", \"lat\": 1, \"lon\": %de-3, \"capacity\": 1, \"bikes\": 0,"
            + " \"demand\": [0, 0, 0, 0]},";
    String more =
        IntStream.range(2, count)
            .mapToObj(s -> station.formatted(s, s))
            .collect(Collectors.joining());
    Files.writeString(problem, PROBLEM.replace("\"stations\": [", "\"stations\": [" + more));
  }
}
