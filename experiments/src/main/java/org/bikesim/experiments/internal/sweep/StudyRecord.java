package org.bikesim.experiments.internal.sweep;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.experiments.internal.store.VersionedJson;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;

/**
 * All that shapes a sweep's figures. It lies beside them, so that another study's cannot join them.
 *
 * @param bikesim the release that runs it
 * @param scenario the scenario's name, for people
 * @param scenarioChecksum the sum of the scenario's contents
 * @param grid each setting's values, with the seeds and the days
 * @param plugins each plugin's file name by its checksum
 */
public record StudyRecord(
    String bikesim,
    String scenario,
    String scenarioChecksum,
    Map<String, List<String>> grid,
    Map<String, String> plugins) {
  static final String FILE = "study.json";
  static final VersionedJson<StudyRecord> FORMAT =
      new VersionedJson<>("bikesim-sweep", 1, StudyRecord.class);

  public static StudyRecord of(Study study, Map<String, String> plugins) {
    Map<String, List<String>> grid = new LinkedHashMap<>(study.axes());
    grid.put("seeds", study.seeds().stream().map(String::valueOf).toList());
    grid.put("days", study.days().stream().map(String::valueOf).toList());
    Scenario city = study.scenario();
    return new StudyRecord(
        Resources.version(), city.name(), Scenarios.checksum(city), grid, plugins);
  }

  /**
   * Says how this differs from an earlier one. Neither the release nor any order is a difference.
   */
  Optional<String> changeSince(StudyRecord earlier) {
    if (!scenarioChecksum.equals(earlier.scenarioChecksum)) {
      return Optional.of("the scenario's stations or trips differ from " + earlier.scenario + "'s");
    }
    Set<String> keys = new LinkedHashSet<>(earlier.grid.keySet());
    keys.addAll(grid.keySet());
    for (String key : keys) {
      if (!new HashSet<>(values(key)).equals(new HashSet<>(earlier.values(key)))) {
        return Optional.of(
            "%s was %s and is now %s".formatted(key, earlier.values(key), values(key)));
      }
    }
    if (!plugins.keySet().equals(earlier.plugins.keySet())) {
      return Optional.of("the plugins differ from those it ran with, " + earlier.plugins.values());
    }
    return Optional.empty();
  }

  private List<String> values(String key) {
    return Objects.requireNonNullElse(grid.get(key), List.of("the default"));
  }
}
