package org.bikesim.sim.internal.console.panels;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bikesim.optimizer.Fleet;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.console.replay.Setup;

/**
 * One line of the model form.
 *
 * @param label its name on the form and in messages
 * @param hint what it takes
 * @param choices what its list offers; none for a text box
 * @param free whether it takes other text than its choices
 * @param show spells a setup's value
 * @param read returns a setup with the value typed, or refuses it as bad input
 */
record FormField(
    String label,
    String hint,
    List<String> choices,
    boolean free,
    Function<Setup, String> show,
    BiFunction<Setup, String, Setup> read) {

  static FormField typed(
      String label,
      String hint,
      Function<Settings, Object> show,
      BiFunction<Settings, String, Settings> read) {
    return new FormField(
        label,
        hint,
        List.of(),
        true,
        setup -> spell(show.apply(setup.settings())),
        (setup, text) -> setup.withSettings(read.apply(setup.settings(), text)));
  }

  static FormField ofFleet(
      String label,
      String hint,
      Function<Fleet, Object> show,
      BiFunction<Fleet, String, Fleet> read) {
    return typed(
        label,
        hint,
        settings -> show.apply(settings.fleet()),
        (settings, text) -> settings.withFleet(read.apply(settings.fleet(), text)));
  }

  FormField offering(List<String> offered, boolean others) {
    return new FormField(label, hint, offered, others, show, read);
  }

  /** Returns whether it takes a row to itself, as a mix of choices needs. */
  boolean isWide() {
    return free && !choices.isEmpty();
  }

  private static String spell(Object value) {
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  static int whole(String text) {
    return parse(text, "a whole number, or is too large", Integer::valueOf);
  }

  static long large(String text) {
    return parse(text, "a whole number, or is too large", Long::valueOf);
  }

  static double number(String text) {
    return parse(text, "a number such as 2.5", digits -> new BigDecimal(digits).doubleValue());
  }

  private static <T> T parse(String text, String wanted, Function<String, T> parser) {
    try {
      return parser.apply(text.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException("\"" + text + "\" is not " + wanted + ".", e);
    }
  }
}
