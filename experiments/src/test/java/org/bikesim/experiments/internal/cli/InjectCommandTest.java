package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.internal.Days;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InjectCommandTest {
  @TempDir Path scratch;
  private Path original;
  private Path injected;

  /** On each of three days the hill's ten bikes leave by 06:28, and none comes back. */
  @BeforeEach
  void importATown() throws IOException {
    original = scratch.resolve("town");
    injected = scratch.resolve("injected");
    StringBuilder trips =
        new StringBuilder("started_at,ended_at,start_station_id,end_station_id\n");
    for (int day = 1; day <= 3; day++) {
      for (int minute = 10; minute < 30; minute += 2) {
        trips.append(
            "2024-04-0%1$d 06:%2$d,2024-04-0%1$d 06:%3$d,1,2\n".formatted(day, minute, minute + 9));
      }
    }
    Path stations =
        Files.writeString(
            scratch.resolve("stations.csv"),
            "id,name,lat,lon,capacity\n1,=Hill,45,-30,20\n2,Quay,45.01,-30,200\n");
    Path rides = Files.writeString(scratch.resolve("trips.csv"), trips);
    Cli.run(
            "import",
            "--trips",
            rides,
            "--stations",
            stations,
            "--window",
            "06:10-07:30",
            "--out",
            original)
        .succeeded();
  }

  private Cli inject(Path from, Path to, String... flags) {
    return Cli.run(
        Stream.concat(Stream.of("inject", "--scenario", from, "--out", to), Stream.of(flags))
            .toArray());
  }

  private static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        contents.put(file, Files.isDirectory(file) ? "" : Files.readString(file));
      }
    }
    return contents;
  }

  @Test
  void theJsonTheReportAndTheScenarioAgree() throws IOException {
    JsonNode printed = inject(original, injected, "--json").json();
    long added =
        Days.of(Scenarios.load(injected)).stream()
            .flatMap(day -> day.trips().stream())
            .filter(Trip::injected)
            .count();
    assertThat(printed.get("observedTrips").asInt()).isEqualTo(30);
    assertThat(printed.get("injectedTrips").asLong()).isPositive().isEqualTo(added);
    assertThat(printed.get("emptyMinutes").asInt()).isEqualTo(3 * 61);
    assertThat(printed.at("/stations/0/emptyMinutesFrom/trips").asInt()).isEqualTo(3 * 61);

    List<String> rows = Files.readAllLines(injected.resolve("injection.csv"));
    assertThat(rows).hasSize(1 + 2 * 2);
    assertThat(rows.get(1))
        .startsWith("1,'=Hill,06:10,30," + printed.at("/hours/0/injectedTrips") + ",0,0,93,0,");
    assertThat(rows.get(4)).isEqualTo("2,Quay,07:00,0,0,0,0,0,0,0");
  }

  @Test
  void peopleAreToldWhatWasAddedAndHowSureItIs() {
    Cli result = inject(original, injected, "--method", "paper").succeeded();
    assertThat(result.out()).contains("30 observed trips", "paper method", "=Hill", "cannot tell");
    assertThat(result.err()).contains("100.0% of station-days have no status history");
  }

  @Test
  void aFullHistoryWithNoEmptyMinuteAddsNobodyAndWarnsOfNothing() throws IOException {
    StringBuilder status = new StringBuilder("station_id,time,bikes_available\n");
    for (int day = 1; day <= 3; day++) {
      for (int minute = 0; minute < 60; minute += 5) {
        status.append(
            "1,2024-04-0%1$d 06:%2$02d,15\n2,2024-04-0%1$d 06:%2$02d,50\n".formatted(day, minute));
      }
    }
    Path stocked = scratch.resolve("stocked");
    Cli.run(
            "import",
            "--trips",
            scratch.resolve("trips.csv"),
            "--stations",
            scratch.resolve("stations.csv"),
            "--status",
            Files.writeString(scratch.resolve("status.csv"), status),
            "--window",
            "06:00-07:00",
            "--out",
            stocked)
        .succeeded();
    Cli result = inject(stocked, injected, "--json");
    assertThat(result.json().get("injectedTrips").asInt()).isZero();
    assertThat(result.err()).isEmpty();
  }

  @Test
  void aGeneratedCityIsWholeAlready() {
    assertThat(inject(Cities.small(scratch), injected).succeeded().err()).contains("counted twice");
  }

  @Test
  void theOriginalIsUntouched() throws IOException {
    Map<Path, String> before = contents(original);
    inject(original, injected).succeeded();
    inject(original, original).refused("not empty");
    inject(original, original.resolve("trips/more")).refused("lies inside");
    assertThat(contents(original)).isEqualTo(before);
  }

  @Test
  void aRefusalWritesNothing() {
    Path again = scratch.resolve("again");
    inject(original, injected).succeeded();
    inject(injected, again).refused("already injected");
    inject(original, again, "--method", "guess").refused("--method", "guess");
    inject(scratch.resolve("absent"), again).refused("absent does not exist");
    assertThat(again).doesNotExist();
  }
}
