package org.bikesim.experiments.internal.sweep;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.options.Flags;
import org.bikesim.experiments.internal.options.ScenarioOptions;
import org.bikesim.experiments.internal.store.VersionedJson;
import org.bikesim.experiments.internal.sweep.StudyEntries.Entry;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.internal.settings.Compatibility;
import org.bikesim.sim.internal.settings.SettingTable;

/** Reads a study, and refuses before anything runs whatever a run would refuse later. */
public final class StudyFile {
  private static final int VERSION = 1;
  private static final int MAX_CELLS = 5_000;
  private static final int MAX_RUNS = 200_000;
  private static final double DEFAULT_TARGET_PERCENT = 99;
  private static final List<String> OWN_KEYS =
      List.of("version", "scenario", "policies", Cell.DEMAND, "seeds", "days", "target");

  private final Path file;
  private final Map<String, Entry> entries;

  private StudyFile(Path file, Map<String, Entry> entries) {
    this.file = file;
    this.entries = entries;
  }

  public static StudyFile read(Path file) throws IOException {
    List<String> keys = Stream.concat(OWN_KEYS.stream(), SettingTable.keys().stream()).toList();
    StudyFile study = new StudyFile(file, StudyEntries.read(file, keys));
    study
        .entry("version")
        .map(entry -> Json.MAPPER.getNodeFactory().numberNode(entry.only(StudyFile::whole)))
        .ifPresent(version -> VersionedJson.checkVersion(file.toString(), version, VERSION));
    return study;
  }

  public boolean listsSeeds() {
    return entries.containsKey("seeds");
  }

  /** Loads the scenario that it names, by a path from its own folder, or the built-in city. */
  public Scenario scenario() {
    return entry("scenario")
        .map(entry -> entry.only(path -> Scenarios.load(beside(path))))
        .orElseGet(Scenarios::builtIn);
  }

  private Path beside(String path) {
    try {
      return file.resolveSibling(path);
    } catch (InvalidPathException e) {
      throw new BadInputException("This is not a path: " + e.getReason() + ".", e);
    }
  }

  public Study study(Scenario scenario, Catalogue catalogue, long defaultSeed) {
    Study study =
        new Study(
            scenario,
            axes(catalogue),
            entry("seeds").map(seeds -> seeds.each(StudyFile::whole)).orElse(List.of(defaultSeed)),
            days(scenario),
            entry("target").map(e -> e.only(StudyFile::target)).orElse(DEFAULT_TARGET_PERCENT)
                / 100);
    checkSize(study);
    // Values that pass alone may clash, as a behaviour does with the epoch engine.
    for (Cell cell : study.cells()) {
      Flags.naming(
          file + ": " + cell,
          () -> {
            Compatibility.check(
                scenario, catalogue.policy(cell.policy()), cell.settings(1, catalogue));
            return cell;
          });
    }
    return study;
  }

  private Optional<Entry> entry(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  private Map<String, List<String>> axes(Catalogue catalogue) {
    Map<String, List<String>> axes = new LinkedHashMap<>();
    Entry policies =
        entry("policies")
            .orElseThrow(
                () ->
                    new BadInputException(
                        file + " names no policy. Add a line such as \"policies: [lookahead]\"."));
    axes.put(Cell.POLICY, policies.each(name -> catalogue.policy(name).name()));
    entry(Cell.DEMAND).ifPresent(levels -> axes.put(Cell.DEMAND, levels.each(StudyFile::demand)));
    for (String key : SettingTable.keys()) {
      entry(key).ifPresent(entry -> axes.put(key, entry.each(v -> setting(key, v, catalogue))));
    }
    return axes;
  }

  /** Returns the value in its one spelling, so that 1 and 1.0 are the same setting. */
  private static String setting(String key, String value, Catalogue catalogue) {
    if (key.equals("behaviour") && value.contains("=") && !value.contains(",")) {
      // In a list, YAML splits an unquoted mix at its commas, and each part would pass alone.
      throw new BadInputException(
          value + " is only part of a mix. Quote each mix, as in [\"wait=0.5,walk=0.5\"].");
    }
    // Spare bikes are judged alone here, and with the study's depot once the cells are known.
    Map<String, String> alone = new HashMap<>(Map.of("depot", "0,0"));
    alone.put(key, value);
    return SettingTable.get(key).standardSpelling(value, SettingTable.read(alone, 1, catalogue));
  }

  private static String demand(String value) {
    double level = decimal(value);
    if (!(level > 0 && level <= 100)) {
      throw new BadInputException(value + " is out of range; give a factor above 0, up to 100.");
    }
    return plain(level);
  }

  private static double target(String value) {
    double percent = decimal(value.replaceFirst("\\s*%$", ""));
    if (!(percent > 1 && percent <= 100)) {
      throw new BadInputException(value + " is not a service level in percent, such as 99.");
    }
    return percent;
  }

  private List<LocalDate> days(Scenario scenario) {
    List<LocalDate> all = scenario.testDays().stream().map(Day::date).toList();
    Entry days = entries.get("days");
    if (days == null || days.values().equals(List.of("all"))) {
      return all;
    }
    if (days.values().size() == 1 && days.values().get(0).matches("-?[0-9]+")) {
      return days.only(count -> spread(all, whole(count)));
    }
    return days.each(day -> ScenarioOptions.testDay(scenario, date(day)).date()).stream()
        .sorted()
        .toList();
  }

  private static List<LocalDate> spread(List<LocalDate> all, long count) {
    if (count < 1 || count > all.size()) {
      throw new BadInputException(
          "%d is out of range; the scenario has %d test days.".formatted(count, all.size()));
    }
    return IntStream.range(0, (int) count)
        .mapToObj(i -> all.get(i * all.size() / (int) count))
        .toList();
  }

  private void checkSize(Study study) {
    double cells =
        study.axes().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b);
    double runs = cells * study.seeds().size() * study.days().size();
    if (cells > MAX_CELLS || runs > MAX_RUNS) {
      throw new BadInputException(
          "%s asks for %.0f combinations and %.0f runs; the limits are %d and %d. Split the study."
              .formatted(file, cells, runs, MAX_CELLS, MAX_RUNS));
    }
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  private static double decimal(String value) {
    try {
      return new BigDecimal(value).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInputException("\"" + value + "\" is not a number such as 1.5.", e);
    }
  }

  private static long whole(String value) {
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException e) {
      throw new BadInputException("\"" + value + "\" is not a whole number.", e);
    }
  }

  private static LocalDate date(String value) {
    try {
      return LocalDate.parse(value);
    } catch (DateTimeParseException e) {
      throw new BadInputException(
          "\"" + value + "\" is not all, a number of days or a date such as 2012-07-31.", e);
    }
  }
}
