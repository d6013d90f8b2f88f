package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.report.Words;
import org.bikesim.scenarios.BikeKinds;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.SharedData;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** E-bikes, broken bikes, reservations and rewards, through the commands. */
class FleetFeaturesTest {
  @TempDir Path dir;

  /** Runs a command whose words are parted by spaces, with further arguments that may hold some. */
  private static Cli run(String words, Object... more) {
    return Cli.run(Stream.concat(Stream.of(words.split(" ")), Stream.of(more)).toArray());
  }

  /**
   * Each day, ten customers come to A for an e-bike from 08:00. Its ten disabled bikes may be flat.
   */
  private Path town() {
    Network network =
        Network.of(
            List.of(
                new Station("A", "Alder", 42, -71, 20),
                new Station("B", "Birch", 42.009, -71, 40)));
    List<Trip> trips = IntStream.range(0, 10).mapToObj(i -> new Trip(120 + i, 0, 1, 10)).toList();
    BikeKinds kinds =
        BikeKinds.of(BitSet.valueOf(new long[] {1023}), new int[2], new int[] {10, 0});
    List<Day> days =
        IntStream.rangeClosed(1, 4)
            .mapToObj(
                day ->
                    Day.of(LocalDate.of(2021, 3, day), trips)
                        .withStartingBikes(new int[2])
                        .withKinds(kinds))
            .toList();
    Scenarios.save(
        Scenario.of(
            "town", network, Window.parse("06:00-09:00"), days.subList(0, 2), days.subList(2, 4)),
        dir.resolve("town"));
    return dir.resolve("town");
  }

  private Cli sweep(String study, Object scenario) throws IOException {
    Path file = Files.writeString(dir.resolve("study.yaml"), study);
    return run("sweep", file, "--scenario", scenario, "--out", dir.resolve("out")).succeeded();
  }

  private String report() throws IOException {
    return Files.readString(dir.resolve("out/report.html"));
  }

  @Test
  void compareShowsTheFiguresOfWhatIsOnAndNoOthers() throws IOException {
    String compare = "compare --policies static,lookahead --trucks 1 --scenario";
    Path town = town();

    String text =
        run(compare, town, "--ebikes", "--flat-share=1", "--out", dir.resolve("out"))
            .succeeded()
            .out();

    assertThat(text)
        .contains("Under lookahead, 0.0 customers a day find no e-bike, against 10.0 under static")
        .contains("Battery swaps")
        .doesNotContain("Repairs");
    assertThat(report()).contains("Missed e-bikes", "a battery lasts 90 km");
    assertThat(Files.readString(dir.resolve("out/summary.json")))
        .contains("noEbikeMinutes", "missedEbikes", "batterySwaps");
    assertThat(run(compare, town).succeeded().out()).doesNotContainIgnoringCase("e-bike");
  }

  @Test
  void aSweepSaysHowManyVansAndWhichChargers() throws IOException {
    String text =
        sweep(
                """
                policies: [static]
                ebikes: true
                flat-share: 1
                swap-vans: [0, 1, 2]
                charging: [none, A]
                """,
                town())
            .out();

    assertThat(text)
        .contains(
            "Under static, charging none, missed e-bikes fall from 10.0 a day with 0 swap vans to 0.0 with 1 swap van; more add little.",
            "Under static, charging A, these days show no gain from more than 0 swap vans",
            "missed e-bikes change by -10.0");
    assertThat(report()).contains("Swap vans and charging", "Alder");
  }

  /** Ten customers are worth $60 a day. A van costs $120 for the three hours, and a charger $20. */
  @Test
  void adviseChargesTheStationWhereEbikesAreMissedOrElseRunsAVan() throws IOException {
    Path town = town();
    Path dearWiring =
        Files.writeString(
            dir.resolve("prices.json"), "{\"chargingStation\": 1e6, \"crewHour\": 10}");
    String advise = "advise --ebikes --flat-share 1 --trucks 0 --json --scenario";

    JsonNode cheap = run(advise, town).json();
    JsonNode dear = run(advise, town, "--prices", dearWiring).json();

    assertThat(cheap.get("headline").asText()).startsWith("First, charge e-bikes at Alder");
    assertThat(cheap.at("/plan/charging").asText()).isEqualTo("A");
    assertThat(cheap.at("/plan/swapVans").asInt()).isZero();
    assertThat(cheap.get("reasons").toString())
        .contains("If you only run 1 swap van, missed e-bikes go from 10.0 to 0.0");
    assertThat(dear.at("/plan/charging").asText()).isEmpty();
    assertThat(dear.at("/plan/swapVans").asInt()).isEqualTo(1);
  }

  @Test
  void aSweepSetsRewardsBesideATruck() throws IOException {
    Path city = dir.resolve("city");
    run("generate --stations 40 --trips-per-day 600 --days 3 --out", city).succeeded();

    String text =
        sweep(
                "policies: [greedy]\ntrucks: [0, 1]\nbehaviour: reward:5000\nreward-budget: [0, 30]",
                city)
            .out();

    List<Double> lost =
        Json.MAPPER
            .readTree(dir.resolve("out/summary.json").toFile())
            .findValues("lostTotal")
            .stream()
            .map(node -> node.get("mean").asDouble())
            .toList();
    assertThat(lost.get(1)).isLessThan(lost.get(0));
    assertThat(text)
        .contains(
            "30.0 rewards a day save " + Words.tenths(lost.get(0) - lost.get(1)),
            "one more truck saves " + Words.tenths(lost.get(0) - lost.get(2)));
    assertThat(report()).contains("What a reward buys").doesNotContain("no effect");
  }

  @Test
  void aDayWithEverythingOnResumesFromItsCheckpoint() throws IOException {
    Path city = dir.resolve("city");
    run("generate --stations 15 --trips-per-day 400 --days 3 --out", city).succeeded();
    Station depot = Scenarios.load(city).network().station(0);
    Path saved = dir.resolve("day.json");

    run(
            "run --policy lookahead --trucks 2 --ebikes --battery-km 2 --batteries 5 --swap-vans 1"
                + " --charging busiest:1"
                + " --breakdowns --breakdown-rate 0.03 --reward-budget 20"
                + " --behaviour reserve+dock-reserve=1,reward:3000=1 --save-at 08:40 --checkpoint",
            saved,
            "--depot",
            depot.lat() + "," + depot.lon(),
            "--scenario",
            city,
            "--events",
            dir.resolve("whole.csv"))
        .succeeded();
    run("run --resume", saved, "--scenario", city, "--events", dir.resolve("resumed.csv"))
        .succeeded();

    assertThat(Files.readString(dir.resolve("whole.csv")))
        .contains(
            "BATTERY_LOCKED",
            "BATTERY_SWAP",
            "BREAKDOWN",
            "BROKEN_PICKUP",
            "BIKE_RESERVED",
            "DOCK_RESERVED",
            "REWARD")
        .isEqualTo(Files.readString(dir.resolve("resumed.csv")));
  }

  @Test
  void jerseyCitysReplayLacksEbikesAsLongAsItsFeed() {
    Path data = SharedData.path("data/jerseycity");
    Path city = dir.resolve("city");
    run(
            "import --zone America/New_York --window 06:00-19:30 --out", city,
            "--trips", data.resolve("trips.csv.gz"),
            "--stations", data.resolve("station_information.json"),
            "--status", data.resolve("status.csv.gz"))
        .succeeded();

    JsonNode replay = run("compare --policies operator --ebikes --json --scenario", city).json();

    assertThat(replay.at("/policies/0/noEbikeMinutes/mean").asDouble())
        .isCloseTo(21_075, withinPercentage(10));
  }
}
