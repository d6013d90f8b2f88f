package org.bikesim.sim.internal.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.bikesim.optimizer.internal.NamedPolicy.Use;
import org.bikesim.sim.Catalogue;
import org.bikesim.sim.Settings;
import org.jspecify.annotations.Nullable;

/**
 * One setting.
 *
 * @param key its flag without the dashes, and its name in studies, manifests and checkpoints
 * @param label its name on the console's form
 * @param placeholder what stands for its value in help texts; empty for a switch
 * @param use what a policy must heed for it to have an effect, or null if it always has one
 * @param shower returns its value, or null if it has none
 * @param choices what a form offers for it; none if any value must be typed
 */
public record Setting(
    String key,
    String label,
    String placeholder,
    String help,
    Group group,
    @Nullable Use use,
    Function<Settings, @Nullable Object> shower,
    Reader reader,
    Function<Catalogue, List<String>> choices) {
  Setting(
      String key,
      String label,
      String placeholder,
      String help,
      Group group,
      @Nullable Use use,
      Function<Settings, @Nullable Object> shower,
      Reader reader) {
    this(
        key,
        label,
        placeholder,
        help,
        group,
        use,
        shower,
        reader,
        catalogue -> placeholder.isEmpty() ? List.of("false", "true") : List.of());
  }

  Setting offering(Function<Catalogue, List<String>> offered) {
    return new Setting(key, label, placeholder, help, group, use, shower, reader, offered);
  }

  /** Which commands take a setting: {@code plan} takes those of the fleet and of the search. */
  public enum Group {
    FLEET,
    SEARCH,
    WORLD
  }

  /** Returns the settings with this text's value, or refuses the text as bad input. */
  @FunctionalInterface
  public interface Reader {
    Settings read(Settings settings, String text, Catalogue catalogue);
  }

  public String flag() {
    return "--" + key;
  }

  public boolean isSwitch() {
    return placeholder.isEmpty();
  }

  /** Returns its value as a flag would spell it, if it has one. */
  public Optional<String> show(Settings settings) {
    return Optional.ofNullable(shower.apply(settings)).map(Object::toString);
  }

  /** Returns its value for people to read, with no needless zeros; empty if it has none. */
  public String showPlainly(Settings settings) {
    Object value = shower.apply(settings);
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : Objects.toString(value, "");
  }

  /** Returns the one spelling of a value that it has read, so that 1 and 1.0 are the same. */
  public String standardSpelling(String text, Settings read) {
    Object value = shower.apply(read);
    return value instanceof Number
            || value instanceof Boolean
            || text.equalsIgnoreCase(String.valueOf(value))
        ? showPlainly(read)
        : text;
  }
}
