package org.bikesim.experiments.internal.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.cli.Cli;
import org.bikesim.experiments.internal.feed.MockFeed;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Records a mock feed on a clock that jumps over every wait. */
class RecorderTest implements Timekeeper {
  private static final long EIGHT = MockFeed.EIGHT;

  @TempDir Path dir;
  private final MockFeed feed = new MockFeed();
  private final List<String> messages = new ArrayList<>();
  private final List<Long> requests = new CopyOnWriteArrayList<>();
  private volatile long clock = EIGHT;

  @Override
  public Instant now() {
    return Instant.ofEpochSecond(clock);
  }

  @Override
  public void sleep(Duration time) {
    clock += time.toSeconds();
  }

  @AfterEach
  void stop() {
    feed.close();
  }

  private Recorder.RecordingTotals record(int everySeconds, int minutes) throws Exception {
    return new Recorder(
            feed.url("gbfs"),
            dir.resolve("out"),
            Duration.ofSeconds(everySeconds),
            this,
            messages::add)
        .run(Optional.of(Duration.ofMinutes(minutes)));
  }

  private void serveChangingStatus(int ttl) {
    feed.serveEach(
        "station_status",
        request -> {
          requests.add(clock - EIGHT);
          return MockFeed.status(clock, ttl, request % 20);
        });
  }

  private Path today() {
    return dir.resolve("out/status/2024-04-02.csv");
  }

  private List<String> timesSaved() throws IOException {
    return Files.readAllLines(today()).stream()
        .filter(row -> row.startsWith("A,"))
        .map(row -> row.substring(13, 18))
        .toList();
  }

  @Test
  void waitsForTheLongerOfTheIntervalAndTheTtl() throws Exception {
    serveChangingStatus(90);
    record(60, 4);
    record(120, 4);
    assertThat(requests).containsExactly(0L, 90L, 180L, 240L, 360L);
  }

  @Test
  void backsOffHonoursRetryAfterAndRecovers() throws Exception {
    feed.handle(
        "station_status",
        exchange -> {
          requests.add(clock - EIGHT);
          switch (requests.size()) {
            case 1, 4, 5, 9 -> MockFeed.reply(exchange, 500, "");
            case 2 -> MockFeed.reply(exchange, 200, "{\"data\": {\"stat");
            case 3 -> MockFeed.reply(exchange, 200, MockFeed.stations(clock, 0, ""));
            case 6 -> {
              exchange.getResponseHeaders().add("Retry-After", "1000");
              MockFeed.reply(exchange, 429, "");
            }
            default -> MockFeed.reply(exchange, 200, MockFeed.status(clock, 0, requests.size()));
          }
        });
    assertThat(record(60, 37)).isEqualTo(new Recorder.RecordingTotals(3, 0, 0, 7));
    assertThat(requests)
        .containsExactly(0L, 60L, 180L, 420L, 720L, 1020L, 2020L, 2080L, 2140L, 2200L);
  }

  @Test
  void followsAStatusThatMoves() throws Exception {
    feed.serve("moved", MockFeed.status(EIGHT, 0, 3));
    String links = MockFeed.file(feed.links("station_information", "station_status"));
    feed.serveEach(
        "gbfs", request -> request == 0 ? links : links.replace("/station_status", "/moved"));
    assertThat(record(60, 2).snapshots()).isOne();
  }

  @Test
  void aFeedThatStandsStillIsSavedOnceAcrossRestartsAndReported() throws Exception {
    feed.serveEach(
        "station_status", request -> MockFeed.status(request == 2 ? EIGHT - 60 : EIGHT, 0, 5));
    record(300, 25);
    assertThat(record(60, 2).unchanged()).isEqualTo(2);
    assertThat(timesSaved()).containsExactly("08:00");
    assertThat(messages).anyMatch(message -> message.contains("stale"));
  }

  @Test
  void unchangedCountsAreSavedJustOftenEnoughToLeaveNoGap() throws Exception {
    feed.serveEach("station_status", request -> MockFeed.status(clock, 0, request < 9 ? 5 : 6));
    record(60, 11);
    assertThat(timesSaved()).containsExactly("08:00", "08:04", "08:08", "08:09");
  }

  @ParameterizedTest
  @ValueSource(longs = {0, EIGHT, 2 * EIGHT, 1000 * EIGHT})
  void aFeedWithABrokenClockIsTimedByOurs(long stamp) throws Exception {
    feed.serveEach("station_status", request -> MockFeed.status(stamp, 0, request));
    record(60, 3);
    assertThat(timesSaved()).containsExactly("08:00", "08:01", "08:02");
  }

  @Test
  void readsVersionThreeWithItsVehicleTypes() throws Exception {
    feed.serve(
        "gbfs",
        MockFeed.file(feed.links("station_information", "station_status", "vehicle_types")));
    feed.serve(
        "vehicle_types",
        MockFeed.file(
            """
            {"vehicle_types": [
              {"vehicle_type_id": "b", "form_factor": "bicycle", "propulsion_type": "human"},
              {"vehicle_type_id": "s", "form_factor": "scooter", "propulsion_type": "electric"},
              {"vehicle_type_id": "e", "form_factor": "bicycle", "propulsion_type": "electric_assist"}]}
            """));
    feed.serve(
        "station_status",
        MockFeed.stations(
            "\"2024-04-02T07:59:30.5+02:00\"",
            0,
            """
            {"station_id": "A", "num_vehicles_available": 7, "num_docks_available": 10,
             "num_vehicles_disabled": 2, "num_docks_disabled": 1,
             "is_installed": true, "is_renting": false, "is_returning": true,
             "vehicle_types_available": [{"vehicle_type_id": "b", "count": 3},
               {"vehicle_type_id": "s", "count": 1}, {"vehicle_type_id": "e", "count": 3}]},
            {"station_id": "=1+1", "num_bikes_available": "4", "num_ebikes_available": 1},
            {"station_id": 3, "num_bikes_available": 4,
             "num_bikes_available_types": [{"mechanical": 2}, {"ebike": 2}]}
            """));
    record(60, 1);
    assertThat(Files.readAllLines(today()))
        .endsWith(
            "A,2024-04-02T05:59:30Z,7,10,3,2,1,1,0,1",
            "'=1+1,2024-04-02T05:59:30Z,4,,1,,,,,",
            "3,2024-04-02T05:59:30Z,4,,2,,,,,");
  }

  @Test
  void notesStationChangesOnceAndKeepsStationsThatLeft() throws Exception {
    serveChangingStatus(0);
    String changed = MockFeed.STATIONS.replace("\"007\"", "\"C\"").replaceFirst("20}", "25}");
    feed.serveEach(
        "station_information",
        request -> MockFeed.stations(clock, 0, request == 0 ? MockFeed.STATIONS : changed));
    record(60, 3);
    record(60, 1);
    assertThat(Files.readAllLines(dir.resolve("out/station_changes.log")))
        .containsExactly(
            "2024-04-02T08:01:00+02:00 station 007 removed",
            "2024-04-02T08:01:00+02:00 station A changed capacity from 20 to 25",
            "2024-04-02T08:01:00+02:00 station C added");
    JsonNode list =
        Cli.run("inspect", dir.resolve("out/station_information.json"), "--json").json();
    assertThat(list.get("rows").asInt()).isEqualTo(3);
    assertThat(list.get("docks").asInt()).isEqualTo(65);
  }

  @Test
  void aFailingStationListDoesNotHoldUpTheStatus() throws Exception {
    serveChangingStatus(0);
    feed.serve("station_information", "oops");
    assertThat(record(60, 4)).isEqualTo(new Recorder.RecordingTotals(4, 0, 0, 3));
  }

  @Test
  void anUpgradeToTranslatedNamesRenamesNothing() throws Exception {
    serveChangingStatus(0);
    String translated =
        MockFeed.STATIONS.replace("\"Park\"", "[{\"text\": \"Park\", \"language\": \"en\"}]");
    feed.serveEach(
        "station_information",
        request -> MockFeed.stations(clock, 0, request == 0 ? MockFeed.STATIONS : translated));
    assertThat(record(60, 3)).isEqualTo(new Recorder.RecordingTotals(3, 0, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"Europe/Oslo, 08", "Atlantic/Reykjavik, 06"})
  void importReadsPackedAndOpenDaysAlikeInTheFeedsZone(String zone, String hour) throws Exception {
    feed.serve(
        "system_information",
        MockFeed.file("{\"system_id\": \"town\", \"timezone\": \"" + zone + "\"}"));
    feed.serveEach("station_status", request -> MockFeed.status(clock, 0, 3 + request));
    StringBuilder trips =
        new StringBuilder("start_time,end_time,start_station_id,end_station_id\n");
    for (int day = 0; day < 3; day++) {
      clock = EIGHT + day * 86_400L;
      record(60, 2);
      trips.append("#:10:00,#:20:00,A,007\n".replace("#", "2024-04-0" + (2 + day) + " " + hour));
    }
    assertThat(dir.resolve("out/status").toFile().list())
        .containsExactlyInAnyOrder("2024-04-02.csv.gz", "2024-04-03.csv.gz", "2024-04-04.csv");
    Cli.run(
            "import",
            "--window=" + hour + ":00-09:00",
            "--trips=" + Files.writeString(dir.resolve("trips.csv"), trips),
            "--stations=" + dir.resolve("out/station_information.json"),
            "--status=" + dir.resolve("out/status"),
            "--out=" + dir.resolve("town"))
        .succeeded();
    Scenario town = Scenarios.load(dir.resolve("town"));
    int harbour = town.network().indexOf("007");
    assertThat(Stream.concat(town.trainingDays().stream(), town.testDays().stream()))
        .map(day -> day.startingBikes(town.network())[harbour])
        .containsExactlyInAnyOrder(17, 15, 13);
  }

  @Test
  void importAsksForTheZoneThatTheFeedDidNotName() throws Exception {
    feed.serve("system_information", MockFeed.file("{\"system_id\": \"town\"}"));
    serveChangingStatus(0);
    record(60, 2);
    String trips =
        "start_time,end_time,start_station_id,end_station_id\n"
            + "2024-04-02 08:10,2024-04-02 08:20,A,007\n2024-04-03 08:10,2024-04-03 08:20,A,007\n";
    Cli.run(
            "import",
            "--trips=" + Files.writeString(dir.resolve("trips.csv"), trips),
            "--stations=" + dir.resolve("out/station_information.json"),
            "--status=" + dir.resolve("out/status"),
            "--out=" + dir.resolve("town"))
        .refused("--zone");
  }

  @Test
  void aVersionOneFolderWithARowCutShortCarriesOn() throws Exception {
    Files.createDirectories(today().getParent());
    String index =
        """
        {"format": "bikesim-recording", "version": 1,
         "feed": "http://127.0.0.1/gbfs", "system": "town", "zone": "Europe/Oslo"}""";
    Files.writeString(dir.resolve("out/recording.json"), index);
    String whole = StationCounts.HEADER + "\nA,2024-04-02T08:00:00+02:00,0,20,,,,1,1,1\n";
    Files.writeString(today(), whole + "007,2024-04-02T08:00:00+02:00,2");
    serveChangingStatus(0);
    record(60, 2);
    assertThat(today())
        .hasContent(
            whole
                + "A,2024-04-02T08:01:00+02:00,1,19,,,,1,1,1\n"
                + "'007,2024-04-02T08:01:00+02:00,19,1,,,,1,1,1\n");
    Files.writeString(dir.resolve("out/recording.json"), index.replace(": 1,", ": 2,"));
    assertThatThrownBy(() -> record(60, 1)).hasMessageContaining("format version 2");
  }

  @Test
  void anotherSystemIsRefusedByItsIdOrElseByItsStations() throws Exception {
    serveChangingStatus(0);
    record(60, 1);
    feed.serve("system_information", MockFeed.file("{\"system_id\": \"elsewhere\"}"));
    assertThatThrownBy(() -> record(60, 1)).hasMessageContaining("another system");
    feed.serve("system_information", MockFeed.file("{}"));
    feed.serve("station_information", MockFeed.stations(EIGHT, 0, "{\"station_id\": \"Z\"}"));
    assertThatThrownBy(() -> record(60, 1)).hasMessageContaining("another system");
    assertThat(timesSaved()).hasSize(1);
  }

  @Test
  void aBusyServerIsWaitedForButARunWithNoStatusFails() {
    feed.handle("gbfs", exchange -> MockFeed.reply(exchange, 503, ""));
    assertThatThrownBy(() -> record(60, 4)).hasMessageContainingAll("No status arrived", "503");
    assertThat(messages).hasSize(3);
    assertThat(dir.resolve("out")).doesNotExist();
  }
}
