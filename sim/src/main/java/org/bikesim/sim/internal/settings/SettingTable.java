package org.bikesim.sim.internal.settings;

import static org.bikesim.sim.internal.settings.Values.number;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bikesim.agents.Behaviour;
import org.bikesim.optimizer.PolicyOptions;
import org.bikesim.optimizer.internal.NamedPolicy.Use;
import org.bikesim.optimizer.solver.Solver;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Engine;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Setting.Group;
import org.jspecify.annotations.Nullable;

/** All settings, in the order in which they are read: a later one may build on an earlier one. */
public final class SettingTable {
  private static final double MAX_SECONDS = 1e7;
  private static final double NANOS_PER_SECOND = 1e9;

  private static final List<String> LEARNING = List.of("once", "rolling");

  public static final List<Setting> ALL =
      Stream.of(FleetSettings.all(), world(), FeatureSettings.all(), search())
          .flatMap(List::stream)
          .toList();

  private SettingTable() {}

  private static List<Setting> world() {
    return List.of(
        new Setting(
            "drive-variation",
            "Drive variation",
            "CV",
            "Spread of driving times, as a share of their mean, 0 to 1 (default: 0).",
            Group.WORLD,
            Use.TRUCKS,
            Settings::driveVariation,
            (settings, text, catalogue) -> settings.withDriveVariation(number(text))),
        new Setting(
            "carry-over",
            "Carry over",
            "",
            "Run the test days in a row: stock, loads, trucks and rides under way all continue.",
            Group.WORLD,
            null,
            Settings::carryOver,
            (settings, text, catalogue) -> settings.withCarryOver(Values.truth(text))),
        new Setting(
                "learn",
                "Learn",
                "WHEN",
                "once (default), from the training days; or rolling: afresh for each test day, from all earlier days and no later one.",
                Group.WORLD,
                Use.TRUCKS,
                settings -> settings.rollingLearning() ? "rolling" : "once",
                (settings, text, catalogue) ->
                    settings.withRollingLearning(Values.oneOf(text, LEARNING).equals("rolling")))
            .offering(catalogue -> LEARNING),
        new Setting(
                "behaviour",
                "Behaviour",
                "MIX",
                "How customers react: impatient (default), wait, walk, app, dock-wait or a plugin's. A mix has shares: impatient=0.5,wait:10=0.3,walk:400+dock-wait=0.2",
                Group.WORLD,
                null,
                Settings::population,
                (settings, text, catalogue) -> settings.withPopulation(catalogue.population(text)))
            .offering(catalogue -> catalogue.behaviours().stream().map(Behaviour::name).toList()),
        new Setting(
            "engine",
            "Engine",
            "NAME",
            "agents, minute by minute, or epoch, the DrROBUST paper's simulator.",
            Group.WORLD,
            null,
            settings -> Values.name(settings.engine()),
            (settings, text, catalogue) -> settings.withEngine(Values.choice(text, Engine.class))));
  }

  private static List<Setting> search() {
    return List.of(
        ofSearch(
            "km-price",
            "Price of a km",
            "CUSTOMERS",
            "Lost customers that lookahead accepts to save a kilometre (default: 0).",
            Use.PRICES,
            PolicyOptions::kmPrice,
            (options, text) -> options.withKmPrice(number(text))),
        ofSearch(
            "bike-price",
            "Price of a bike",
            "CUSTOMERS",
            "Lost customers that moving a bike is worth, to lookahead and in the verdict (default: 0).",
            null,
            PolicyOptions::bikePrice,
            (options, text) -> options.withBikePrice(number(text))),
        ofSearch(
            "return-weight",
            "Return's weight",
            "WEIGHT",
            "What a lost return counts for beside a lost pickup, to lookahead and in the verdict (default: 1).",
            null,
            PolicyOptions::returnWeight,
            (options, text) -> options.withReturnWeight(number(text))),
        new Setting(
                "solver",
                "Solver",
                "NAME",
                "ojalgo (default), choco, or a plugin's.",
                Group.SEARCH,
                Use.SOLVER,
                settings -> settings.policyOptions().solver().map(Solver::name).orElse(null),
                (settings, text, catalogue) ->
                    settings.withPolicyOptions(
                        settings.policyOptions().withSolver(catalogue.solver(text))))
            .offering(catalogue -> catalogue.solvers().stream().map(Solver::name).toList()),
        ofSearch(
            "time-limit",
            "Time limit, s",
            "SECONDS",
            "Cuts each decision short by the clock, so results may not repeat.",
            Use.TIME_LIMIT,
            options ->
                options.timeLimit().map(limit -> limit.toNanos() / NANOS_PER_SECOND).orElse(null),
            SettingTable::withTimeLimit),
        ofSearch(
            "parameters",
            "Parameters",
            "NAME=VALUE",
            "Values for a plugin policy's own parameters, as in margin=2,mode=fast.",
            null,
            options ->
                options.parameters().isEmpty()
                    ? null
                    : Values.joined(List.copyOf(options.parameters().entrySet())),
            SettingTable::withParameters));
  }

  private static Setting ofSearch(
      String key,
      String label,
      String placeholder,
      String help,
      @Nullable Use use,
      Function<PolicyOptions, @Nullable Object> show,
      BiFunction<PolicyOptions, String, PolicyOptions> read) {
    return new Setting(
        key,
        label,
        placeholder,
        help,
        Group.SEARCH,
        use,
        settings -> show.apply(settings.policyOptions()),
        (settings, text, catalogue) ->
            settings.withPolicyOptions(read.apply(settings.policyOptions(), text)));
  }

  private static PolicyOptions withTimeLimit(PolicyOptions options, String text) {
    double seconds = number(text);
    if (!(seconds > 0 && seconds <= MAX_SECONDS)) {
      throw new BadInputException(
          "It is " + seconds + "; give seconds above 0 and up to 10000000.");
    }
    return options.withTimeLimit(
        Duration.ofNanos(Math.max(1, Math.round(seconds * NANOS_PER_SECOND))));
  }

  private static PolicyOptions withParameters(PolicyOptions options, String text) {
    Map<String, String> values = new HashMap<>();
    for (String item : Values.items(text)) {
      String[] sides = item.split("=", 2);
      if (sides.length < 2 || values.put(sides[0].strip(), sides[1].strip()) != null) {
        throw new BadInputException(
            "\"" + text + "\" is not a list such as margin=2,mode=fast, with each name once.");
      }
    }
    return options.withParameters(values);
  }

  public static List<String> keys() {
    return ALL.stream().map(Setting::key).toList();
  }

  public static Setting get(String key) {
    return ALL.stream()
        .filter(setting -> setting.key().equals(key))
        .findAny()
        .orElseThrow(() -> new BadInputException("There is no setting \"" + key + "\"."));
  }

  /** Reads values by key; a key that is absent keeps its default. A refusal names the flag. */
  public static Settings read(Map<String, String> given, long seed, Catalogue catalogue) {
    given.keySet().forEach(SettingTable::get);
    Map<String, String> values = new HashMap<>(given);
    FleetSettings.PER_TRUCK.stream()
        .mapToInt(key -> Values.items(given.getOrDefault(key, "")).size())
        .filter(listed -> listed > 1)
        .max()
        .ifPresent(listed -> values.putIfAbsent("trucks", String.valueOf(listed)));
    Settings settings = Settings.defaults().withSeed(seed);
    for (Setting setting : ALL) {
      String text = values.get(setting.key());
      try {
        settings = text == null ? settings : setting.reader().read(settings, text, catalogue);
      } catch (BadInputException e) {
        throw new BadInputException(setting.flag() + ": " + e.getMessage(), e);
      }
    }
    return settings;
  }

  /** Returns every value by key, defaults included, so that later defaults cannot change them. */
  public static Map<String, String> show(Settings settings) {
    Map<String, String> values = new LinkedHashMap<>();
    ALL.forEach(
        setting -> setting.show(settings).ifPresent(text -> values.put(setting.key(), text)));
    return values;
  }

  /** Returns the settings that must be given to arrive at these, from the defaults. */
  public static List<Setting> changed(Settings settings) {
    // A crew stands for three other settings, which then need no mention.
    Setting crew = get("crew");
    Settings usual =
        crew.reader().read(Settings.defaults(), crew.showPlainly(settings), Catalogue.builtIn());
    return ALL.stream()
        .filter(
            setting ->
                !setting
                    .show(settings)
                    .equals(setting.show(setting.equals(crew) ? Settings.defaults() : usual)))
        .toList();
  }

  /** Spells a setting's value as it would be typed, as in {@code --trucks 2}. */
  public static String asFlag(Setting setting, Settings settings) {
    return setting.isSwitch()
        ? setting.flag()
        : setting.flag() + " " + setting.showPlainly(settings);
  }
}
