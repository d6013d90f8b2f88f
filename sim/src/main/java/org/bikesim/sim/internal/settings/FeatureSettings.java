package org.bikesim.sim.internal.settings;

import static org.bikesim.sim.internal.settings.Values.number;
import static org.bikesim.sim.internal.settings.Values.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bikesim.optimizer.Features;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Days;
import org.bikesim.scenarios.internal.Kinds;
import org.bikesim.sim.Engine;
import org.bikesim.sim.Settings;
import org.jspecify.annotations.Nullable;

/** The settings of e-bikes, broken bikes and rewards. */
final class FeatureSettings {
  /** Each list opens with the switch that the rest of it depends on. */
  private static final List<Setting> EBIKES =
      List.of(
          of(
              "ebikes",
              "E-bikes",
              "",
              "Tell e-bikes, each with its battery, from classic bikes.",
              Features::ebikes,
              (features, text) -> features.withEbikes(Values.truth(text))),
          of(
              "ebike-share",
              "Share electric",
              "SHARE",
              "Make this share of trips and bikes electric, 0 to 1 (default: as the records say).",
              features -> features.ebikeShare().stream().boxed().findAny().orElse(null),
              (features, text) -> features.withEbikeShare(number(text))),
          of(
              "switch-share",
              "Share who switch",
              "SHARE",
              "Customers who take the other kind of bike if theirs is gone (assumed: 0.8).",
              Features::switchShare,
              (features, text) -> features.withSwitchShare(number(text))),
          of(
              "battery-km",
              "Battery, km",
              "KM",
              "A full battery's range; it locks under a fifth of that (assumed: 90).",
              Features::batteryKm,
              (features, text) -> features.withBatteryKm(number(text))),
          of(
              "flat-share",
              "Share flat",
              "SHARE",
              "Disabled bikes at the opening that are e-bikes with a flat battery, not broken (default: 0).",
              Features::flatShare,
              (features, text) -> features.withFlatShare(number(text))),
          of(
              "swap-seconds",
              "Seconds a swap",
              "S",
              "Time to swap one battery (assumed: 180).",
              Features::swapSeconds,
              (features, text) -> features.withSwapSeconds(number(text))),
          of(
              "batteries",
              "Batteries",
              "N",
              "Full batteries on each truck and van, refilled at the depot or else daily (assumed: 40).",
              Features::batteries,
              (features, text) -> features.withBatteries(whole(text))),
          of(
              "swap-vans",
              "Swap vans",
              "N",
              "Vans that only swap batteries, under any policy (default: 0).",
              Features::swapVans,
              (features, text) -> features.withSwapVans(whole(text))),
          of(
              "charging",
              "Charging at",
              "STATIONS",
              "Stations that charge their e-bikes: a list of ids, busiest:N or none (default).",
              features ->
                  features.charging().isEmpty() ? null : String.join(",", features.charging()),
              (features, text) -> features.withCharging(Values.items(text))));

  private static final List<Setting> BREAKDOWNS =
      List.of(
          of(
              "breakdowns",
              "Breakdowns",
              "",
              "Let bikes break and block a dock, until a truck takes them to the depot.",
              Features::breakdowns,
              (features, text) -> features.withBreakdowns(Values.truth(text))),
          of(
              "breakdown-rate",
              "Breakdown rate",
              "SHARE",
              "Rides that end with a broken bike (assumed: 0.003).",
              Features::breakdownRate,
              (features, text) -> features.withBreakdownRate(number(text))),
          of(
              "repair-minutes",
              "Minutes a repair",
              "MINUTES",
              "Time in which the depot's workshop repairs one bike (assumed: 15).",
              Features::repairMinutes,
              (features, text) -> features.withRepairMinutes(whole(text))));

  private static final Setting REWARDS =
      of(
          "reward-budget",
          "Rewards a day",
          "N",
          "Rewards paid each day to customers of --behaviour reward who start or end at another station (default: 0).",
          Features::rewardBudget,
          (features, text) -> features.withRewardBudget(whole(text)));

  private FeatureSettings() {}

  static List<Setting> all() {
    return Stream.of(EBIKES, BREAKDOWNS, List.of(REWARDS)).flatMap(List::stream).toList();
  }

  /** Refuses features that the engine or the scenario cannot support. */
  static void check(Scenario scenario, Settings settings) {
    Features features = settings.fleet().features();
    if (settings.engine() == Engine.EPOCH
        && (features.ebikes() || features.breakdowns() || features.rewardBudget() > 0)) {
      throw new BadInputException(
          "The epoch engine is the paper's, whose bikes are all alike. Use --engine agents for --ebikes, --breakdowns or --reward-budget.");
    }
    List<Day> days = Days.of(scenario);
    if (features.ebikes()
        && features.ebikeShare().isEmpty()
        && (days.stream().anyMatch(day -> day.kinds().isEmpty())
            || Kinds.electricShare(days) == 0)) {
      throw new BadInputException(
          "--ebikes: this scenario's trips do not say which were electric. Assume a share with --ebike-share, as in --ebike-share 0.5, or import trips that have a column such as rideable_type.");
    }
  }

  /**
   * Returns whether a setting of the trucks holds for any swap vans, which work under any policy.
   */
  static boolean guidesVans(Setting setting, Settings settings) {
    return settings.fleet().features().ebikes()
        && List.of("crew", "truck-kmh", "stop-seconds", "shifts", "depot").contains(setting.key());
  }

  /** Names the settings that lack another which they need. */
  static List<String> cautions(Settings settings) {
    List<String> messages = new ArrayList<>();
    List<Setting> changed = SettingTable.changed(settings);
    for (List<Setting> group : List.of(EBIKES, BREAKDOWNS)) {
      if (!changed.contains(group.get(0))) {
        group.stream()
            .filter(changed::contains)
            .forEach(
                setting ->
                    messages.add(
                        setting.flag() + " has no effect without " + group.get(0).flag() + "."));
      }
    }
    Features features = settings.fleet().features();
    if (features.breakdowns() && settings.fleet().depot().isEmpty()) {
      messages.add("--breakdowns: no bike is collected or repaired without --depot LAT,LON.");
    }
    if (features.rewardBudget() > 0 && settings.population().isImpatient()) {
      messages.add(
          "--reward-budget has no effect unless customers take rewards, as with --behaviour reward.");
    }
    if (features.rewardBudget() == 0
        && settings.population().toString().matches("(.*[,+])?reward([:=+].*)?")) {
      messages.add("--behaviour reward has no effect without --reward-budget N.");
    }
    return messages;
  }

  private static Setting of(
      String key,
      String label,
      String placeholder,
      String help,
      Function<Features, @Nullable Object> show,
      BiFunction<Features, String, Features> read) {
    return new Setting(
        key,
        label,
        placeholder,
        help,
        Setting.Group.WORLD,
        null,
        settings -> show.apply(settings.fleet().features()),
        (settings, text, catalogue) ->
            settings.withFleet(
                settings.fleet().withFeatures(read.apply(settings.fleet().features(), text))));
  }
}
