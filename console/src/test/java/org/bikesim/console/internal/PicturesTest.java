package org.bikesim.console.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.bikesim.console.internal.map.Backdrop;
import org.bikesim.console.internal.map.Camera;
import org.bikesim.console.internal.map.CityLayout;
import org.bikesim.console.internal.map.MapImages;
import org.bikesim.console.internal.map.View;
import org.bikesim.console.internal.replay.Recording;
import org.bikesim.console.internal.replay.Setup;
import org.bikesim.console.internal.replay.Subject;
import org.bikesim.optimizer.Depot;
import org.bikesim.optimizer.Fleet;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Window;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.StreetMap;
import org.bikesim.scenarios.internal.streets.StreetMapJson;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PicturesTest {
  private static final Scenario CITY =
      Scenarios.generate(12, 100, 3, Window.parse("08:00-08:10"), 1);
  private static final CityLayout PLACES = new CityLayout(CITY);
  private static final Camera CAMERA = Camera.fitting(PLACES, 400, 300);

  @TempDir Path folder;

  private static Recording recorded() {
    PolicyProvider idle = Catalogue.builtIn().policy("static");
    Recording recording =
        Recording.of(new Setup(CITY, CITY.testDays().get(0), idle, Settings.defaults()));
    recording.record(CITY.window().minutes(), () -> {});
    return recording;
  }

  @Test
  void aGifHasAFrameForEachMinute() throws IOException {
    Path file = folder.resolve("day.gif");
    new MapImages(Backdrop.NONE, List.of()).writeGif(recorded(), CAMERA, file, percent -> {});
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      assertThat(reader.getNumImages(true)).isEqualTo(11);
      assertThat(reader.read(10).getWidth()).isEqualTo(400);
    }
  }

  @Test
  void theMapKeepsTrueProportions() {
    Network network = CITY.network();
    double[] pixelsPerKm =
        IntStream.range(1, network.size())
            .mapToDouble(
                s -> CAMERA.station(0).distance(CAMERA.station(s)) / network.distanceKm(0, s))
            .sorted()
            .toArray();
    assertThat(pixelsPerKm[pixelsPerKm.length - 1])
        .isCloseTo(pixelsPerKm[0], withinPercentage(0.5));
  }

  @Test
  void aTruckKeepsToItsStreetBetweenMinutes() {
    // From the depot a street leads 1 km north and then 1 km east, to the first station.
    List<LatLon> street = List.of(new LatLon(0, 0), new LatLon(0.009, 0), new LatLon(0.009, 0.009));
    StreetMap map = new StreetMap("", List.of(), List.of(new StreetMap.Lane(street, 1, 1)));
    Network network =
        Network.of(List.of(new Station("1", "", 0.009, 0.009, 9), new Station("2", "", 0.02, 0, 9)))
            .withBackdrop(StreetMapJson.write(map));
    Day day = Day.of(LocalDate.of(2024, 4, 2), List.of());
    Day before = Day.of(day.date().minusDays(1), List.of());
    Scenario town = Scenario.of("town", network, Window.MORNING, List.of(before), List.of(day));
    Fleet fleet = Fleet.defaults().withTrucks(1, 20).withDepot(new Depot(0, 0, 0));
    Recording recording =
        Recording.of(
            new Setup(
                town,
                day,
                Catalogue.builtIn().policy("drrobust"),
                Settings.defaults().withFleet(fleet)));
    recording.record(10, () -> {});
    Camera camera = Camera.fitting(new CityLayout(town), 400, 300);

    double halfway = 60 * Math.sqrt(2) / 20 / 2;
    Point2D there =
        new View(recording, halfway, camera, List.of()).find(Subject.truck(0)).orElseThrow();
    Point2D arrived =
        new View(recording, 9, camera, List.of()).find(Subject.truck(0)).orElseThrow();
    assertThat(there.getX()).isCloseTo(camera.station(1).x, withinPercentage(0.5));
    assertThat(there.getY()).isCloseTo(arrived.getY(), withinPercentage(0.5));
  }

  @Test
  void aBackdropIsDrawnUnderTheStations() throws IOException {
    Station station = CITY.network().station(0);
    String ring =
        IntStream.of(0, 1, 3, 2, 0)
            .mapToObj(c -> List.of(station.lon() - 1 + c / 2 * 2, station.lat() - 1 + c % 2 * 2))
            .toList()
            .toString();
    Path lake =
        Files.writeString(
            folder.resolve("lake.geojson"),
            """
            {"type": "Feature", "properties": {"fill": "#0af"},
             "geometry": {"type": "Polygon", "coordinates": [%s]}}
            """
                .formatted(ring));
    Path file = folder.resolve("map.png");
    new MapImages(Backdrop.read(lake, PLACES), List.of())
        .writePng(new View(recorded(), 0, CAMERA, List.of()), file);
    assertThat(ImageIO.read(file.toFile()).getRGB(2, 2)).isEqualTo(0xFF00AAFF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                                           | no GeoJSON lines
          {"type":                                                     | not valid JSON
          {"type": "Point", "coordinates": [0, 0]}                     | no GeoJSON lines
          {"type": "LineString", "coordinates": [["a", 0]]}            | not [longitude, latitude]
          {"type": "LineString", "coordinates": [[330000, 4690000]]}   | EPSG:4326
          {"type": "LineString", "coordinates": [[99, -80], [99, -81]]} | nothing near the stations
          """)
  void aUselessBackdropIsRefused(String json, String reason) throws IOException {
    Path file = Files.writeString(folder.resolve("streets.geojson"), json);
    assertThatThrownBy(() -> Backdrop.read(file, PLACES))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("streets.geojson", reason);
  }
}
