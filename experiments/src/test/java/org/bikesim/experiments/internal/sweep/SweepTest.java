package org.bikesim.experiments.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.cli.Cities;
import org.bikesim.experiments.internal.cli.Cli;
import org.bikesim.experiments.internal.cli.Main;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final String TOWN_STUDY = "scenario: town\npolicies: [static]\ntrucks: [0, 1]\n";

  @TempDir Path dir;

  private Cli sweep(String study, String out, Object... more) throws IOException {
    Path file = Files.writeString(dir.resolve("study.yaml"), study);
    return Cli.run(
        Stream.concat(Stream.of("sweep", file, "--out", dir.resolve(out)), Stream.of(more))
            .toArray());
  }

  @Test
  void eachCombinationHasTheFiguresOfCompare() throws IOException {
    Path city = Cities.small(dir);
    JsonNode sweep =
        sweep(
                "scenario: small\npolicies: drrobust\ntrucks: [1, 2]\nbehaviour: walk\ndemand: [1, 2]\nseeds: 4",
                "out",
                "--json")
            .json();
    JsonNode compare =
        Cli.run(
                "compare",
                "--scenario",
                city,
                "--policies",
                "drrobust",
                "--trucks",
                2,
                "--behaviour",
                "walk",
                "--seed",
                4,
                "--json")
            .json();
    assertThat(sweep.get("runs").asInt()).isEqualTo(16);
    assertThat(sweep.at("/results/1/settings"))
        .hasToString("{\"policy\":\"drrobust\",\"demand\":1,\"trucks\":2,\"behaviour\":\"walk\"}");
    for (String figure : List.of("lostTotal", "truckKm", "minutesWalked", "serviceLevel")) {
      assertThat(sweep.at("/results/1/" + figure)).isEqualTo(compare.at("/policies/0").get(figure));
    }
    assertThat(
            sweep.at("/results/3/customers/mean").asDouble()
                / sweep.at("/results/1/customers/mean").asDouble())
        .isCloseTo(2, within(0.2));
  }

  @Test
  void aKilledSweepResumesWithNothingLostOrRepeated() throws Exception {
    Cities.small(dir);
    String study =
        "scenario: small\npolicies: static\nbehaviour: walk\nseeds: "
            + IntStream.range(0, 100).boxed().toList();
    sweep(study, "whole", "--threads", 3).succeeded();
    Path journal = dir.resolve("killed/runs.jsonl");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xint",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "sweep",
                "study.yaml",
                "--out",
                "killed",
                "--threads",
                "2")
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .redirectOutput(dir.resolve("log").toFile())
            .start();
    try {
      while (process.isAlive() && journal.toFile().length() < 3000) {
        Thread.sleep(5);
      }
      sweep(study, "killed").refused("Another sweep is writing");
    } finally {
      process.destroyForcibly().waitFor();
    }
    String saved = Files.readString(journal).replaceFirst("[^\n]+\\z", "");
    long savedRuns = saved.lines().count();
    assertThat(savedRuns).isBetween(1L, 399L);
    Files.writeString(journal, "{\"settings\":{\"poli", StandardOpenOption.APPEND);

    assertThat(sweep(study, "killed").succeeded().err()).contains(savedRuns + " of 400 runs saved");
    assertThat(Files.readString(journal)).startsWith(saved).hasLineCount(400);
    for (String table : List.of("runs.csv", "summary.csv")) {
      assertThat(dir.resolve("killed/" + table))
          .hasSameBinaryContentAs(dir.resolve("whole/" + table));
    }
  }

  @Test
  void aChangedStudyIsRefusedButARewordedOneResumes() throws IOException {
    Cities.twoStations(dir);
    sweep(TOWN_STUDY, "out").succeeded();
    String journal = Files.readString(dir.resolve("out/runs.jsonl"));
    sweep(TOWN_STUDY.replace("1]", "2]"), "out").refused("trucks was [0, 1] and is now [0, 2]");
    sweep(TOWN_STUDY + "stops: 4", "out").refused("stops was [the default]");
    sweep(TOWN_STUDY + "days: 2", "out").refused("days was");
    sweep(TOWN_STUDY, "out", "--seed", 2).refused("seeds was [1]");
    sweep(TOWN_STUDY, "out", "--scenario", Cities.small(dir))
        .refused("scenario's stations or trips");
    String reworded =
        "\uFEFF# Again\r\ntarget: 20%\r\ntrucks:\r\n  - 1\r\n  - 0\r\npolicies: static\r\nscenario: ./town";
    assertThat(sweep(reworded, "out").succeeded().err()).contains("6 of 6 runs saved");
    assertThat(dir.resolve("out/runs.jsonl")).hasContent(journal);
  }

  @Test
  void aDamagedOrForeignRunIsNamedByItsLine() throws IOException {
    Cities.twoStations(dir);
    sweep(TOWN_STUDY, "out").succeeded();
    Path journal = dir.resolve("out/runs.jsonl");
    List<String> lines = new ArrayList<>(Files.readAllLines(journal));
    lines.set(1, lines.get(1).replace("\"seed\":1", "\"seed\":2"));
    Files.write(journal, lines);
    sweep(TOWN_STUDY, "out").refused("runs.jsonl:2 is a run of another study");
    lines.set(1, lines.get(1).substring(9));
    Files.write(journal, lines);
    sweep(TOWN_STUDY, "out").refused("runs.jsonl:2 is damaged");
    lines.remove(1);
    Files.write(journal, lines);
    assertThat(sweep(TOWN_STUDY, "out").succeeded().err()).contains("1 to go");
    sweep(TOWN_STUDY, "town").refused("not empty");
  }

  @Test
  void versionOneFilesAreStillRead() throws Exception {
    Path folder = Path.of(getClass().getResource("/sweep-v1").toURI());
    Study study =
        StudyFile.read(folder.resolve("study.yaml"))
            .study(Scenarios.load(Cities.twoStations(dir)), Catalogue.builtIn(), 1);
    StudyRecord stored = StudyRecord.FORMAT.read(folder.resolve("study.json"));
    assertThat(StudyRecord.of(study, Map.of()))
        .usingRecursiveComparison()
        .ignoringFields("bikesim")
        .isEqualTo(stored);
    List<RunLines.Finished> runs =
        Files.readAllLines(folder.resolve("runs.jsonl")).stream().map(RunLines::finished).toList();
    assertThat(runs).map(RunLines.Finished::run).isEqualTo(study.runs());
    assertThat(runs).map(run -> run.figures().get(Metric.LOST_PICKUPS)).containsExactly(1.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          truks: [1]                      | study.yaml:3: there is no key "truks". Did you mean trucks?
          seed: 1                         | Did you mean seeds?
          policies: static                | policies is given twice
          trucks: [1, many]               | study.yaml:3: trucks
          trucks: [-1]                    | give 0 to 200
          trucks: []                      | the list is empty
          trucks:                         | give one value
          trucks: {from: 1, to: 3}        | give one value
          trucks: [1, 2                   | not valid
          km-price: [1, 1.0]              | listed twice
          behaviour: [wait=0.5, walk=0.5] | Quote each mix
          demand: 0                       | above 0
          days: 4                         | 3 test days
          days: [2021-03-01]              | training day
          target: 0.99                    | in percent
          version: 2                      | format version 2
          engine: epoch\\nbehaviour: walk | epoch engine
          """)
  void aFaultInTheStudyIsNamedBeforeAnythingIsWritten(String line, String message)
      throws IOException {
    Cities.twoStations(dir);
    sweep("scenario: town\npolicies: static\n" + line.translateEscapes(), "out").refused(message);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void anEmptyOrVastStudyIsRefused() throws IOException {
    sweep("", "out").refused("not a study");
    sweep("trucks: 1", "out").refused("names no policy");
    List<Integer> many = IntStream.rangeClosed(1, 20).boxed().toList();
    sweep("policies: static\ntrucks: %s\ntick: %s\ndemand: %s".formatted(many, many, many), "out")
        .refused("8000 combinations");
  }

  @ParameterizedTest
  @ValueSource(strings = {"fleet.yaml", "km-price.yaml"})
  void theExampleStudiesAreValid(String name) throws IOException {
    StudyFile file = StudyFile.read(Path.of("../examples/studies", name));
    assertThat(file.study(file.scenario(), Catalogue.builtIn(), 1).varied()).isNotEmpty();
  }
}
