package org.bikesim.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Without trucks, the town loses 1, 2 and 3 pickups, and a return each day. */
class LowerBoundCommandTest {
  @TempDir Path dir;

  private Cli bounded(String command, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(command, "--scenario", Cities.twoStations(dir), "--lower-bound"),
                Stream.of(more))
            .toArray());
  }

  @Test
  void withoutTrucksNothingIsLeftToGain() {
    Path out = dir.resolve("out");
    JsonNode json =
        bounded("compare", "--policies", "static", "--trucks", 0, "--out", out, "--json").json();
    assertThat(json.at("/lowerBound/mean").asDouble()).isEqualTo(3);
    assertThat(json.at("/policies/0/leftToGain/max").asText()).isEqualTo("0.0");
    assertThat(out.resolve("report.html")).content().contains("lose fewer than 3.0 customers");
    assertThat(out.resolve("days.csv")).content().contains(",lowerBound");
  }

  @Test
  void aTruckCouldSaveEveryone() {
    assertThat(bounded("run", "--policy", "static").succeeded().out())
        .contains("fewer than 0.0 customers", "At most 2.0 is left to gain on static");
  }

  @Test
  void oneDayHasItsBoundAtTheGivenPrices() {
    JsonNode json =
        bounded("run", "--policy", "static", "--trucks", 0, "--return-weight", 3, "--json").json();
    assertThat(json.get("lowerBound").asDouble()).isEqualTo(4);
    assertThat(json.get("leftToGain").asDouble()).isZero();
  }

  @Test
  void otherBehavioursAreRefused() {
    bounded("compare", "--behaviour", "walk").refused("--behaviour walk", "--lower-bound");
  }

  @Test
  void theEpochEngineIsRefused() {
    bounded("run", "--engine", "epoch").refused("--engine epoch", "--lower-bound");
  }
}
