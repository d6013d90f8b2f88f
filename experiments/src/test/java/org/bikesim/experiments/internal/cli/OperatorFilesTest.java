package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bikesim.scenarios.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Operators' real files, as they were published. */
class OperatorFilesTest {
  @TempDir private Path folder;

  @Test
  void everyExcerptHoldsWhatIsExpected() throws IOException {
    JsonNode files = new ObjectMapper().readTree(SharedData.path("formats/expected.json").toFile());
    assertThat(files).isNotEmpty();
    for (Map.Entry<String, JsonNode> file : files.properties()) {
      JsonNode found =
          Cli.run("inspect", SharedData.path("formats/" + file.getKey()), "--json").json();
      for (Map.Entry<String, JsonNode> field : file.getValue().properties()) {
        assertThat(found.path(field.getKey()).asText())
            .as("%s of %s", field.getKey(), file.getKey())
            .isEqualTo(field.getValue().asText());
      }
      assertThat(found.get("usable").asLong() + sum(found.get("skipped")))
          .isEqualTo(found.get("rows").asLong());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "status/austin_bcycle_2016_scraped.csv, 2016-04-01T00:00",
    "status/hubway_stationstatus_head.csv, 2011-08-22T16:23",
    "gbfs/v2.2_oslo_2022, 2022-10-25T03:19",
    "gbfs/v3.0_mobilitydata_fixture/station_status.json, 2019-07-04T13:33"
  })
  void statusFilesAreRead(String file, String firstTime) {
    JsonNode found = Cli.run("inspect", SharedData.path("formats/" + file), "--json").json();
    assertThat(found.get("kind").asText()).isEqualTo("status");
    assertThat(found.get("firstTime").asText()).isEqualTo(firstTime);
  }

  @Test
  void hubwayGivesTheReferenceScenario() {
    JsonNode scenario =
        importAndCompare(
                240_041,
                "--trips",
                data("hubway/trips.csv.gz"),
                "--stations",
                data("hubway/stations.csv"),
                "--from=2012-07-06",
                "--to=2012-09-28",
                "--skip=2012-09-03")
            .get("scenario");
    assertThat(
            Stream.of("stations", "trainDays", "testDays", "trips")
                .map(f -> scenario.get(f).asInt()))
        .containsExactly(95, 20, 40, 51_106);
  }

  @Test
  void theBayAreaListsSixIdsTwice() {
    JsonNode found =
        importAndCompare(
            326_339,
            "--trips",
            data("bayarea/trips.csv.gz"),
            "--stations",
            data("bayarea/stations.csv"),
            "--status",
            data("bayarea/status.csv.gz"),
            "--to=2014-02-28");
    assertThat(found.at("/scenario/stations").asInt()).isEqualTo(70);
    assertThat(found.at("/stations/skipped/duplicate id").asInt()).isEqualTo(6);
    assertThat(found.at("/status/used").asInt()).isPositive();
  }

  @Test
  void washingtonJoinsByShortName() {
    JsonNode found =
        importAndCompare(
            177_575,
            "--trips",
            data("washington"),
            "--stations",
            data("washington/station_information.json"));
    assertThat(found.at("/trips/joinedBy/short name").asInt()).isGreaterThan(300_000);
    assertThat(found.at("/stations/skipped/station with no docks").asInt()).isEqualTo(1);
    assertThat(found.get("warnings").toString()).contains("% of the trips are skipped");
  }

  @Test
  void osloNeedsItsZone() {
    Path oslo = data("oslo");
    Cli.run("import", "--trips", oslo, "--stations", oslo, "--out", folder).refused("--zone");
    importAndCompare(48_141, "--trips", oslo, "--stations", oslo, "--zone=Europe/Oslo");
  }

  private JsonNode importAndCompare(long rows, Object... flags) {
    List<Object> command = List.of("import", "--json", "--out", folder);
    JsonNode found = Cli.run(Stream.concat(command.stream(), Stream.of(flags)).toArray()).json();
    assertThat(found.at("/trips/rows").asLong()).isEqualTo(rows);
    JsonNode compared =
        Cli.run("compare", "--scenario", folder, "--policies=static", "--json").json();
    assertThat(compared.at("/scenario/trips")).isEqualTo(found.at("/trips/used"));
    return found;
  }

  private static long sum(JsonNode counts) {
    return counts.properties().stream().mapToLong(count -> count.getValue().asLong()).sum();
  }

  private static Path data(String file) {
    return SharedData.path("data/" + file);
  }
}
