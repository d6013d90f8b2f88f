package org.bikesim.scenarios.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;
import org.bikesim.scenarios.internal.evidence.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFolderTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/scenario-v1");
  private static final LocalDate FIRST = LocalDate.of(2024, 4, 1);

  @TempDir Path scratch;
  private Path copy;

  @BeforeEach
  void copyTheFixture() throws IOException {
    copy = scratch.resolve("copy");
    for (Path file : files(VERSION_1)) {
      Files.createDirectories(copy.resolve(file).getParent());
      Files.copy(VERSION_1.resolve(file), copy.resolve(file));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).map(folder::relativize).sorted().toList();
    }
  }

  @Test
  void readsVersionOne() {
    ScenarioFolder folder = ScenarioFolder.open(VERSION_1);
    Scenario scenario = folder.scenario();
    Network network = scenario.network();
    Day day = scenario.trainingDays().get(0);
    assertThat(scenario.name()).isEqualTo("Three corners");
    assertThat(scenario.synthetic()).isTrue();
    assertThat(scenario.window()).isEqualTo(new Window(23 * 60, 120));
    assertThat(network.station(1)).isEqualTo(new Station("5379.10", "=Quay", 45.01, -30, 5));
    assertThat(network.distanceKm(1, 0)).isEqualTo(2.5);
    assertThat(network.driveSeconds(0, 1, 20)).isEqualTo(270);
    assertThat(day.trips()).containsExactly(new Trip(5, 0, 1, 12), new Trip(119, 1, 0, 9, true));
    assertThat(day.startingBikes(network)).containsExactly(1, 4, 0);
    assertThat(scenario.testDays().get(0).startingBikes(network)).containsExactly(5, 2, 0);
    assertThat(folder.evidence().on(FIRST).status())
        .containsExactly(new Status(0, 0, 10, 5, 1), new Status(0, 10, 60, 5, 0));
    assertThat(folder.evidence().on(FIRST).flows())
        .hasSize(4)
        .contains(new Flow(0, 80, Cause.OPERATOR, -1));
    assertThat(Scenarios.checksum(scenario))
        .isEqualTo("27e4860a75104d791ccf594e952227b8b581a9ddd7a168666ff12560bcba0e29");
  }

  @Test
  void writesVersionOneByteForByte() throws IOException {
    ScenarioFolder folder = ScenarioFolder.open(VERSION_1);
    Path again = scratch.resolve("again");
    ScenarioFolder.write(folder.scenario(), folder.evidence(), folder.source(), again);
    assertThat(files(again)).isEqualTo(files(VERSION_1));
    for (Path file : files(again)) {
      assertThat(Files.readString(again.resolve(file)))
          .isEqualTo(Files.readString(VERSION_1.resolve(file)));
    }
  }

  @Test
  void docksByDateNeedVersionTwoAndEnterTheChecksum() throws IOException {
    Scenario plain = Scenarios.load(VERSION_1);
    Scenario dated = Days.map(plain, day -> day, day -> day.withDocks(new int[] {7, 0, 0}));
    Path folder = scratch.resolve("dated");
    Scenarios.save(dated, folder);
    assertThat(Files.readString(folder.resolve("scenario.json"))).contains("\"version\": 2");
    Scenario loaded = Scenarios.load(folder);
    assertThat(loaded.trainingDays().get(0).hasDocks()).isFalse();
    assertThat(loaded.testDays().get(0).docks(loaded.network())).containsExactly(7, 0, 0);
    assertThat(loaded.testDays().get(0).startingBikes(loaded.network())).containsExactly(3, 0, 0);
    assertThat(Scenarios.checksum(loaded))
        .isEqualTo(Scenarios.checksum(dated))
        .isNotEqualTo(Scenarios.checksum(plain));
    assertRefused(
        () -> Days.map(plain, day -> day, day -> day.withDocks(new int[] {11, 0, 0})),
        "has 11 docks");
    assertRefused(
        () -> Days.map(plain, day -> day.withDocks(new int[] {7, 0, 0}), day -> day),
        "starts with 4 bikes but has 0 docks");
  }

  @Test
  void laterTripsAreStoredAndEnterTheChecksum() {
    Scenario plain = Scenarios.load(VERSION_1);
    Trip late = new Trip(479, 0, 1, 5);
    Scenario longer = Days.map(plain, day -> day.withLaterTrips(List.of(late)), day -> day);
    Scenarios.save(Scenarios.scaleDemand(longer, 2, 1), scratch.resolve("longer"));
    Scenario loaded = Scenarios.load(scratch.resolve("longer"));
    assertThat(loaded.trainingDays().get(0).laterTrips()).containsExactly(late);
    assertThat(loaded.testDays().get(0).hasLaterTrips()).isFalse();
    assertThat(Scenarios.checksum(longer)).isNotEqualTo(Scenarios.checksum(plain));
    assertRefused(
        () -> Days.map(plain, day -> day.withLaterTrips(day.trips()), day -> day), "six hours");
  }

  @Test
  void awkwardTextAndNumbersSurviveSaving() {
    List<Station> stations =
        Stream.of("007", "1e5", "'a", "-3", "a\"b,c;d", " x ", "two\nlines", "#1", "駅")
            .map(text -> new Station(text, text, 1 / 3.0, -0.0, 3))
            .toList();
    Random random = new Random(1);
    double[][] matrix =
        Stream.generate(() -> random.doubles(9, 0, 50).toArray()).limit(9).toArray(double[][]::new);
    List<Trip> trips =
        Stream.iterate(0, s -> s + 1).limit(9).map(s -> new Trip(s, s, 8 - s, 1)).toList();
    Scenario scenario =
        Scenario.of(
            "odd",
            Network.of(stations).withRoadKm(matrix).withRoadMinutes(matrix),
            Window.MORNING,
            List.of(Day.of(FIRST, trips).withStartingBikes(new int[9])),
            List.of(Day.of(FIRST.plusDays(1), List.of())));
    Scenarios.save(scenario, scratch.resolve("odd"));
    assertThat(Scenarios.checksum(Scenarios.load(scratch.resolve("odd"))))
        .isEqualTo(Scenarios.checksum(scenario));
  }

  @Test
  void anEditorsMarkAndLineEndsChangeNothing() throws IOException {
    for (Path file : files(copy)) {
      Files.writeString(
          copy.resolve(file),
          "\uFEFF" + Files.readString(copy.resolve(file)).replace("\n", "\r\n"));
    }
    assertThat(Scenarios.checksum(Scenarios.load(copy)))
        .isEqualTo(Scenarios.checksum(Scenarios.load(VERSION_1)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          scenario.json         | "version": 1     | "version": 3     | Use a newer bikesim
          scenario.json         | bikesim-scenario | other            | "format" is "other"
          scenario.json         | "stations": 3,   | "stations": 3    | :8: this is not valid JSON
          scenario.json         | 23:00-01:00      | late             | not a time span
          scenario.json         | 1.25             | 0.5              | detour factor
          scenario.json         | "test"           | "training"       | needs a training day and a test day
          scenario.json         | 2024-04-02       | ../stations      | day 2: "date"
          scenario.json         | "trips": 2       | "trips": 3       | has 2 rows where scenario.json lists 3
          stations.csv          | capacity         | docks            | :1: the header has no column "capacity"
          stations.csv          | -30,10           | -30,ten          | :2: capacity is "ten"
          stations.csv          | 45.01            | 145              | :3: Station 5379.10 is at lat 145
          stations.csv          | A3               | 72               | :4: id is "72"
          road-km.csv           | 1.5              | -1               | :2: 5379.10 is "-1"
          trips/2024-04-01.csv  | 5,72             | 5,73             | :2: origin is "73"
          trips/2024-04-01.csv  | 119              | 120              | :3: minute is "120"
          trips/2024-04-01.csv  | 12,0             | 0,0              | :2: ride_minutes is "0"
          trips/2024-04-01.csv  | 9,1              | 9                | :3: the row has 4 fields
          stock/2024-04-01.csv  | 72,1             | 72,11            | :2: bikes is "11"
          status/2024-04-01.csv | 10,60            | 10,10            | :3: until_minute is "10"
          flows/2024-04-01.csv  | ride             | walk             | :3: cause is "walk"
          """)
  void damageIsNamedWithItsFileAndLine(String file, String good, String bad, String words)
      throws IOException {
    Path damaged = copy.resolve(file);
    Files.writeString(damaged, Files.readString(damaged).replace(good, bad));
    assertRefused(this::readAll, damaged.getFileName().toString(), words);
  }

  @Test
  void everyFileIsMissedWhenGoneEmptiedOrCutShort() throws IOException {
    for (Path name : files(copy)) {
      Path file = copy.resolve(name);
      String whole = Files.readString(file);
      Files.delete(file);
      assertRefused(this::readAll, name.toString());
      for (String rest :
          List.of("", whole.substring(0, whole.lastIndexOf('\n', whole.length() - 2)))) {
        Files.writeString(file, rest);
        assertRefused(this::readAll, name.toString());
      }
      Files.writeString(file, whole);
    }
  }

  @Test
  void strayBytesNeverCauseAnInternalFault() throws IOException {
    Random random = new Random(1);
    List<Path> files = files(copy);
    int refused = 0;
    for (int trial = 0; trial < 400; trial++) {
      Path file = copy.resolve(files.get(trial % files.size()));
      byte[] whole = Files.readAllBytes(file);
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
      Files.write(file, damaged);
      try {
        readAll();
      } catch (BadInputException e) {
        refused++;
      }
      Files.write(file, whole);
    }
    assertThat(refused).isGreaterThan(300);
  }

  @Test
  void whatIsNotAScenarioSaysSo() {
    assertRefused(() -> Scenarios.load(scratch.resolve("absent")), "absent does not exist");
    assertRefused(() -> Scenarios.load(scratch), "no scenario.json");
    assertRefused(() -> Scenarios.load(copy.resolve("stations.csv")), "is a file");
  }

  private void readAll() {
    ScenarioFolder folder = ScenarioFolder.open(copy);
    folder.scenario();
    folder.evidence();
  }
}
