package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.feed.MockFeed;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.importing.StationOptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code plan} on a scenario and a GBFS status, where 4 riders leave the harbour at 08:25. */
class LivePlanTest {
  private static final String POLICIES =
      "org.bikesim.experiments.internal.cli.PlanCommandTest#policies";

  @TempDir Path folder;
  private Path scenario;

  @BeforeEach
  void writeTown() throws IOException {
    Network network =
        Network.of(
            List.of(
                new Station("X:Station:1", "Park", 0, 0, 10),
                new Station("2", "Harbour", 0.009, 0, 10),
                new Station("3", "Hill", 0.018, 0, 10)));
    List<Trip> trips = Collections.nCopies(4, new Trip(145, 1, 2, 10));
    LocalDate monday = LocalDate.of(2024, 1, 1);
    List<Day> training = List.of(Day.of(monday, trips), Day.of(monday.plusDays(1), trips));
    List<Day> test = List.of(Day.of(monday.plusDays(2), List.of()));
    scenario = folder.resolve("town");
    Scenarios.save(Scenario.of("town", network, Window.MORNING, training, test), scenario);
    writeStatus(row("X:Station:1", 7, true), row("2", 0, true), row("3", 0, true));
  }

  private static String row(String id, int bikes, boolean open) {
    return """
        {"station_id": "%s", "num_bikes_available": %d, "num_docks_available": %d,
         "is_installed": true, "is_renting": %b, "is_returning": %b, "last_reported": 1700000000}
        """
        .formatted(id, bikes, 10 - bikes, open, open);
  }

  private void writeStatus(String... rows) throws IOException {
    Files.writeString(
        folder.resolve("station_status.json"),
        "{\"last_updated\": 1700000000, \"ttl\": 0, \"version\": \"2.3\", \"data\": {\"stations\": ["
            + String.join(",", rows)
            + "]}}");
  }

  private Cli plan(String flags) {
    return plan(folder.resolve("station_status.json"), flags);
  }

  private Cli plan(Object status, String flags) {
    List<Object> args = new ArrayList<>(List.of("plan", "--scenario", scenario));
    args.addAll(List.of("--status", status));
    Stream.of(flags.split(" ")).forEach(args::add);
    return Cli.run(args.toArray());
  }

  @Test
  void givesEachDriverStopsByTheClock() {
    assertThat(plan("--at 8:00 --truck X:Station:1:1 --truck hill").succeeded().out().lines())
        .containsSubsequence(
            "Truck 1 starts at Park [X:Station:1] with 1 bike on board.",
            "  Here, pick up 3 bikes, leaving 4 on board (08:00).",
            "  Drive 1.0 km to Harbour [2] and drop 4 bikes, leaving 0 on board (08:05).",
            "  Finish at 08:07.",
            "Truck 2 stays at Hill [3] with 0 bikes on board.");
  }

  @Test
  void aPolicyOfThePaperKeepsItsTickOnArrivalAndSaysSo() {
    Cli cli = plan("--at 08:00 --truck Park --dispatch arrival --json");
    assertThat(cli.json().get("shortfall")).hasToString("0");
    assertThat(cli.err()).contains("--dispatch has no effect on drrobust");
  }

  @Test
  void plansForTheDemandThatFollowsTheGivenTime() {
    assertThat(plan("--at 07:55 --truck Park --json").json().at("/trucks/0/stops")).isEmpty();
    assertThat(plan("--at 07:56 --truck Park --json").json().at("/trucks/0/stops")).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource(POLICIES)
  void everyPolicyButStaticStocksTheHarbourInTime(String policy) {
    assertThat(plan("--at 08:00 --truck Park --json --policy " + policy).json().get("shortfall"))
        .hasToString(policy.equals("static") ? "4" : "0");
  }

  @ParameterizedTest
  @MethodSource(POLICIES)
  void noPolicyTakesBikesFromAClosedStation(String policy) throws IOException {
    writeStatus(row("X:Station:1", 7, false), row("2", 0, true), row("3", 5, true));
    Cli cli = plan("--at 08:00 --truck Park --json --policy " + policy);
    assertThat(cli.json().findValuesAsText("station")).doesNotContain("X:Station:1");
    assertThat(cli.err()).contains("Out of service", "X:Station:1");
  }

  @ParameterizedTest
  @MethodSource(POLICIES)
  void noPolicyStocksAStationThatDoesNotRentOrTakesNoReturns(String policy) throws IOException {
    for (String flag : List.of("is_renting", "is_returning")) {
      String harbour = row("2", 0, true).replace(flag + "\": true", flag + "\": false");
      writeStatus(row("X:Station:1", 7, true), harbour, row("3", 0, true));
      Cli cli = plan("--at 08:00 --truck Park --json --policy " + policy);
      assertThat(cli.json().findValuesAsText("station")).doesNotContain("2");
      assertThat(cli.err())
          .containsPattern(
              (flag.equals("is_renting") ? "Not renting" : "Not taking returns") + ".*2");
    }
  }

  @Test
  void aStationThatStoppedReportingIsNamedAsStale() throws IOException {
    String lastNight = row("3", 0, true).replace("1700000000", "1699960000");
    String lastWeek = row("2", 0, true).replace("1700000000", "1699400000");
    writeStatus(row("X:Station:1", 7, true), lastWeek, lastNight);
    assertThat(plan("--at 08:00 --truck Park").succeeded().err())
        .contains("stale at 1 station (2)", "is from 2023-11-14");
  }

  @Test
  void aValetStationTakesBikesThoughItsDocksAreFull() throws IOException {
    writeStatus(row("X:Station:1", 7, true), row("2", 0, true).replace(": 10,", ": 0,"));
    assertThat(plan("--at 08:00 --truck Park --json").json().get("shortfall").asInt()).isEqualTo(4);
    Scenario town = Scenarios.load(scenario);
    Network valet =
        town.network().withCapacities(new int[] {10, StationOptions.UNLIMITED_DOCKS, 10});
    scenario = folder.resolve("valet");
    Scenarios.save(
        Scenario.of("valet", valet, town.window(), town.trainingDays(), town.testDays()), scenario);
    assertThat(plan("--at 08:00 --truck Park --json").json().get("shortfall").asInt()).isZero();
  }

  @Test
  void aLiveFeedGivesThePlanOfItsFile() throws IOException {
    String flags = "--at 08:00 --truck Park";
    String status = Files.readString(folder.resolve("station_status.json"));
    try (MockFeed feed = new MockFeed()) {
      plan(feed.url("gbfs"), flags).refused("station_status", "HTTP 404");
      feed.serve("station_status", status);
      Cli old = plan(feed.url("gbfs"), flags).succeeded();
      assertThat(old.out()).isEqualTo(plan(flags).out());
      assertThat(old.err()).contains("stale", "2023-11-14");
      feed.serve(
          "station_status", status.replace("1700000000", "" + Instant.now().getEpochSecond()));
      assertThat(plan(feed.url("station_status"), flags)).isEqualTo(new Cli(0, old.out(), ""));
      feed.serve("station_status", MockFeed.status(MockFeed.EIGHT, 0, 1));
      plan(feed.url("gbfs"), flags).refused(feed.url("station_status") + " has none of the");
    }
  }

  @Test
  void noBikeIsSentToADockThatDoesNotWork() throws IOException {
    String threeWorking = row("2", 0, true).replace(": 10,", ": 3,");
    writeStatus(row("X:Station:1", 7, true), threeWorking, row("3", 0, true));
    JsonNode plan = plan("--at 08:00 --truck Park --json").json();
    assertThat(plan.at("/trucks/0/stops/1/drop").asInt()).isEqualTo(3);
    assertThat(plan.get("shortfall").asInt()).isEqualTo(1);
  }

  @Test
  void drivesTakeTheScenariosRoadTimes() {
    Scenario town = Scenarios.load(scenario);
    Network roads =
        town.network().withRoadMinutes(new double[][] {{0, 9, 9}, {1, 0, 1}, {1, 1, 0}});
    scenario = folder.resolve("roads");
    Scenarios.save(
        Scenario.of("roads", roads, town.window(), town.trainingDays(), town.testDays()), scenario);
    assertThat(plan("--at 08:00 --truck Park:4").succeeded().out()).contains("on board (08:09)");
  }

  @Test
  void bikesAreNotAssumedWhereTheStatusIsSilent() throws IOException {
    writeStatus(row("2", 0, true), row("3", 0, true));
    Cli cli = plan("--at 08:00 --truck Park --json");
    assertThat(cli.json().at("/trucks/0/stops")).isEmpty();
    assertThat(cli.err()).contains("no count", "X:Station:1");
  }

  @Test
  void aTruckOffShiftIsLeftAlone() {
    assertThat(plan("--at 08:00 --truck Park --shifts 09:00-12:00").succeeded().out())
        .contains("Truck 1 is off shift");
  }

  @Test
  void theStatusOfAnotherCityIsRefused() throws IOException {
    writeStatus(row("901", 1, true));
    plan("--at 08:00 --truck Park").refused("none of the scenario's stations", "901");
  }

  @ParameterizedTest
  @CsvSource({
    "--truck Park, --at is missing",
    "--at 08:00, --truck is missing",
    "--at 12:00 --truck Park, 06:00 to 11:59",
    "--at 08:00 --truck Pier, no station \"Pier\"",
    "--at 08:00 --truck Park:21, holds 0 to 20",
    "--at 08:00 --truck Park:few, whole number",
    "--at 08:00 --truck Park --trucks 2, describes 2 trucks"
  })
  void aFaultyDescriptionIsNamed(String flags, String message) {
    plan(flags).refused(message);
  }
}
