package org.bikesim.scenarios.internal.store;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.evidence.DayEvidence;
import org.bikesim.scenarios.internal.evidence.Evidence;
import org.bikesim.scenarios.internal.output.AtomicOutput;

/** A stored scenario, laid out as docs/formats.md describes. */
public final class ScenarioFolder {
  private final Path folder;
  private final ScenarioIndex manifest;
  private final DayFiles files;

  private ScenarioFolder(Path folder) {
    this.folder = folder;
    manifest = ScenarioIndex.read(folder);
    files = new DayFiles(folder, NetworkFiles.read(folder, manifest), manifest.window());
  }

  /** Reads the index and the network, and leaves the days until they are asked for. */
  public static ScenarioFolder open(Path folder) {
    return new ScenarioFolder(folder);
  }

  /** Writes a new folder atomically. {@code source} holds free notes on where it came from. */
  public static void write(
      Scenario scenario, Evidence evidence, Map<String, String> source, Path folder) {
    AtomicOutput.folder(folder, staging -> writeStaged(scenario, evidence, source, staging));
  }

  /** Writes into a folder that {@link AtomicOutput#folder} is staging, beside other files. */
  public static void writeStaged(
      Scenario scenario, Evidence evidence, Map<String, String> source, Path staging)
      throws IOException {
    Network network = scenario.network();
    NetworkFiles.write(network, staging);
    List<String> streets = StreetFiles.write(network, staging);
    DayFiles files = new DayFiles(staging, network, scenario.window());
    List<ScenarioIndex.Entry> entries = new ArrayList<>();
    for (Day day : scenario.trainingDays()) {
      entries.add(files.write(day, true, evidence.on(day.date())));
    }
    for (Day day : scenario.testDays()) {
      entries.add(files.write(day, false, evidence.on(day.date())));
    }
    // The oldest version that can hold it, so that older releases read what they can.
    int version =
        entries.stream()
            .mapToInt(entry -> DayFiles.versionFor(entry, evidence.on(entry.date())))
            .max()
            .orElse(1);
    new ScenarioIndex(
            streets.isEmpty() ? version : 2,
            scenario.name(),
            scenario.synthetic(),
            scenario.window(),
            network.size(),
            network.detourFactor(),
            NetworkFiles.hasKmFile(network),
            network.hasRoadMinutes(),
            streets,
            source,
            entries)
        .write(staging);
  }

  public Scenario scenario() {
    return scenario(files::readEvidence);
  }

  /** Returns the scenario, without reading again the evidence that the caller already has. */
  public Scenario scenario(Evidence evidence) {
    return scenario(entry -> evidence.on(entry.date()));
  }

  private Scenario scenario(Function<ScenarioIndex.Entry, DayEvidence> evidence) {
    List<Day> training = new ArrayList<>();
    List<Day> test = new ArrayList<>();
    for (ScenarioIndex.Entry entry : manifest.days()) {
      (entry.training() ? training : test).add(files.readDay(entry, () -> evidence.apply(entry)));
    }
    try {
      Scenario scenario =
          Scenario.of(manifest.name(), files.network(), manifest.window(), training, test);
      return manifest.synthetic() ? scenario.asSynthetic() : scenario;
    } catch (BadInputException e) {
      throw new BadInputException(folder.resolve(ScenarioIndex.FILE) + ": " + e.getMessage(), e);
    }
  }

  public Evidence evidence() {
    Map<LocalDate, DayEvidence> days = new HashMap<>();
    manifest.days().forEach(entry -> days.put(entry.date(), files.readEvidence(entry)));
    return new Evidence(days);
  }

  public Map<String, String> source() {
    return Map.copyOf(manifest.source());
  }
}
