package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands under --carry-over, and their warnings. */
class DaysInARowTest {
  @TempDir Path dir;

  /** One customer a day rides from A, which opens with two bikes, so only the third is lost. */
  private Path town() {
    Network network =
        Network.of(
            List.of(new Station("A", "", 42, -71, 4), new Station("B", "", 42.009, -71, 40)));
    List<Day> days =
        IntStream.rangeClosed(1, 5)
            .mapToObj(day -> Day.of(LocalDate.of(2021, 3, day), List.of(new Trip(1435, 0, 1, 10))))
            .toList();
    Scenarios.save(
        Scenario.of(
            "town", network, Window.parse("03:00-03:00"), days.subList(0, 1), days.subList(1, 5)),
        dir.resolve("town"));
    return dir.resolve("town");
  }

  @Test
  void compareRunAndSweepAgreeOnEachDay() throws IOException {
    Path town = town();
    Path study =
        Files.writeString(
            dir.resolve("study.yaml"),
            "policies: [static]\ncarry-over: [false, true]\ndays: [2021-03-03, 2021-03-05]");

    JsonNode compared =
        Cli.run(
                "compare",
                "--scenario",
                town,
                "--policies",
                "static,online",
                "--carry-over",
                "--out",
                dir.resolve("out"),
                "--json")
            .json();
    JsonNode swept =
        Cli.run("sweep", study, "--scenario", town, "--out", dir.resolve("sweep"), "--json").json();
    JsonNode third =
        Cli.run(
                "run",
                "--scenario",
                town,
                "--policy",
                "static",
                "--carry-over",
                "--day",
                "2021-03-04",
                "--json")
            .json();

    assertThat(compared.at("/policies/0/lostTotal/mean").asDouble()).isEqualTo(0.5);
    assertThat(compared.at("/policies/0/closingEmptyStations/mean").asDouble()).isEqualTo(0.75);
    assertThat(compared.get("flags").toString()).isEqualTo("[\"--carry-over\"]");
    assertThat(swept.at("/results/0/lostTotal/mean").asDouble()).isZero();
    assertThat(swept.at("/results/1/lostTotal/mean").asDouble()).isEqualTo(0.5);
    assertThat(third.get("lostPickups").asInt()).isEqualTo(1);
    assertThat(Cli.run("compare", "--manifest", dir.resolve("out")).succeeded().err())
        .contains("Repeated exactly");
  }

  @Test
  void aDayCarriedOverResumesAndIsDrawnWithItsDepot() {
    Path town = town();
    Path saved = dir.resolve("day.checkpoint");
    JsonNode whole =
        Cli.run(
                "run",
                "--scenario",
                town,
                "--policy",
                "online",
                "--carry-over",
                "--day",
                "2021-03-04",
                "--depot",
                "42.004,-71.01",
                "--spare-bikes",
                3,
                "--shifts",
                "22:00-06:00",
                "--save-at",
                "03:02",
                "--checkpoint",
                saved,
                "--events",
                dir.resolve("events.csv"),
                "--json")
            .json();

    JsonNode resumed = Cli.run("run", "--scenario", town, "--resume", saved, "--json").json();

    assertThat(resumed.get("truckKm").asDouble())
        .isPositive()
        .isEqualTo(whole.get("truckKm").asDouble());
    assertThat(dir.resolve("events.csv")).content().contains("180,06:00,DEPOT_ARRIVAL,truck,1,,");
    Cli.run(
            "gui",
            "--scenario",
            town,
            "--resume",
            saved,
            "--at",
            "05:59",
            "--png",
            dir.resolve("map.png"))
        .succeeded();
    assertThat(dir.resolve("map.png")).isNotEmptyFile();
  }

  @Test
  void morningsAreRefusedWithTheFlagsThatMendThem() {
    Cli.run("compare", "--scenario", Cities.twoStations(dir), "--carry-over")
        .refused("--carry-over", "--window 03:00-03:00");
  }

  @Test
  void aFleetThatCannotWorkGetsNoVerdict() {
    Cli cli =
        Cli.run(
                "compare",
                "--scenario",
                Cities.twoStations(dir),
                "--policies",
                "static,drrobust",
                "--tick",
                5,
                "--stop-seconds",
                300,
                "--km-price",
                1)
            .succeeded();

    assertThat(cli.err())
        .contains(
            "warning: No stop fits a tick",
            "warning: --km-price has no effect on static or drrobust");
    assertThat(cli.out())
        .contains("with --stop-seconds 300 --km-price 1", "No verdict")
        .doesNotContain("fewest");
  }
}
