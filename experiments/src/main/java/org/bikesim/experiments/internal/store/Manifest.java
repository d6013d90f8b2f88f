package org.bikesim.experiments.internal.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bikesim.experiments.internal.Resources;
import org.bikesim.experiments.internal.study.Comparison;
import org.bikesim.experiments.internal.study.DayDetail;
import org.bikesim.experiments.internal.study.Metric;
import org.bikesim.experiments.internal.study.PolicyResults;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;

/**
 * All that it takes to repeat a comparison.
 *
 * @param bikesim the release that ran it
 * @param scenario the city
 * @param policies their names, in order
 * @param seed the seed
 * @param settings every setting, under its flag's name
 * @param plugins each plugin's file name by its checksum
 * @param resultsChecksum a sum of every day's losses and distance, to confirm a repeat
 */
public record Manifest(
    String bikesim,
    City scenario,
    List<String> policies,
    long seed,
    Map<String, String> settings,
    Map<String, String> plugins,
    String resultsChecksum) {
  public static final String FILE = "manifest.json";
  private static final VersionedJson<Manifest> FORMAT =
      new VersionedJson<>("bikesim-comparison", 1, Manifest.class);

  /**
   * The scenario that was used.
   *
   * @param name its name
   * @param synthetic whether it is made up
   * @param checksum the sum of its contents
   * @param paths its folder from the manifest's, then as it was typed; none for the built-in city
   */
  public record City(String name, boolean synthetic, String checksum, List<String> paths) {
    /** Describes a scenario for a manifest that will lie in {@code out}. */
    public static City of(Scenario scenario, Optional<Path> folder, Path out) {
      List<String> paths =
          folder.map(path -> List.of(slashed(from(out, path)), slashed(path))).orElse(List.of());
      return new City(scenario.name(), scenario.synthetic(), Scenarios.checksum(scenario), paths);
    }

    private static Path from(Path out, Path folder) {
      Path start = out.toAbsolutePath().normalize();
      Path end = folder.toAbsolutePath().normalize();
      // No relative path leads from one Windows drive to another.
      return start.getRoot().equals(end.getRoot()) ? start.relativize(end) : end;
    }

    private static String slashed(Path path) {
      return path.toString().replace(File.separatorChar, '/');
    }
  }

  public Manifest {
    policies = List.copyOf(policies);
  }

  public static Manifest of(
      Comparison comparison, City city, Map<String, String> settings, Map<String, String> plugins) {
    return new Manifest(
        Resources.version(),
        city,
        comparison.policies().stream().map(PolicyResults::name).toList(),
        comparison.settings().seed(),
        settings,
        plugins,
        checksum(comparison));
  }

  public static Manifest read(Path file) throws IOException {
    return FORMAT.read(file);
  }

  public void writeIn(Path folder) {
    FORMAT.write(folder.resolve(FILE), this);
  }

  /** Finds the scenario's folder, given where this manifest lies; nothing for the built-in city. */
  public Optional<Path> scenarioFolder(Path file) {
    if (scenario.paths().isEmpty()) {
      return Optional.empty();
    }
    Path beside = file.toAbsolutePath().resolveSibling(scenario.paths().get(0)).normalize();
    Path typed = Path.of(scenario.paths().get(scenario.paths().size() - 1));
    if (!Files.isDirectory(beside) && !Files.isDirectory(typed)) {
      throw new BadInputException(
          "%s was run on the scenario at %s, which is not there now. Give it with --scenario."
              .formatted(file, beside));
    }
    return Optional.of(Files.isDirectory(beside) ? beside : typed);
  }

  /** Refuses inputs other than those that were recorded. */
  public void checkInputs(Path file, Scenario found, Map<String, String> foundPlugins) {
    if (!Scenarios.checksum(found).equals(scenario.checksum())) {
      throw new BadInputException(
          "The scenario %s differs from the %s that %s was run on: their checksums disagree."
                  .formatted(found.name(), scenario.name(), file)
              + " Give the original with --scenario.");
    }
    if (!foundPlugins.keySet().equals(plugins.keySet())) {
      throw new BadInputException(
          plugins.isEmpty()
              ? file + " was run without plugins. Leave out --plugins."
              : "%s was run with the plugins %s. Give those same files with --plugins."
                  .formatted(file, plugins.values()));
    }
  }

  public boolean isRepeatedBy(Comparison comparison) {
    return resultsChecksum.equals(checksum(comparison));
  }

  /** Part of format version 1: what goes in here may not change. */
  private static String checksum(Comparison comparison) {
    StringBuilder text = new StringBuilder();
    for (PolicyResults policy : comparison.policies()) {
      for (DayDetail day : policy.days()) {
        text.append(policy.name()).append(' ').append(day.figures().date());
        for (Metric metric : List.of(Metric.LOST_PICKUPS, Metric.LOST_RETURNS, Metric.TRUCK_KM)) {
          text.append(' ').append(Math.round(1000 * day.figures().get(metric)));
        }
        text.append('\n');
      }
    }
    return Checksums.ofText(text.toString());
  }
}
