package org.bikesim.experiments.internal.options;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.settings.Setting;
import org.bikesim.sim.internal.settings.SettingTable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each setting that {@link SettingTable} declares, or for some groups of them. */
public final class SettingsOptions {
  private static final int FIRST_IN_HELP = 100;

  private final Set<Setting.Group> groups;
  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  public SettingsOptions() {
    this(Setting.Group.values());
  }

  public SettingsOptions(Setting.Group... groups) {
    this.groups = Set.of(groups);
  }

  /** Picocli calls this as it reads the command that mixes these flags in. */
  @Spec
  void addFlags(CommandSpec spec) {
    for (Setting setting : SettingTable.ALL) {
      if (groups.contains(setting.group())) {
        OptionSpec option =
            OptionSpec.builder(setting.flag())
                .type(setting.isSwitch() ? Boolean.class : String.class)
                .paramLabel(setting.placeholder())
                .description(setting.help())
                .order(FIRST_IN_HELP + SettingTable.ALL.indexOf(setting))
                .build();
        options.put(setting.key(), option);
        spec.addOption(option);
      }
    }
  }

  /** Returns the values that were given, by key. */
  public Map<String, String> given() {
    Map<String, String> values = new LinkedHashMap<>();
    options.forEach(
        (key, option) -> {
          Object value = option.getValue();
          if (value != null) {
            values.put(key, value.toString());
          }
        });
    return values;
  }

  public Settings settings(long seed, Catalogue catalogue) {
    return SettingTable.read(given(), seed, catalogue);
  }
}
