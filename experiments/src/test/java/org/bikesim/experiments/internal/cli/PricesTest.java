package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Without trucks, the town loses 1, 2 and 3 pickups, and a return each day. */
class PricesTest {
  @TempDir Path dir;
  private Path town;

  @BeforeEach
  void saveTheTown() {
    town = Cities.twoStations(dir);
  }

  private Cli compare(Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of("compare", "--scenario", town, "--policies", "static,drrobust"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void dearBikesTurnTheVerdict() throws IOException {
    Path out = dir.resolve("out");
    String text =
        compare("--bike-price", 50, "--return-weight", 0.25, "--out", out).succeeded().out();
    assertThat(text)
        .contains("static costs least: 2.3 a day.", "Change in cost against static, paired by day")
        .contains("ranked by cost: lost pickups + 0.25 x lost returns + 50 x bikes moved.");
    assertThat(out.resolve("report.html")).content().contains("Cost a day, static");
    assertThat(Files.readAllLines(out.resolve("days.csv")).subList(0, 2))
        .satisfiesExactly(
            head -> assertThat(head).endsWith(",cost"), row -> assertThat(row).endsWith(",1.25"));
  }

  @Test
  void aPriceForDistanceAloneLeavesTheVerdictToLosses() {
    assertThat(compare("--km-price", 50, "--json").succeeded().out())
        .contains("fewest customers")
        .doesNotContainIgnoringCase("cost");
  }

  @Test
  void jsonSumsEveryPriceAndPairsTheDays() {
    JsonNode json =
        compare("--return-weight", 3, "--bike-price", 0.5, "--km-price", 2, "--json").json();
    JsonNode trucks = json.at("/policies/1");
    double cost =
        trucks.at("/lostPickups/mean").asDouble()
            + 3 * trucks.at("/lostReturns/mean").asDouble()
            + 0.5 * trucks.at("/bikesMoved/mean").asDouble()
            + 2 * trucks.at("/truckKm/mean").asDouble();
    assertThat(json.get("prices")).hasToString("{\"lostReturn\":3.0,\"bike\":0.5,\"km\":2.0}");
    assertThat(json.at("/policies/0/cost/mean").asDouble()).isEqualTo(5);
    assertThat(trucks.at("/cost/mean").asDouble()).isCloseTo(cost, within(1e-9));
    assertThat(json.at("/differences/0/cost/mean").asDouble()).isCloseTo(cost - 5, within(1e-9));
    assertThat(json.at("/differences/0/cost/ci95")).hasSize(2);
  }

  @Test
  void oneDayHasItsCost() {
    Cli run = Cli.run("run", "--scenario", town, "--policy", "static", "--return-weight", 0.5);
    assertThat(run.succeeded().out()).containsPattern("pickups \\+ 0.5 x lost returns +1.5");
  }

  @Test
  void aSweepRanksEachSetOfPricesApart() throws IOException {
    Path study = dir.resolve("study.yaml");
    Files.writeString(study, "policies: [drrobust, static]\nbike-price: [0, 50]\n");
    Path out = dir.resolve("out");
    assertThat(Cli.run("sweep", study, "--scenario", town, "--out", out).succeeded().out())
        .contains("lost pickups + lost returns, is least under drrobust, bike-price 0")
        .contains("+ 50 x bikes moved, is least under static, bike-price 50: 3.0 a day.")
        .contains("Paired interval", "each set is ranked apart");
    assertThat(out.resolve("summary.csv")).content().contains(",cost,costLow,costHigh");
    assertThat(out.resolve("summary.json")).content().contains("\"cost\"");
  }
}
