package org.bikesim.sim;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.bikesim.agents.Event;
import org.bikesim.agents.internal.World;
import org.bikesim.agents.internal.WorldState;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.checkpoint.CheckpointFile;
import org.bikesim.sim.internal.checkpoint.Fingerprints;
import org.bikesim.sim.internal.checkpoint.SavedDay;
import org.bikesim.sim.internal.settings.SettingTable;

/**
 * A day saved part-way: its settings, how it opened and the plans so far. Resuming replays them and
 * checks that the same state is reached. The file is plain data and names no Java class. Immutable.
 */
public final class Checkpoint {
  private final SavedDay saved;

  private Checkpoint(SavedDay saved) {
    this.saved = saved;
  }

  static Checkpoint of(RunningDay running) {
    return new Checkpoint(SavedDay.of((AgentDay) running));
  }

  /** Reads a file; one that is damaged, foreign or from a newer release is bad input. */
  public static Checkpoint read(Path file) {
    return new Checkpoint(CheckpointFile.read(file));
  }

  /** Writes the whole file or nothing. It replaces an earlier checkpoint, but no other file. */
  public void write(Path file) {
    CheckpointFile.write(saved, file);
  }

  /**
   * Returns the day at the minute when it was saved. The listener hears its events from the start.
   *
   * @param scenario the scenario that the day was saved from
   * @param catalogue where to find its policy, solver and behaviours
   */
  public RunningDay resume(Scenario scenario, Catalogue catalogue, Consumer<Event> listener) {
    LocalDate date = LocalDate.parse(saved.date());
    Day day =
        Stream.concat(scenario.testDays().stream(), scenario.trainingDays().stream())
            .filter(candidate -> candidate.date().equals(date))
            .filter(candidate -> Fingerprints.input(scenario, candidate).equals(saved.input()))
            .findFirst()
            .orElseThrow(() -> otherScenario(scenario));
    Simulation simulation =
        Simulation.of(
            scenario,
            catalogue.policy(saved.policy()),
            SettingTable.read(saved.settings(), saved.seed(), catalogue));
    WorldState opening = saved.opening();
    if (opening == null) {
      opening = World.opening(simulation.rules(0), day);
    } else if (scenario.testDays().indexOf(day) != opening.day()) {
      throw otherScenario(scenario);
    }
    BikeSim model = new BikeSim(simulation, day);
    model.startWith(simulation.opener(day, opening, saved.overtimeUntil()));
    model.listen(listener);
    AgentDay running = (AgentDay) model.today();
    running.run().repeat(saved.recordedPlans());
    running.runUntil(saved.minute());
    if (!Fingerprints.state(running).equals(saved.state())) {
      throw new BadInputException(
          "Replaying the checkpoint does not reach the state that was saved. A plugin or a rule of"
              + " the model has changed since; resume with the release that saved it.");
    }
    return running;
  }

  private BadInputException otherScenario(Scenario scenario) {
    return new BadInputException(
        "The checkpoint is of %s in the scenario \"%s\", and the stations or trips of \"%s\" differ. Pass the scenario it was saved from with --scenario."
            .formatted(saved.date(), saved.scenario(), scenario.name()));
  }
}
