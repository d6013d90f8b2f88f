package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunCommandTest {
  @TempDir Path dir;

  @Test
  void jsonAndEventsHoldTheDayWorkedOutOnPaper() throws IOException {
    Path events = dir.resolve("events.csv");
    JsonNode json =
        Cli.run(
                "run",
                "--scenario",
                Cities.twoStations(dir),
                "--policy",
                "static",
                "--day",
                "2021-03-04",
                "--events",
                events,
                "--json")
            .json();
    assertThat(
            Stream.of("customers", "lostPickups", "lostReturns", "truckKm")
                .map(key -> json.get(key).asInt()))
        .containsExactly(5, 3, 1, 0);
    assertThat(json.get("decisionMillis").fieldNames()).toIterable().contains("median", "max");
    assertThat(Files.readAllLines(events))
        .filteredOn(line -> line.contains("LOST_"))
        .containsExactly(
            "60,07:00,LOST_PICKUP,customer,3,A,1,false",
            "60,07:00,LOST_PICKUP,customer,4,A,1,false",
            "60,07:00,LOST_PICKUP,customer,5,A,1,true",
            "70,07:10,LOST_RETURN,customer,2,B,1,false");
  }

  @Test
  void theDayIsTheFirstTestDayAndNeverATrainingDay() {
    Path town = Cities.twoStations(dir);
    assertThat(Cli.run("run", "--scenario", town).succeeded().out())
        .contains("2021-03-02 under drrobust");
    Path events = dir.resolve("events.csv");
    Cli.run("run", "--scenario", town, "--day", "2021-03-01", "--events", events)
        .refused("training day", "2021-03-02");
    Cli.run("run", "--scenario", town, "--day", "3/2/21").refused("--day", "not a date");
    assertThat(events).doesNotExist();
  }

  @Test
  void aResumedDayHasTheSameEvents() {
    Path city = Cities.small(dir);
    Path saved = dir.resolve("saved.json");
    Path whole = dir.resolve("whole.jsonl");
    Path resumed = dir.resolve("resumed.jsonl");
    Cli.run(
            "run",
            "--scenario",
            city,
            "--trucks",
            1,
            "--save-at",
            "8:15",
            "--checkpoint",
            saved,
            "--events",
            whole)
        .succeeded();
    Cli.run("run", "--scenario", city, "--resume", saved, "--events", resumed).succeeded();
    assertThat(resumed).hasSameBinaryContentAs(whole).content().contains("TRUCK_DROP");
  }
}
