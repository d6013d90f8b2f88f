package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with 0.1.0 still opens whole. That release wrote these files. */
class FirstReleaseFilesTest {
  @TempDir Path dir;

  @BeforeEach
  void copyFiles() throws Exception {
    Path stored = Path.of(getClass().getResource("/release-0.1.0").toURI());
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, dir.resolve(stored.relativize(file).toString()));
      }
    }
  }

  private JsonNode stored(String name) throws IOException {
    return Json.MAPPER.readTree(dir.resolve(name).toFile());
  }

  private Cli sweep(String folder) {
    return Cli.run("sweep", dir.resolve("study.yaml"), "--out", dir.resolve(folder), "--json");
  }

  private Cli resume(String checkpoint, Object... more) {
    Stream<Object> words =
        Stream.of("run", "--scenario", dir.resolve("town"), "--resume", dir.resolve(checkpoint));
    return Cli.run(Stream.concat(words, Stream.of(more)).toArray());
  }

  /** Fields may have been added, and times by the clock differ. */
  private static void assertHoldsAllOf(JsonNode then, JsonNode now, String path) {
    if (then.isObject()) {
      then.properties().stream()
          .filter(field -> !field.getKey().endsWith("Millis"))
          .forEach(
              field ->
                  assertHoldsAllOf(
                      field.getValue(), now.path(field.getKey()), path + "/" + field.getKey()));
    } else if (then.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(then.size());
      for (int i = 0; i < then.size(); i++) {
        assertHoldsAllOf(then.get(i), now.get(i), path + "/" + i);
      }
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }

  @Test
  void aScenarioKeepsItsStatusHistory() throws IOException {
    JsonNode injected =
        Cli.run("inject", "--scenario", dir.resolve("town"), "--out", dir.resolve("new"), "--json")
            .json();

    assertThat(injected.get("emptyMinutes").asInt()).isPositive();
    for (String count : List.of("observedTrips", "emptyMinutes")) {
      assertThat(injected.get(count)).isEqualTo(stored("inject.json").get(count));
    }
  }

  @Test
  void aProblemFileGetsTheSameAnswer() throws IOException {
    Cli plan = Cli.run("plan", dir.resolve("problem.json"), "--policy", "drrobust-exact", "--json");

    assertHoldsAllOf(stored("plan.json"), plan.json(), "");
  }

  @Test
  void aCheckpointKeepsTheOvertimeThatItsTruckWorked() throws IOException {
    Path events = dir.resolve("events.csv");

    JsonNode day = resume("overtime.checkpoint", "--events", events, "--json").json();

    assertHoldsAllOf(stored("overtime.json"), day, "");
    assertThat(Files.readString(events)).contains("07:49,TRUCK_PICKUP");
  }

  @Test
  void aCheckpointUnderLookaheadResumesAndSavesAgain() throws IOException {
    JsonNode day =
        resume(
                "lookahead.checkpoint",
                "--save-at",
                "08:40",
                "--checkpoint",
                dir.resolve("later.checkpoint"),
                "--json")
            .json();

    assertThat(day.get("customers")).isEqualTo(stored("lookahead.json").get("customers"));
    assertThat(day.get("bikesMoved").asInt()).isPositive();
    assertHoldsAllOf(day, resume("later.checkpoint", "--json").json(), "");
  }

  @Test
  void aManifestRepeatsExactlyOrSaysWhatHasChanged() throws IOException {
    Cli.run("compare", "--manifest", dir.resolve("baselines"), "--strict").succeeded();

    // Whether lookahead happens to plan this town as it did is no promise.
    Path manifest = dir.resolve("lookahead/manifest.json");
    String sum = stored("lookahead/manifest.json").get("resultsChecksum").asText();
    Files.writeString(manifest, Files.readString(manifest).replace(sum, "other"));
    assertThat(Cli.run("compare", "--manifest", manifest).succeeded().err())
        .contains("figures differ", "0.1.0", "lookahead has changed");
  }

  @Test
  void aFinishedSweepReportsItsSavedFiguresAsThatReleases() throws IOException {
    JsonNode then = stored("finished/summary.json");
    String runs = Files.readString(dir.resolve("finished/runs.jsonl"));

    JsonNode now = sweep("finished").json();

    assertHoldsAllOf(then.get("results"), now.get("results"), "");
    assertThat(dir.resolve("finished/runs.jsonl")).hasContent(runs);
    assertThat(stored("finished/study.json").get("bikesim").asText()).isEqualTo("0.1.0");
    assertThat(Files.readString(dir.resolve("finished/report.html")))
        .contains("saved by bikesim 0.1.0");
  }

  @Test
  void anUnfinishedSweepEndsAsANewOneWouldAndLosesNothing() throws IOException {
    List<String> saved = Files.readAllLines(dir.resolve("unfinished/runs.jsonl")).subList(0, 7);

    Cli resumed = sweep("unfinished");

    // Only drrobust's two days without varied drives are unaffected.
    assertThat(resumed.err()).contains("2 of 12 runs saved", "lookahead has changed", "its shift");
    JsonNode fresh = sweep("fresh").json().get("results");
    for (int cell = 0; cell < 6; cell++) {
      for (String figure : List.of("lostPickups", "lostReturns", "truckKm", "emptyMinutes")) {
        assertThat(resumed.json().get("results").get(cell).get(figure))
            .isEqualTo(fresh.get(cell).required(figure));
      }
    }
    assertThat(Files.readAllLines(dir.resolve("unfinished/runs-0.1.0.jsonl"))).isEqualTo(saved);
    assertThat(sweep("unfinished").succeeded().err())
        .contains("12 of 12 runs saved")
        .doesNotContain("0.1.0");
  }

  @Test
  void anUnfinishedSweepOfAnUnknownReleaseIsRefused() throws IOException {
    Path record = dir.resolve("unfinished/study.json");
    Files.writeString(record, Files.readString(record).replace("0.1.0", "9.0.0"));

    sweep("unfinished").refused("begun by bikesim 9.0.0");
  }
}
