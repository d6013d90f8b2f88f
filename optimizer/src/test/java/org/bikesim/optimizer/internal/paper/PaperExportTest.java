package org.bikesim.optimizer.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.internal.paper.BruteForce.Optimum;
import org.bikesim.optimizer.internal.problem.Problem;
import org.bikesim.optimizer.internal.problem.ProblemFile;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DrRobust;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.SharedData;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.TestNeeds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Table 1 as printed, solved by CBC, which shares nothing with bikesim. */
class PaperExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Alpha.class)
  void cbcFindsTheOptimumOfBruteForceAndNoPlanWithLessSlack(Alpha alpha) throws Exception {
    for (int seed = 0; seed < 25; seed++) {
      Problem problem = Tiny.problem(seed);
      Optimum best = BruteForce.optimum(problem, alpha);
      assertThat(optimum(cbc(export(problem, alpha, best.shortfall()))))
          .as("seed %d", seed)
          .isCloseTo(best.logLikelihood(), within(1e-6));
      if (best.shortfall() > 0) {
        assertThat(cbc(export(problem, alpha, best.shortfall() - 1)))
            .as("seed %d", seed)
            .containsIgnoringCase("infeasible");
      }
    }
  }

  @Test
  void cbcFindsTheKnownOptimumOfAHubwayProblemThatNeedsSlack() throws Exception {
    Problem problem = ProblemFile.read(SharedData.path("epochs/small-6.json"));
    assertThat(optimum(cbc(export(problem, Alpha.BINARY, 1)))).isCloseTo(-16.079777, within(1e-6));
    assertThat(optimum(cbc(export(problem, Alpha.RELAXED, 1)))).isCloseTo(-15.820599, within(1e-6));
  }

  @Test
  void rowsCarryThePapersNumbers() throws IOException {
    Problem problem = new Problem(PaperPlannerTest.snapshot(3, 0), new int[][] {{0, 0}, {1, 4}});
    assertThat(export(problem, Alpha.BINARY, 0).lines())
        .filteredOn(line -> line.contains(":"))
        .filteredOn(line -> !line.startsWith("\\"))
        .map(line -> line.split("[_:]", 2)[0].strip())
        .containsOnly("c2", "c3", "c4", "c5", "c6", "c7", "c8", "c9", "c10", "c11", "c12");
  }

  @Test
  void anIdCannotBreakOutOfItsComment() throws Exception {
    Network network = Network.of(List.of(new Station("a\nEnd\r" + "é".repeat(300), "", 0, 0, 5)));
    Snapshot snapshot = Snapshot.of(network, Fleet.defaults(), 0, new int[] {1}, List.of());
    String text = export(new Problem(snapshot, new int[][] {{0, 2}}), Alpha.BINARY, 0);
    assertThat(text.lines()).containsOnlyOnce("End").allMatch(line -> line.length() < 255);
    assertThat(optimum(cbc(text))).isCloseTo(Math.log(0.5), within(1e-6));
  }

  @Test
  void refusesACityAboveTheLimit() {
    assertThatThrownBy(() -> PaperExport.checkSize(PaperPlannerTest.snapshot(new int[578])))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("1,002,252", "1,000,000");
  }

  private static String export(Problem problem, Alpha alpha, int rho) throws IOException {
    StringWriter text = new StringWriter();
    PaperExport.write(problem.snapshot(), DrRobust.learn(problem.demand()), alpha, rho, true, text);
    return text.toString();
  }

  /** Returns the first line of CBC's solution file. */
  private String cbc(String model) throws IOException, InterruptedException {
    Path solution = folder.resolve("solution.txt");
    Files.deleteIfExists(solution);
    Files.writeString(folder.resolve("model.lp"), model);
    ProcessBuilder cbc =
        new ProcessBuilder("cbc", "model.lp", "increment", "0", "solve", "solution", "solution.txt")
            .directory(folder.toFile())
            .redirectOutput(Redirect.DISCARD);
    try {
      assertThat(cbc.start().waitFor()).isZero();
    } catch (IOException absent) {
      TestNeeds.require(false, "cbc is not installed (Debian's coinor-cbc)");
    }
    return Files.readAllLines(solution).get(0);
  }

  private static double optimum(String verdict) {
    assertThat(verdict).startsWith("Optimal");
    return Double.parseDouble(verdict.substring(verdict.lastIndexOf(' ')));
  }
}
