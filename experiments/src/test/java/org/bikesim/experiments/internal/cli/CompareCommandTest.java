package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompareCommandTest {
  @TempDir Path dir;

  private static Cli compare(Path city, Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("compare", "--scenario", city), Stream.of(more)).toArray());
  }

  @Test
  void jsonHoldsTheFiguresWorkedOutOnPaper() {
    JsonNode json =
        compare(Cities.twoStations(dir), "--policies", "static,drrobust", "--json").json();
    assertThat(
            Stream.of("stations", "trainDays", "testDays", "trips")
                .map(key -> json.get("scenario").get(key).asInt()))
        .containsExactly(2, 1, 3, 16);
    JsonNode idle = json.at("/policies/0");
    assertThat(idle.get("name").asText()).isEqualTo("static");
    assertThat(spread(idle.get("lostPickups"))).containsExactly(2.0, 3.0, 1.0);
    assertThat(spread(idle.get("lostReturns"))).containsExactly(1.0, 1.0, 0.0);
    assertThat(spread(idle.get("lostTotal"))).containsExactly(3.0, 4.0, 1.0);
    // Student's t for 2 degrees of freedom is 4.303.
    assertThat(idle.at("/lostTotal/ci95/1").asDouble())
        .isCloseTo(3 + 4.303 / Math.sqrt(3), within(1e-3));
    assertThat(idle.at("/serviceLevel/mean").asDouble()).isEqualTo(0.25);
    assertThat(idle.at("/observedLostPickups/mean").asDouble()).isEqualTo(1);
    assertThat(idle.at("/injectedLostPickups/mean").asDouble()).isEqualTo(1);
    JsonNode trucks = json.at("/policies/1");
    assertThat(trucks.at("/truckKm/mean").asDouble()).isPositive();
    assertThat(trucks.at("/decisionMillis/median").asDouble())
        .isPositive()
        .isLessThanOrEqualTo(trucks.at("/decisionMillis/max").asDouble());
    assertThat(json.at("/differences/0/lostTotal/mean").asDouble())
        .isNegative()
        .isCloseTo(trucks.at("/lostTotal/mean").asDouble() - 3, within(1e-9));
  }

  private static List<Double> spread(JsonNode figure) {
    return Stream.of("mean", "max", "stdev").map(key -> figure.get(key).asDouble()).toList();
  }

  @Test
  void theTablesSeparateInjectedCustomersAndCountMinutesWaited() {
    String text =
        compare(Cities.twoStations(dir), "--policies", "static", "--behaviour", "wait:5")
            .succeeded()
            .out();
    assertThat(text)
        .contains("Lost of 3.0 observed and 1.0 injected customers")
        .containsPattern("Injected returns\\R +static +1.0 +1.0 +1.0 +0.0")
        .containsPattern("Stations full\\R +static +10.0 ");
  }

  @Test
  void theVerdictNamesEveryPolicyThatTies() {
    Cli run = compare(Cities.twoStations(dir), "--trucks", 0, "--json");
    assertThat(run.json().get("verdict").asText())
        .startsWith("static, drrobust and lookahead lose fewest");
  }

  @Test
  void threadsChangeNoFigureButTheSeedDoes() throws IOException {
    Path city = Cities.small(dir);
    assertThat(stations(city, 1, 7))
        .isEqualTo(stations(city, 3, 7))
        .isNotEqualTo(stations(city, 3, 8));
  }

  private String stations(Path city, int threads, int seed) throws IOException {
    Path out = dir.resolve("out-" + threads + "-" + seed);
    compare(
            city,
            "--behaviour",
            "wait=0.5,walk=0.5",
            "--drive-variation",
            0.3,
            "--threads",
            threads,
            "--seed",
            seed,
            "--out",
            out)
        .succeeded();
    return Files.readString(out.resolve("days.csv"))
        + Files.readString(out.resolve("stations.csv"));
  }

  @Test
  void ticksAndStationsSumToTheDays() throws IOException {
    Path out = dir.resolve("out");
    compare(Cities.small(dir), "--policies", "static,drrobust", "--out", out).succeeded();
    for (String column : List.of("customers", "lostPickups", "lostReturns")) {
      assertThat(sum(out.resolve("days.csv"), column))
          .isPositive()
          .isEqualTo(sum(out.resolve("ticks.csv"), column))
          .isEqualTo(sum(out.resolve("stations.csv"), column));
    }
  }

  private static int sum(Path table, String column) throws IOException {
    try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
      return rows.stream().mapToInt(row -> Integer.parseInt(row.getField(column))).sum();
    }
  }

  @Test
  void theManifestRepeatsTheRunAfterItsFoldersMove() throws IOException {
    Path first = dir.resolve("first");
    compare(
            Cities.small(first),
            "--policies",
            "static,drrobust",
            "--truck-capacity",
            "20,8",
            "--behaviour",
            "walk",
            "--seed",
            5,
            "--out",
            first.resolve("out"))
        .succeeded();
    Path moved = Files.move(first, dir.resolve("moved"));
    Cli repeat =
        Cli.run(
                "compare",
                "--manifest",
                moved.resolve("out/manifest.json"),
                "--out",
                dir.resolve("again"))
            .succeeded();
    assertThat(repeat.err()).contains("Repeated exactly");
    assertThat(dir.resolve("again/days.csv")).hasSameBinaryContentAs(moved.resolve("out/days.csv"));
  }

  @Test
  void aVersionOneManifestStillRepeatsAndAnAlteredOneIsCaught() throws IOException {
    Path town = Cities.twoStations(dir);
    String text = Resources.text(getClass(), "/manifest-v1.json");
    Path file = Files.writeString(dir.resolve("manifest.json"), text);
    assertThat(compare(town, "--manifest", file).succeeded().err()).contains("Repeated exactly");
    compare(town, "--manifest", file, "--strict").succeeded();
    compare(town, "--strict").refused("--strict", "--manifest");
    compare(town, "--manifest", file, "--trucks", 1).refused("--trucks", "--manifest");
    compare(Cities.small(dir), "--manifest", file).refused("checksums disagree");
    Files.writeString(file, text.replace("static", "drrobust"));
    assertThat(compare(town, "--manifest", file).succeeded().err()).contains("the figures differ");
    Cli strict = compare(town, "--manifest", file, "--strict");
    assertThat(strict.exitCode()).isEqualTo(2);
    assertThat(strict.err()).contains("The figures differ");
    Files.writeString(file, text.replace("\"version\" : 1", "\"version\" : 2"));
    compare(town, "--manifest", file).refused("format version 2");
    Files.writeString(file, text.substring(0, 200));
    compare(town, "--manifest", file).refused("manifest.json is damaged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --trucks -1                      | --trucks
          --trucks two                     | --trucks
          --truck-capacity 0               | --truck-capacity
          --trucks 3 --truck-capacity 5,6  | 2 values for 3 trucks
          --stops 0                        | --stops
          --tick 0                         | --tick
          --truck-kmh NaN                  | --truck-kmh
          --handling-seconds -3            | --handling-seconds
          --threads 0                      | --threads
          --policies static,best           | no policy "best"
          --policies static,static         | listed twice
          --engine quantum                 | --engine
          --engine epoch --behaviour walk  | epoch engine
          --behaviour fly                  | no behaviour "fly"
          --solver cplex                   | no solver "cplex"
          --truks 2                        | Did you mean --trucks
          --plugins absent.jar             | absent.jar does not exist
          """)
  void aSenselessFlagIsNamedAndNothingIsWritten(String flags, String message) {
    Path town = Cities.twoStations(dir);
    compare(
            town,
            Stream.concat(Stream.of("--out", dir.resolve("new/out")), Stream.of(flags.split(" ")))
                .toArray())
        .refused(message);
    assertThat(dir.toFile().list()).containsExactly("town");
  }

  @Test
  void aMissingOrDamagedScenarioIsNamed() throws IOException {
    compare(dir.resolve("absent"), "--out", dir.resolve("out")).refused("absent");
    Path town = Cities.twoStations(dir);
    Files.writeString(town.resolve("stations.csv"), "nonsense\n");
    compare(town, "--out", dir.resolve("out")).refused("stations.csv");
    assertThat(dir.toFile().list()).containsExactly("town");
  }

  @Test
  void aFolderInUseIsLeftAlone() throws IOException {
    Path notes =
        Files.writeString(Files.createDirectory(dir.resolve("out")).resolve("days.csv"), "mine");
    compare(Cities.twoStations(dir), "--out", notes.getParent()).refused("not empty");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void paperRunsFivePoliciesWithThreeAndFourStopsOnTheEpochEngine() {
    Path town = Cities.twoStations(dir);
    Path out = dir.resolve("paper");
    JsonNode json = Cli.run("paper", "--scenario", town, "--out", out, "--json").json();
    assertThat(json.findValuesAsText("stops")).containsExactly("3", "4");
    assertThat(json.at("/comparisons/1/policies").findValuesAsText("name"))
        .containsExactly("static", "online", "offline", "robust", "drrobust");
    assertThat(out.resolve("report.html"))
        .content()
        .contains("Table 2, R &#61; 3", "Table 2, R &#61; 4", "Cumulative runtime, R = 4");
    Cli repeat = Cli.run("compare", "--manifest", out.resolve("stops-4")).succeeded();
    assertThat(repeat.out()).contains("4 stops", "epoch engine");
    assertThat(repeat.err()).contains("Repeated exactly");
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "compare", "sweep", "paper"})
  void helpShowsExamples(String command) {
    assertThat(Cli.run(command, "--help").succeeded().out())
        .containsPattern("Examples:\\R +bikesim " + command);
  }
}
