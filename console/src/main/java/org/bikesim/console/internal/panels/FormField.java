package org.bikesim.console.internal.panels;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.bikesim.console.internal.replay.Setup;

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

  /** Returns whether it takes a row to itself, as a mix of choices needs. */
  boolean isWide() {
    return free && !choices.isEmpty();
  }
}
