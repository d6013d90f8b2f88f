package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.bikesim.experiments.internal.Json;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.SharedData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/**
 * {@code import --osm} and what follows. A and B face each other over a river, 200 m apart. A road
 * leads round by a bridge 1 km east. C lies 500 m north of A by a cycleway, and far by road.
 */
class StreetsTest {
  private static final String MAP =
      """
      <osm>
      <node id="1" lat="0" lon="20"/><node id="2" lat="0" lon="20.008993"/>
      <node id="3" lat="-0.001799" lon="20.008993"/><node id="4" lat="-0.001799" lon="20"/>
      <node id="5" lat="0.004497" lon="20"/>
      <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="4"/><tag k="highway" v="residential"/></way>
      <way id="2"><nd ref="1"/><nd ref="5"/><tag k="highway" v="cycleway"/></way>
      <way id="3"><nd ref="3"/><nd ref="5"/><tag k="highway" v="residential"/></way>
      </osm>
      """;

  @TempDir Path folder;
  private Path town;

  /** Each day 3 customers ride from B to A, which has 2 docks. */
  @BeforeEach
  void writeFiles() throws IOException {
    town = folder.resolve("town");
    Files.writeString(folder.resolve("town.osm"), MAP);
    Files.writeString(
        folder.resolve("stations.csv"),
        "id,name,lat,lon,capacity\nA,<A> & co,0,20,2\nB,B,-0.001799,20,10\nC,C,0.004497,20,10\n");
    StringBuilder trips =
        new StringBuilder("start_time,end_time,start_station_id,end_station_id\n");
    for (int trip = 0; trip < 9; trip++) {
      trips.append(
          "2024-04-0%1$d 07:0%2$d,2024-04-0%1$d 07:1%2$d,B,A\n".formatted(1 + trip / 3, trip));
    }
    Files.writeString(folder.resolve("trips.csv"), trips);
  }

  private Cli importTown() {
    return run("import --trips @trips.csv --stations @stations.csv --osm @town.osm --out @town");
  }

  /** Runs a command in which {@code @NAME} is a file of the test's folder. */
  private Cli run(String command) {
    List<Object> words = new ArrayList<>();
    for (String word : command.split(" ")) {
      words.add(word.startsWith("@") ? folder.resolve(word.substring(1)) : word);
    }
    return Cli.run(words.toArray());
  }

  @Test
  void aRiderWhoIsTurnedAwayRidesToTheNearestStationByBike() throws IOException {
    importTown().succeeded();
    Files.delete(folder.resolve("town.osm"));
    JsonNode result = run("compare --scenario @town --policies static --json").json();
    // Two ride 500 m to C, which is 2.5 minutes. B is nearer only in a straight line.
    assertThat(result.at("/policies/0/lostReturns/mean").asDouble()).isEqualTo(2);
    assertThat(result.at("/policies/0/minutesDetoured/mean").asDouble()).isEqualTo(2 * 3);
  }

  @Test
  void streetsSurviveSavingAndEnterTheChecksum() throws IOException {
    importTown().succeeded();
    assertThat(town.resolve("scenario.json")).content().contains("\"version\": 2", "town.osm");
    Scenario loaded = Scenarios.load(town);
    Scenarios.save(loaded, folder.resolve("copy"));
    Scenario copy = Scenarios.load(folder.resolve("copy"));
    assertThat(copy.network().backdrop()).isPresent().isEqualTo(loaded.network().backdrop());
    assertThat(Scenarios.checksum(copy)).isEqualTo(Scenarios.checksum(loaded));
    Path walks = town.resolve("streets/foot-metres.csv");
    Files.writeString(walks, Files.readString(walks).replace("2200", "2201"));
    assertThat(Scenarios.checksum(Scenarios.load(town))).isNotEqualTo(Scenarios.checksum(loaded));
  }

  @ParameterizedTest
  @CsvSource({"backdrop.geojson", "bike-seconds.csv"})
  void aFileThatWasCutShortIsNamed(String name) throws IOException {
    importTown().succeeded();
    Path file = town.resolve("streets").resolve(name);
    Files.writeString(file, Files.readString(file).substring(0, 20));
    run("run --scenario @town").refused(name);
  }

  @Test
  void anotherCitysExtractLeavesNothingBehind() throws IOException {
    Files.writeString(folder.resolve("town.osm"), MAP.replace("lon=\"20", "lon=\"30"));
    importTown().refused("town.osm", "0 of the 3 stations");
    assertThat(folder.toFile().list()).containsOnly("town.osm", "stations.csv", "trips.csv");
  }

  @Test
  void aReportHasTheStreetsAndTheirCredit() {
    importTown().succeeded();
    run("compare --scenario @town --policies static,lookahead --out @out").succeeded();
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("© OpenStreetMap contributors", "\"kind\":\"STREET\"")
        .containsPattern("\"[01]-[01]\":\"M[^\"]* 1000 0 0[ -]200-1000 0");
  }

  @Test
  void theNightsRoutesLeaveTheDepotAlongTheStreets() throws IOException {
    importTown().succeeded();
    run("advise --scenario @town --depot 0,20.008993 --trucks 0 --out @out").succeeded();
    JsonNode features =
        Json.MAPPER.readTree(folder.resolve("out/night.geojson").toFile()).get("features");
    assertThat(features.findValuesAsText("name")).startsWith("Depot").endsWith("Depot");
    // The corner on the way from A to B.
    assertThat(features.at("/0/geometry/coordinates").toString()).contains("[20.00899,-0.0018]");
    assertThat(folder.resolve("out/night.gpx"))
        .content()
        .contains("<trkpt lat=\"-0.0018\" lon=\"20.00899\"/>");
    assertThat(folder.resolve("out/report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("© OpenStreetMap contributors", "\"kind\":\"STREET\"")
        .containsPattern("\"depot-[0-2]\":\"M1000 0")
        .containsPattern("\"[0-2]-depot\":\"M");
  }

  @Test
  void planExportsItsRoutesAlongTheStreets() throws Exception {
    importTown().succeeded();
    Files.writeString(
        folder.resolve("now.csv"),
        "station_id,time,num_bikes_available\nA,2024-04-05 07:00,2\nB,2024-04-05 07:00,0\nC,2024-04-05 07:00,0\n");
    String plan = "plan --scenario @town --status @now.csv --at 07:00 --truck A:0 --routes ";
    run(plan + "@r.kml").refused("--routes", ".geojson or .gpx");
    run(plan + "@r.geojson --routes @r.gpx").succeeded();

    JsonNode features = Json.MAPPER.readTree(folder.resolve("r.geojson").toFile()).get("features");
    assertThat(features.at("/0/geometry/coordinates").toString())
        .startsWith("[[20.0,0.0],[20.00899,0.0],[20.00899,-0.0018],[20.0,-0.0018]");
    assertThat(features.at("/0/properties/km").asDouble()).isEqualTo(2.2);
    assertThat(features.findValuesAsText("station")).containsExactly("A", "A", "B");
    assertThat(features.findValuesAsText("load")).containsExactly("0", "2", "0");

    Document gpx =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("r.gpx").toFile());
    assertThat(gpx.getElementsByTagName("rtept").item(1).getTextContent())
        .isEqualTo("<A> & co07:00: pick up 2, drop 0, 2 on board");
    assertThat(gpx.getElementsByTagName("trkpt").getLength())
        .isEqualTo(features.at("/0/geometry/coordinates").size());
  }

  @Test
  void osloHasTheDetourThatGraphHopperFindsPairByPair() {
    Path oslo = SharedData.path("data/oslo");
    JsonNode imported =
        Cli.run(
                "import",
                "--trips=" + oslo.resolve("trips_2021-12.csv.gz"),
                "--stations=" + oslo.resolve("station_information.json"),
                "--osm=" + oslo.resolve("roads.osm.pbf"),
                "--zone=Europe/Oslo",
                "--area=59.905,10.715,59.932,10.80",
                "--out=" + town,
                "--json")
            .json();
    assertThat(imported.at("/detours/trucks/median").asDouble())
        .isCloseTo(1.42, withinPercentage(10));
  }
}
