package org.bikesim.scenarios.internal.inject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bikesim.scenarios.internal.inject.Village.HOME;
import static org.bikesim.scenarios.internal.inject.Village.MINUTES;
import static org.bikesim.scenarios.internal.inject.Village.PARK;
import static org.bikesim.scenarios.internal.inject.Village.WORK;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Move;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.internal.store.ScenarioFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The moves that a loaded scenario holds. The home station opens with 5 bikes in 10 docks. */
class OperatorMovesTest {
  private final Village village = new Village(2, 10);
  @TempDir Path scratch;

  private Scenario loaded() {
    ScenarioFolder.write(village.scenario(), village.evidence(), Map.of(), scratch.resolve("a"));
    return Scenarios.load(scratch.resolve("a"));
  }

  private List<Move> moves() {
    return loaded().trainingDays().get(0).moves();
  }

  @Test
  void aChangeThatNoTripExplainsIsAMove() {
    village.rides(0, HOME, WORK, 10).status(0, 0, 11, 5).status(0, 11, 40, 4);
    village.status(0, 40, 90, 9).status(0, 90, MINUTES, 8);
    assertThat(moves()).containsExactly(new Move(39, HOME, 5), new Move(89, HOME, -1));
  }

  @Test
  void aLateFeedAndABlipAreNoMoves() {
    village.rides(0, HOME, WORK, 10).status(0, 0, 13, 5).status(0, 13, 40, 4);
    village.status(0, 40, 47, 3).status(0, 47, 60, 4).reading(0, 60, 0).status(0, 61, MINUTES, 4);
    Scenario scenario = loaded();
    assertThat(scenario.trainingDays().get(0).hasMoves()).isTrue();
    assertThat(scenario.trainingDays().get(0).moves()).isEmpty();
    assertThat(scenario.testDays().get(0).hasMoves()).isFalse();
  }

  @Test
  void aMoveBetweenDistantReadingsComesInTimeForTheCustomers() {
    village.rides(0, HOME, WORK, 1, 1, 1, 1, 1, 3);
    IntStream.range(0, 8).forEach(i -> village.reading(0, 15 * i, i == 0 ? 5 : 7));
    assertThat(moves()).containsExactly(new Move(3, HOME, 1), new Move(7, HOME, 7));
  }

  @Test
  void aRideFromBeforeTheWindowIsReplayed() {
    village.rides(0, PARK, HOME, -2).status(0, 0, 6, 5).status(0, 6, MINUTES, 6);
    assertThat(moves()).containsExactly(new Move(5, HOME, 1));
  }

  @Test
  void movesOutliveScalingAndSavingButDoNotEnterTheChecksum() {
    village.status(0, 0, 40, 5).status(0, 40, MINUTES, 9).rides(0, WORK, PARK, 3);
    Scenario scenario = loaded();
    assertThat(Scenarios.checksum(scenario)).isEqualTo(Scenarios.checksum(village.scenario()));
    Scenarios.save(Scenarios.scaleDemand(scenario, 2, 1), scratch.resolve("b"));
    assertThat(Scenarios.load(scratch.resolve("b")).trainingDays().get(0).moves())
        .containsExactly(new Move(39, HOME, 4));
  }
}
