package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.bikesim.experiments.internal.report.Browser;
import org.bikesim.scenarios.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A town to check on paper, the same on one training day and two test days, 06:00 to 08:00. The
 * hill's three bikes leave at 06:10, 06:11 and 06:12, and ten minutes later fill the quay, which
 * has a broken dock. A truck takes four from there at 07:00 and drops them on the hill at 07:10.
 * One of them is ridden at 07:30. The yard is out of service. A reading precedes its minute's
 * trips.
 */
class AuditCommandTest {
  private static final String HILL = "<img src=x>Hill";

  @TempDir Path dir;

  private Path town(boolean status, boolean bikeIds) throws IOException {
    List<String> trips = new ArrayList<>();
    List<String> readings = new ArrayList<>();
    trips.add("started_at,ended_at,start_station_id,end_station_id" + (bikeIds ? ",bike_id" : ""));
    readings.add("station_id,time,num_bikes_available,num_docks_available,is_renting,is_returning");
    int[] starts = {10, 11, 12, 90};
    for (int day = 1; day <= 3; day++) {
      LocalDateTime six = LocalDateTime.of(2024, 4, day, 6, 0);
      for (int i = 0; i < starts.length; i++) {
        LocalDateTime start = six.plusMinutes(starts[i]);
        trips.add(start + "," + start.plusMinutes(10) + ",1,2" + (bikeIds ? ",b" + i % 3 : ""));
      }
      int hill = 3;
      int quay = 6;
      for (int minute = 0; minute < 120; minute++) {
        LocalDateTime now = six.plusMinutes(minute);
        readings.add("1,%s,%s,%s,1,1".formatted(now, hill, 10 - hill));
        readings.add("2,%s,%s,%s,1,1".formatted(now, quay, 9 - quay));
        readings.add("3,%s,0,0,0,0".formatted(now));
        for (int start : starts) {
          hill -= minute == start ? 1 : 0;
          quay += minute == start + 10 ? 1 : 0;
        }
        quay -= minute == 60 ? 4 : 0;
        hill += minute == 70 ? 4 : 0;
      }
    }
    Path town = dir.resolve("town");
    String stations =
        "id,name,lat,lon,capacity\n1,%s,45,-30,10\n2,Quay,45.01,-30,10\n3,Yard,45,-30.02,10\n";
    List<Object> words = new ArrayList<>(List.of("import", "--window=06:00-08:00", "--out", town));
    words.addAll(List.of("--trips", Files.write(dir.resolve("trips.csv"), trips)));
    words.addAll(
        List.of(
            "--stations",
            Files.writeString(dir.resolve("stations.csv"), stations.formatted(HILL))));
    if (status) {
      words.addAll(List.of("--status", Files.write(dir.resolve("status.csv"), readings)));
    }
    Cli.run(words.toArray()).succeeded();
    return town;
  }

  private static double mean(JsonNode json, String figure) {
    assertThat(json.at("/" + figure + "/mean").isNumber()).as(figure).isTrue();
    return json.at("/" + figure + "/mean").asDouble();
  }

  @Test
  void minutesAndVisitsAreThoseOnPaper() throws IOException {
    JsonNode audit = Cli.run("audit", "--scenario", town(true, true), "--json").json();
    // The hill reads empty from 06:13 to 07:10, and the quay full from 06:23 to 07:00.
    assertThat(mean(audit, "emptyMinutes")).isEqualTo(58);
    assertThat(mean(audit, "fullMinutes")).isEqualTo(38);
    assertThat(mean(audit, "outOfServiceMinutes")).isEqualTo(120);
    assertThat(audit.get("hours").findValuesAsText("emptyMinutes")).containsExactly("47.0", "11.0");
    assertThat(audit.get("stations").findValuesAsText("fullMinutes"))
        .containsExactly("0.0", "38.0", "0.0");
    assertThat(mean(audit, "visits")).isEqualTo(2);
    assertThat(mean(audit, "bikesMoved")).isEqualTo(4);
    assertThat(mean(audit, "smallChanges")).isZero();
    assertThat(mean(audit, "lostPickups")).isPositive();
    assertThat(audit.at("/crew/truckKmh").isNull()).isTrue();
    assertThat(audit.get("cannotTell").toString()).contains("too few visits");
  }

  @Test
  void theModelLosesToAFrequencyThatIsNeverWrong() throws IOException {
    Path town = town(true, true);
    JsonNode trial = Cli.run("audit", "--scenario", town, "--json").json().at("/forecasts/0");
    // The truck comes in the second hour, which leaves the first, at two stations on two days.
    assertThat(trial.get("stationHours").asInt()).isEqualTo(4);
    assertThat(trial.get("happened").asInt()).isEqualTo(4);
    assertThat(trial.at("/brier/persistence").asDouble()).isEqualTo(1);
    assertThat(trial.at("/brier/frequency").asDouble()).isZero();
    assertThat(trial.at("/brier/model").asDouble()).isStrictlyBetween(0.0, 1.0);
    assertThat(Cli.run("audit", "--scenario", town).out()).contains("no better than a baseline");
  }

  @Test
  void theOperatorsReplayServesEveryoneAndSaysWhatItProves()
      throws IOException, InterruptedException {
    Path out = dir.resolve("out");
    JsonNode policies =
        Cli.run(
                "compare",
                "--scenario",
                town(true, true),
                "--policies=operator,static",
                "--out",
                out,
                "--json")
            .json()
            .get("policies");
    assertThat(mean(policies.get(0), "lostTotal")).isZero();
    assertThat(mean(policies.get(0), "bikesMoved")).isEqualTo(4);
    assertThat(mean(policies.get(0), "emptyMinutes")).isEqualTo(58);
    assertThat(mean(policies.get(1), "lostPickups")).isEqualTo(1);
    assertThat(Browser.draw(out.resolve("report.html"), dir))
        .contains("<span>Lost pickups against bikes moved", "accounting only", "unobserved");
  }

  @Test
  void aBrowserDrawsTheMapsAndTheReliabilityPlot() throws IOException, InterruptedException {
    Path out = dir.resolve("out");
    Cli result = Cli.run("audit", "--scenario", town(true, true), "--out", out, "--json");
    assertThat(Files.readString(out.resolve("audit.json")).strip())
        .isEqualTo(result.succeeded().out().strip());
    assertThat(Browser.draw(out.resolve("report.html"), dir))
        .contains("empty for 58 minutes", "<span>Reliability: Empty or full", "&lt;img src=x&gt;")
        .contains("<span>Bikes dropped and picked up")
        .doesNotContain(HILL);
  }

  @Test
  void withoutStatusBikeIdsShowTheMovedBikes() throws IOException {
    Path town = town(false, true);
    JsonNode audit = Cli.run("audit", "--scenario", town, "--json").json();
    // Each ride starts on the hill, on a bike that was left at the quay; one within four hours.
    assertThat(mean(audit, "bikeIds/bikesRelocated")).isEqualTo(4);
    assertThat(mean(audit, "bikeIds/bikesDated")).isEqualTo(1);
    assertThat(audit.at("/emptyMinutes/mean").isNull()).isTrue();
    assertThat(Cli.run("audit", "--scenario", town).out()).contains("4 rides", "bikesim record");
    Cli.run("compare", "--scenario", town, "--policies=operator").refused("status");
  }

  @Test
  void withNeitherItSaysThatNothingIsKnown() throws IOException {
    Cli audit = Cli.run("audit", "--scenario", town(false, false), "--out", dir.resolve("out"));
    assertThat(audit.succeeded().out()).contains("no bike ids", "bikesim record");
  }

  @Test
  void anInjectedScenarioIsRefusedAndNothingIsWritten() throws IOException {
    Path injected = dir.resolve("injected");
    Cli.run("inject", "--scenario", town(true, true), "--out", injected).succeeded();
    Cli.run("audit", "--scenario", injected, "--out", dir.resolve("out")).refused("original");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void chicagoIsAuditedAndReplayedAsItWas() {
    Path data = SharedData.path("data/chicago");
    Path city = dir.resolve("chicago");
    Cli.run(
            "import",
            "--trips=" + data.resolve("trips.csv.gz"),
            "--stations=" + data.resolve("stations.csv"),
            "--status=" + data.resolve("status.csv.gz"),
            "--zone=America/Chicago",
            "--window=06:00-22:00",
            "--out=" + city)
        .succeeded();
    JsonNode audit = Cli.run("audit", "--scenario", city, "--json").json();
    assertThat(mean(audit, "emptyMinutes")).isCloseTo(4067, withinPercentage(1));
    assertThat(mean(audit, "fullMinutes")).isCloseTo(2002, withinPercentage(1));
    assertThat(audit.at("/crew/flags").asText()).contains("--truck-kmh", "--handling-seconds");
    assertThat(audit.at("/holdOut/recoveredPickups").asDouble())
        .isCloseTo(audit.at("/holdOut/hiddenPickups").asDouble(), withinPercentage(10));
    assertThat(audit.at("/forecasts/0/brier/model").asDouble())
        .isPositive()
        .isLessThan(audit.at("/forecasts/0/brier/persistence").asDouble())
        .isLessThan(audit.at("/forecasts/0/brier/frequency").asDouble());

    JsonNode replay =
        Cli.run("compare", "--scenario", city, "--policies=operator", "--json")
            .json()
            .at("/policies/0");
    assertThat(mean(replay, "emptyMinutes")).isCloseTo(4067, withinPercentage(10));
    assertThat(mean(replay, "fullMinutes")).isCloseTo(2002, withinPercentage(10));
    assertThat(mean(replay, "lostTotal")).isLessThan(0.01 * mean(replay, "customers"));
  }
}
