package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.experiments.internal.report.ServiceReport;
import org.bikesim.experiments.internal.service.AreaService;
import org.bikesim.experiments.internal.service.ServiceContract;
import org.bikesim.experiments.internal.service.ServiceRecord;
import org.bikesim.experiments.internal.service.Zone;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceByAreaTest {
  @TempDir Path dir;

  /**
   * Four stations in the west hold a bike each, which leave at minutes 10 to 40 and fill the four
   * in the east 5 minutes later. One comes back, leaving at minute 70. A fifth customer is lost.
   */
  private Path town() {
    Network network =
        Network.of(
            IntStream.range(0, 8)
                .mapToObj(s -> new Station("s" + s, "", 0.001 * (s % 4), s < 4 ? 0 : 0.05, 2))
                .toList());
    List<Trip> trips = new ArrayList<>(List.of(new Trip(50, 0, 4, 5), new Trip(70, 4, 0, 5)));
    IntStream.range(0, 4).forEach(s -> trips.add(new Trip(10 + 10 * s, s, s + 4, 5)));
    List<Day> days =
        IntStream.rangeClosed(1, 3).mapToObj(d -> Day.of(LocalDate.of(2021, 3, d), trips)).toList();
    Path folder = dir.resolve("town");
    Scenarios.save(
        Scenario.of("", network, Window.MORNING, days.subList(0, 1), days.subList(1, 3)), folder);
    return folder;
  }

  @Test
  void compareCountsClusterMinutesBeyondTheGraceInEachZone() throws IOException {
    String zones =
        """
        {"type": "FeatureCollection", "features": [{"properties": {"NAME": "=West"}, "geometry":
          {"type": "Polygon", "coordinates": [[[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]],
            [[0.04, -0.5], [0.06, -0.5], [0.06, 0.5], [0.04, 0.5], [0.04, -0.5]]]}}]}
        """;
    Path file = Files.writeString(dir.resolve("zones.geojson"), zones);
    Path town = town();
    Path out = dir.resolve("out");
    JsonNode service =
        Cli.run(
                "compare",
                "--scenario",
                town,
                "--policies=static",
                "--zones",
                file,
                "--out",
                out,
                "--json")
            .json()
            .get("service");
    assertThat(service.get("clusters").asInt()).isEqualTo(2);
    assertThat(service.findValuesAsText("area"))
        .containsExactly("Whole city", "=West", "Outside every zone");
    assertThat(service.findValuesAsText("clusterEmptyMinutes"))
        .containsExactly("25.0", "25.0", "0.0");
    assertThat(service.findValuesAsText("clusterFullMinutes"))
        .containsExactly("15.0", "0.0", "15.0");
    assertThat(service.findValuesAsText("customers")).containsExactly("6.0", "5.0", "1.0");
    assertThat(service.findValuesAsText("lostTotal")).containsExactly("1.0", "1.0", "0.0");
    assertThat(Files.readString(out.resolve("service.csv"))).contains("'=West");
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("A mean test day in each zone");

    JsonNode patient =
        Cli.run("compare", "--scenario", town, "--policies=static", "--grace-minutes=30", "--json")
            .json();
    assertThat(patient.at("/service/areas/0/clusterEmptyMinutes").asInt()).isEqualTo(5);
    assertThat(patient.at("/service/areas/0/clusterFullMinutes").asInt()).isZero();
    Cli.run("compare", "--scenario", town, "--cluster-metres=-1").refused("--cluster-metres");
  }

  @Test
  void aGainDowntownDoesNotHideALossElsewhere() {
    List<Zone> zones = List.of(new Zone("Downtown", List.of(0)), new Zone("Edge", List.of(4)));
    ServiceContract contract =
        new ServiceContract(Scenarios.load(town()).network(), 500, 10, zones);
    assertThat(
            new ServiceReport(contract, List.of(losing("old", 50, 1), losing("new", 5, 4)))
                .setbacks())
        .containsExactly(
            "Edge is worse off under \"new\" than under \"old\": 3.0 more customers lost a day.");
  }

  private static ServiceRecord losing(String name, int downtown, int edge) {
    List<AreaService> day =
        IntStream.of(downtown + edge, downtown, edge)
            .mapToObj(lost -> new AreaService(99, lost, 0, 0))
            .toList();
    return new ServiceRecord(name, List.of(day, day), false);
  }
}
