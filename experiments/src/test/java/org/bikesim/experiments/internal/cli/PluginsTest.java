package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A user's jar, compiled here, so that nothing but the flag can bring it in. */
class PluginsTest {
  private static final String SOURCE =
      """
      import java.util.*;
      import org.bikesim.agents.*;
      import org.bikesim.optimizer.*;
      import org.bikesim.optimizer.solver.*;

      public class Mine {
        public static class Idle implements PolicyProvider {
          public String name() { return "idle"; }
          public Policy learn(Training training, PolicyOptions options) { return Plan::idle; }
        }
        public static class Greedy implements PolicyProvider {
          public String name() { return "greedy"; }
          public Policy learn(Training training, PolicyOptions options) {
            return now -> Plan.of(Collections.nCopies(now.trucks().size(), List.of(new Stop(0, 7, 0))));
          }
        }
        public static class Broken implements PolicyProvider {
          public String name() { return "broken"; }
          public Policy learn(Training training, PolicyOptions options) {
            return now -> { throw new IllegalStateException("out of ideas"); };
          }
        }
        public static class Patient implements Behaviour {
          public String name() { return "patient"; }
          public Choice atEmptyStation(Situation s) {
            return s.minutesWaited() == 0 ? Choice.waitUpTo(7) : Choice.usual();
          }
        }
        public static class Unlicensed implements Solver {
          public String name() { return "unlicensed"; }
          public Solution solve(LinearModel model, Budget budget) {
            throw new IllegalStateException("no licence");
          }
        }
      }
      """;

  @TempDir static Path dir;
  private static Path jar;
  private static Path town;

  @BeforeAll
  static void buildTheJar() throws IOException {
    town = Cities.twoStations(dir);
    Path classes = dir.resolve("classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(
        services.resolve("org.bikesim.optimizer.PolicyProvider"),
        "Mine$Idle\nMine$Greedy\nMine$Broken\n");
    Files.writeString(services.resolve("org.bikesim.agents.Behaviour"), "Mine$Patient\n");
    Files.writeString(services.resolve("org.bikesim.optimizer.solver.Solver"), "Mine$Unlicensed\n");
    Path source = Files.writeString(dir.resolve("Mine.java"), SOURCE);
    jar = Files.createDirectory(dir.resolve("jars")).resolve("mine.jar");
    tool(
        "javac",
        "-proc:none",
        "-cp",
        System.getProperty("java.class.path"),
        "-d",
        "" + classes,
        "" + source);
    tool("jar", "--create", "--file", "" + jar, "-C", "" + classes, ".");
  }

  private static void tool(String name, String... args) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"jars/mine.jar", "jars", "classes"})
  void aPolicyAndABehaviourComeFromAJarAFolderOfJarsOrClasses(String path) {
    JsonNode json =
        Cli.run(
                "run",
                "--scenario",
                town,
                "--plugins",
                dir.resolve(path),
                "--policy",
                "idle",
                "--behaviour",
                "patient",
                "--json")
            .json();
    assertThat(json.get("lostPickups").asInt()).isEqualTo(1);
    assertThat(json.get("minutesWaited").asInt()).isEqualTo(7);
    Cli.run("run", "--scenario", town, "--policy", "idle").refused("no policy \"idle\"");
  }

  @Test
  void aSolverThatFailsIsReportedAndTheTrucksStillWork() {
    Cli run =
        Cli.run(
            "run",
            "--scenario",
            Cities.small(dir),
            "--plugins",
            jar,
            "--solver",
            "unlicensed",
            "--json");
    assertThat(run.json().get("bikesMoved").asInt()).isPositive();
    assertThat(run.err()).contains("solver failure", "unlicensed", "no licence");
  }

  @Test
  void aPluginThatThrowsOrCheatsIsNamedAndLeavesNoOutput() {
    Path out = dir.resolve("never");
    Cli.run(
            "compare",
            "--scenario",
            town,
            "--plugins",
            jar,
            "--policies",
            "static,broken",
            "--out",
            out)
        .refused("broken", "out of ideas");
    Cli.run("compare", "--scenario", town, "--plugins", jar, "--policies", "greedy", "--out", out)
        .refused("greedy", "(8) 21 bikes are picked up at station A");
    assertThat(out).doesNotExist();
  }

  @Test
  void aManifestAsksForItsPlugins() {
    Path out = dir.resolve("out");
    Cli.run("compare", "--scenario", town, "--plugins", jar, "--policies", "idle", "--out", out)
        .succeeded();
    Cli.run("compare", "--manifest", out).refused("mine.jar", "--plugins");
    assertThat(Cli.run("compare", "--manifest", out, "--plugins", jar).err())
        .contains("Repeated exactly");
  }

  @Test
  void aSweepKeepsItsRunsWhenAPluginFailsAndRefusesOtherPlugins() throws IOException {
    Path study =
        Files.writeString(dir.resolve("study.yaml"), "scenario: town\npolicies: [idle, broken]");
    Path out = dir.resolve("sweep");
    Cli.run("sweep", study, "--plugins", jar, "--out", out)
        .refused("broken, seed 1, 2021-03-02", "out of ideas");
    assertThat(Files.readAllLines(out.resolve("runs.jsonl"))).hasSize(3);
    Cli.run("sweep", study, "--plugins", dir.resolve("classes"), "--out", out)
        .refused("plugins differ", "mine.jar");
  }

  @Test
  void aFileThatIsNoPluginIsRefused() {
    Cli.run("run", "--plugins", dir.resolve("Mine.java"))
        .refused("Mine.java is not a readable jar");
    Cli.run("run", "--plugins", town).refused("holds no plugin");
  }
}
