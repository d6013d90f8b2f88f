package org.bikesim.experiments.internal.options;

import static org.bikesim.experiments.internal.options.Flags.naming;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bikesim.experiments.internal.Spelling;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Engine;
import org.bikesim.sim.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * Every flag that shapes a simulation. Manifests and study files hold the same settings under the
 * flags' names, so a flag added here works in all three.
 */
public final class SettingsOptions {
  @Mixin private FleetOptions fleet = new FleetOptions();
  @Mixin private SearchOptions search = new SearchOptions();

  @Option(
      names = "--drive-variation",
      paramLabel = "CV",
      order = 150,
      description = "Spread of driving times, as a share of their mean, 0 to 1 (default: 0).")
  private double driveVariation;

  @Option(
      names = "--behaviour",
      paramLabel = "MIX",
      order = 300,
      description = {
        "How customers react: impatient (default), wait, walk, app, dock-wait or a plugin's.",
        "A mix has shares: impatient=0.5,wait:10=0.3,walk:400+dock-wait=0.2"
      })
  private String behaviour = "impatient";

  @Option(
      names = "--engine",
      paramLabel = "NAME",
      order = 301,
      description = "agents, minute by minute, or epoch, the DrROBUST paper's simulator.")
  private Engine engine = Engine.AGENTS;

  public Settings settings(long seed, Catalogue catalogue) {
    Settings settings =
        Settings.defaults()
            .withSeed(seed)
            .withFleet(fleet.fleet())
            .withPolicyOptions(search.policyOptions(seed, catalogue::solver))
            .withPopulation(naming("--behaviour", () -> catalogue.population(behaviour)));
    return naming("--drive-variation", () -> settings.withDriveVariation(driveVariation))
        .withEngine(engine);
  }

  /** Returns the flags' names without their dashes, in the order of the help text. */
  public static List<String> keys() {
    return new SettingsOptions().options().stream().map(SettingsOptions::key).toList();
  }

  /** Returns every value by key, defaults included, so that later defaults cannot change them. */
  public Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("trucks", Integer.toString(fleet.fleet().trucks().size()));
    for (OptionSpec option : options()) {
      Object value = option.getValue();
      if (value instanceof Enum<?> choice) {
        values.put(key(option), choice.name().toLowerCase(Locale.ROOT));
      } else if (value != null) {
        values.put(key(option), value.toString());
      }
    }
    return values;
  }

  /** Reads values by key; a key that is absent keeps its default. */
  public static SettingsOptions of(Map<String, String> values) {
    SettingsOptions options = new SettingsOptions();
    CommandLine parser =
        new CommandLine(options).setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
    for (String key : values.keySet()) {
      if (!parser.getCommandSpec().optionsMap().containsKey("--" + key)) {
        throw new BadInputException(
            "There is no setting \"" + key + "\". " + Spelling.advice(key, keys()));
      }
    }
    try {
      parser.parseArgs(
          values.entrySet().stream()
              .map(entry -> "--" + entry.getKey() + "=" + entry.getValue())
              .toArray(String[]::new));
    } catch (ParameterException e) {
      throw new BadInputException(Flags.explain(e), e);
    }
    return options;
  }

  private List<OptionSpec> options() {
    return CommandSpec.forAnnotatedObject(this).options().stream()
        .sorted(Comparator.comparingInt(OptionSpec::order))
        .toList();
  }

  private static String key(OptionSpec option) {
    return option.longestName().substring("--".length());
  }
}
