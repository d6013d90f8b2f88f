package org.bikesim.console.internal.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bikesim.console.internal.replay.Wording;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Setting;
import org.bikesim.sim.internal.settings.SettingTable;
import org.bikesim.sim.internal.settings.Values;

/** What the model form asks. Fields are read in order, so later ones may build on earlier ones. */
final class FormFields {
  /** What a list shows for a setting that has no value. */
  private static final String UNSET = "default";

  private FormFields() {}

  static List<FormField> of(Scenario scenario, Catalogue catalogue) {
    List<FormField> fields = new ArrayList<>();
    fields.add(day(scenario));
    fields.add(policy(scenario, catalogue));
    // The one wide field must start a row.
    fields.add(setting(SettingTable.get("behaviour"), catalogue));
    SettingTable.ALL.stream()
        .filter(setting -> !Set.of("behaviour", "engine").contains(setting.key()))
        .forEach(setting -> fields.add(setting(setting, catalogue)));
    fields.add(
        new FormField(
            "Seed",
            "Fixes every random draw",
            List.of(),
            true,
            setup -> String.valueOf(setup.settings().seed()),
            (setup, text) -> setup.withSettings(setup.settings().withSeed(Values.large(text)))));
    return fields;
  }

  private static FormField setting(Setting setting, Catalogue catalogue) {
    List<String> choices = new ArrayList<>(setting.choices().apply(catalogue));
    boolean optional = setting.show(Settings.defaults()).isEmpty();
    String unset = choices.isEmpty() ? "" : UNSET;
    if (optional && !choices.isEmpty()) {
      choices.add(0, UNSET);
    }
    return new FormField(
        setting.label(),
        setting.help(),
        choices,
        choices.isEmpty() || setting.key().equals("behaviour"),
        setup ->
            setting.show(setup.settings()).isEmpty()
                ? unset
                : setting.showPlainly(setup.settings()),
        (setup, text) ->
            optional && text.strip().equals(unset)
                ? setup
                : setup.withSettings(setting.reader().read(setup.settings(), text, catalogue)));
  }

  private static FormField day(Scenario scenario) {
    List<String> dates = scenario.testDays().stream().map(Wording::date).toList();
    return new FormField(
        "Day",
        "A test day, which no policy has seen",
        dates,
        false,
        setup -> Wording.date(setup.day()),
        // A checkpoint may be of a training day, which the list does not offer.
        (setup, text) ->
            dates.contains(text)
                ? setup.withDay(scenario.testDays().get(dates.indexOf(text)))
                : setup);
  }

  private static FormField policy(Scenario scenario, Catalogue catalogue) {
    Stream<String> replay =
        Stream.of("operator").filter(name -> scenario.testDays().stream().allMatch(Day::hasMoves));
    return new FormField(
        "Policy",
        "What decides where the trucks go",
        Stream.concat(catalogue.policies().stream().map(PolicyProvider::name), replay)
            .distinct()
            .toList(),
        false,
        setup -> setup.policy().name(),
        (setup, text) -> setup.withPolicy(catalogue.policy(text)));
  }
}
