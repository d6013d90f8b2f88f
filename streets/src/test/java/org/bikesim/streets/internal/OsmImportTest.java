package org.bikesim.streets.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.bikesim.scenarios.Travel.BIKE;
import static org.bikesim.scenarios.Travel.FOOT;
import static org.bikesim.scenarios.Travel.TRUCK;
import static org.bikesim.streets.internal.InventedMap.at;
import static org.bikesim.streets.internal.InventedMap.riverTown;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.SharedData;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.StreetMap;
import org.bikesim.scenarios.internal.streets.TruckPaths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsmImportTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int D = 3;

  @TempDir Path folder;

  private OsmImport.Routed route(InventedMap map) throws IOException {
    return map.in(folder).route(map.network());
  }

  private static long[][] metres(Network network, Travel by) {
    return IntStream.range(0, 3)
        .mapToObj(
            from ->
                IntStream.range(0, 3)
                    .mapToLong(to -> Math.round(1000 * network.distanceKm(by, from, to)))
                    .toArray())
        .toArray(long[][]::new);
  }

  @Test
  void trucksTakeTheBridgeAndObeyTheOneWayStreet() throws IOException {
    OsmImport.Routed routed = route(riverTown());
    assertThat(metres(routed.network(), TRUCK))
        .isDeepEqualTo(new long[][] {{0, 2400, 500}, {3000, 0, 3500}, {2100, 1900, 0}});
    assertThat(routed.warnings()).isEmpty();
  }

  @Test
  void walkersTakeTheFootbridgeAndGoEitherWay() throws IOException {
    Network network = route(riverTown()).network();
    assertThat(metres(network, FOOT))
        .isDeepEqualTo(new long[][] {{0, 400, 500}, {400, 0, 900}, {500, 900, 0}});
    assertThat(network.travelMinutes(FOOT, A, C, 5)).isEqualTo(6);
    assertThat(network.nearest(FOOT, A, 1)).isEqualTo(B);
    assertThat(network.nearest(TRUCK, A, 1)).isEqualTo(C);
  }

  @Test
  void ridersPushWhereTheyMayNotRide() throws IOException {
    Network network = route(riverTown()).network();
    assertThat(network.travelMinutes(BIKE, A, C, 12)).isEqualTo(2.5);
    assertThat(network.travelMinutes(BIKE, C, A, 12)).isEqualTo(6);
    assertThat(network.travelMinutes(BIKE, A, B, 12)).isEqualTo(4.8);
  }

  @Test
  void drivesAddUpToWhatStraightLinesTakeAtTheCrewsSpeed() throws IOException {
    Network straight = riverTown().network();
    Network streets = route(riverTown()).network();
    for (double kmh : new double[] {20, 12.5}) {
      assertThat(allDrives(streets, kmh)).isCloseTo(allDrives(straight, kmh), within(5.0));
    }
    assertThat(streets.driveSeconds(C, A, 20) / streets.driveSeconds(A, C, 20))
        .isCloseTo(2100.0 / 500, within(0.2));
  }

  private static double allDrives(Network network, double kmh) {
    return IntStream.range(0, 9).mapToDouble(i -> network.driveSeconds(i / 3, i % 3, kmh)).sum();
  }

  @Test
  void aBollardStopsTrucksAndNotRiders() throws IOException {
    InventedMap map = riverTown().way("highway=residential", 0, 200, -150, 0, 0, -200);
    assertThat(route(map).network().distanceKm(A, B)).isEqualTo(0.5);
    Network barred = route(map.tag("barrier=bollard", -150, 0)).network();
    assertThat(barred.distanceKm(A, B)).isEqualTo(2.4);
    assertThat(barred.distanceKm(BIKE, A, B)).isEqualTo(0.5);
  }

  @Test
  void theDrawnPathIsTheOneThatWasMeasured() throws IOException {
    Network network = route(riverTown().station("D", 300, -230)).network();
    TruckPaths paths = new TruckPaths(StreetMap.of(network));
    for (int pair = 0; pair < 16; pair++) {
      List<LatLon> path =
          paths.between(LatLon.of(network.station(pair / 4)), LatLon.of(network.station(pair % 4)));
      assertThat(
              IntStream.range(1, path.size())
                  .mapToDouble(i -> path.get(i - 1).kmTo(path.get(i)))
                  .sum())
          .isCloseTo(network.distanceKm(pair / 4, pair % 4), within(0.005));
    }
  }

  @Test
  void aStationInAParkIsNamedAndJoinedByAStraightLine() throws IOException {
    OsmImport.Routed routed = route(riverTown().station("Park", 500, -500));
    assertThat(routed.network().distanceKm(B, D)).isEqualTo(0.8);
    assertThat(routed.warnings())
        .singleElement()
        .asString()
        .contains("trucks, riders and walkers", "by a straight line: Park (id 4)");
  }

  @ParameterizedTest
  @CsvSource({"3000, on an island", "4500, over 1 km from any street", "9000, outside the extract"})
  void aStationThatNoStreetReachesIsNamedAndEstimated(int east, String cause) throws IOException {
    InventedMap map =
        riverTown()
            .way("highway=residential", 2900, 200, 3100, 200)
            .way("highway=residential", 6000, 200, 6100, 200)
            .station("Far", east, 200);
    OsmImport.Routed routed = route(map);
    assertThat(routed.warnings()).singleElement().asString().contains(cause, "Far (id 4)");
    assertThat(routed.network().distanceKm(FOOT, A, D))
        .isCloseTo(east / 1000.0 * routed.detours().get("walkers").median(), within(0.002));
  }

  @Test
  void aRoadMatrixThatWasGivenStaysForTrucks() throws IOException {
    double[][] km = {{0, 7, 7}, {7, 0, 7}, {7, 7, 0}};
    Network network = riverTown().in(folder).route(riverTown().network().withRoadKm(km)).network();
    assertThat(network.distanceKm(A, B)).isEqualTo(7);
    assertThat(network.distanceKm(FOOT, A, B)).isEqualTo(0.4);
  }

  private boolean isWater(InventedMap map, double east, double north) throws IOException {
    LatLon place = at(east, north);
    for (StreetMap.Figure figure : StreetMap.of(route(map).network()).figures()) {
      Path2D area = new Path2D.Double(Path2D.WIND_EVEN_ODD);
      for (List<LatLon> ring : figure.lines()) {
        area.moveTo(ring.get(0).lon(), ring.get(0).lat());
        ring.forEach(point -> area.lineTo(point.lon(), point.lat()));
      }
      if (figure.cover() == StreetMap.Cover.WATER && area.contains(place.lon(), place.lat())) {
        return true;
      }
    }
    return false;
  }

  @Test
  void theSeaLiesToTheRightOfACoastThatIsCutShort() throws IOException {
    InventedMap map =
        riverTown()
            .way("natural=coastline", -50, -400, 500, -450)
            .way("natural=coastline", 500, -450, 1050, -400)
            .way("natural=coastline", 400, -900, 600, -900, 600, -700, 400, -700, 400, -900);
    assertThat(isWater(map, 500, 0)).as("the river").isTrue();
    assertThat(isWater(map, 200, -600)).as("the sea").isTrue();
    assertThat(isWater(map, 500, -300)).as("the shore").isFalse();
    assertThat(isWater(map, 500, -800)).as("the island").isFalse();
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aLakeKeepsItsIslandEvenIfItsFarShoreIsMissing(boolean whole) throws IOException {
    InventedMap map =
        riverTown()
            .way("", -100, 700, 1100, 700)
            .way("", 400, 900, 600, 900, 600, 1100, 400, 1100, 400, 900);
    map = whole ? map.way("", 1100, 700, 1100, 1500, -100, 1500, -100, 700).lake(3) : map.lake(2);
    assertThat(isWater(map, 200, 800)).as("the lake").isTrue();
    assertThat(isWater(map, 500, 1000)).as("the island").isFalse();
    assertThat(isWater(map, 500, 600)).as("the town").isFalse();
  }

  @Test
  void anotherCitysExtractIsRefusedWithBothPlaces() throws IOException {
    Network boston = Network.of(List.of(new Station("1", "Common", 42.355, -71.065, 10)));
    OsmImport osm = riverTown().in(folder);
    assertThatThrownBy(() -> osm.route(boston))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "town.osm", "0 of the 1 stations", "-0.002,19.999", "42.355,-71.065");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\" | it is empty",
        "id,name | neither PBF nor XML",
        "<html></html> | not <osm>",
        "<osm></osm> | no nodes",
        "<osm><node id='1' lat='0' | bad.osm:1: the extract is damaged",
        "<osm><node id='1' lon='2'/></osm> | bad.osm:1: the extract is damaged",
        "<osm><node id='1' lat='95' lon='2'/></osm> | not on Earth",
        "BZh91AY | is compressed"
      })
  void aFileThatIsNoExtractIsRefused(String text, String cause) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.osm"), text);
    assertThatThrownBy(() -> new OsmImport(file).route(riverTown().network()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aBinaryExtractThatIsCutShortIsRefused() throws IOException {
    byte[] whole = Files.readAllBytes(SharedData.path("data/oslo/roads.osm.pbf"));
    Path file = Files.write(folder.resolve("cut.osm.pbf"), Arrays.copyOf(whole, 50_000));
    assertThatThrownBy(() -> new OsmImport(file).route(riverTown().network()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cut.osm.pbf: the extract is damaged");
  }
}
