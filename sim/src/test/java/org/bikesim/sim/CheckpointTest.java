package org.bikesim.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bikesim.sim.Towns.hour;
import static org.bikesim.sim.Towns.ints;
import static org.bikesim.sim.Towns.run;
import static org.bikesim.sim.Towns.street;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bikesim.agents.Behaviour;
import org.bikesim.agents.Population;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.scenarios.Trip;
import org.bikesim.scenarios.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sim.engine.SimState;

class CheckpointTest {
  private static final Catalogue CATALOGUE = Catalogue.builtIn();
  private static final Path VERSION_1 = Path.of("src/test/resources/checkpoint-v1.jsonl");
  private static final Scenario TOWN =
      hour(
          street(8, 4, 4),
          ints(6, 0, 4),
          new Trip(2, 1, 2, 5),
          new Trip(9, 1, 2, 6),
          new Trip(12, 1, 0, 30),
          new Trip(19, 1, 0, 4),
          new Trip(40, 0, 2, 5));

  @TempDir Path folder;

  private static RunningDay resume(Path file, Scenario scenario) {
    return Checkpoint.read(file).resume(scenario, CATALOGUE, event -> {});
  }

  @ParameterizedTest
  @CsvSource({"0", "30", "47", "120"})
  void aResumedDayIsTheSameDay(int minute) {
    Scenario city = Scenarios.generate(12, 250, 4, new Window(7 * 60, 120), 3);
    Settings settings =
        Settings.defaults()
            .withSeed(7)
            .withFleet(Towns.randomFleet(0).withTrucks(2, 9).withStops(2).withTickMinutes(30))
            .withDriveVariation(0.4)
            .withPopulation(CATALOGUE.population("wait:7=1,app+dock-wait=2"));
    PolicyProvider policy = CATALOGUE.policy("drrobust");
    RunningDay first = Simulation.of(city, policy, settings).start(city.testDays().get(0), e -> {});
    first.runUntil(minute);
    first.checkpoint().write(folder.resolve("day"));

    List<String> story = new ArrayList<>();
    RunningDay second =
        Checkpoint.read(folder.resolve("day")).resume(city, CATALOGUE, e -> story.add("" + e));
    assertThat(second.minute()).isEqualTo(minute);
    assertThat(second.finish().truckKm()).isPositive();
    assertThat(story).isEqualTo(run(city, policy, settings).story());
  }

  @Test
  void aFileOfVersionOneStillResumes() {
    RunningDay day = resume(VERSION_1, TOWN);
    assertThat(day.minute()).isEqualTo(20);
    // Its plan took three bikes to station 1, and riders turned away from station 2 bring more.
    assertThat(day.finish().bikesMoved()).isEqualTo(3);
    assertThat(day.result().losses()).isEqualTo(new Losses(0, 0, 3, 0));
  }

  @Test
  void anotherScenarioIsRefused() {
    assertThatThrownBy(() -> resume(VERSION_1, hour(street(8, 4, 4), ints(6, 0, 4))))
        .hasMessageContainingAll("2024-05-07", "\"town\"", "--scenario");
  }

  @ParameterizedTest
  @CsvSource({
    "'\"minute\":20', '\"minute\":21', damaged",
    "'(?s)\"plans.*', '', damaged",
    "'(?s).*', '', damaged",
    "'\"version\":1', '\"version\":3', Upgrade bikesim",
    "bikesim-checkpoint, shopping-list, not a bikesim checkpoint"
  })
  void aChangedFileIsRefused(String pattern, String replacement, String reason) throws IOException {
    Path file = folder.resolve("changed");
    Files.writeString(file, Files.readString(VERSION_1).replaceFirst(pattern, replacement));
    assertThatThrownBy(() -> Checkpoint.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), reason);
  }

  @Test
  void aSerializedJavaObjectIsNeitherLoadedNorWrittenOver() throws IOException {
    Path file = folder.resolve("mason.checkpoint");
    new SimState(1).writeToCheckpoint(file.toFile());
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> Checkpoint.read(file))
        .hasMessageContaining("not a bikesim checkpoint");
    assertThatThrownBy(() -> Checkpoint.read(VERSION_1).write(file))
        .hasMessageContaining("choose another name");
    assertThat(file).hasBinaryContent(before);
  }

  @Test
  void aReplayThatStraysIsRefused() {
    Behaviour notTheRealOne = () -> "wait";
    Settings settings = Settings.defaults().withPopulation(Population.of(notTheRealOne));
    RunningDay day =
        Simulation.of(TOWN, CATALOGUE.policy("static"), settings)
            .start(TOWN.testDays().get(0), event -> {});
    day.runUntil(20);
    assertThatThrownBy(() -> day.checkpoint().resume(TOWN, CATALOGUE, event -> {}))
        .hasMessageContaining("does not reach the state that was saved");
  }
}
