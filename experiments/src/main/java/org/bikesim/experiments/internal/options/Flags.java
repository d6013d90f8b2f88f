package org.bikesim.experiments.internal.options;

import java.util.Objects;
import java.util.function.Supplier;
import org.bikesim.scenarios.BadInputException;
import picocli.CommandLine.ParameterException;

/** The library checks values but knows no flags; this adds the flag to its message. */
public final class Flags {
  private Flags() {}

  /** Returns picocli's message as a sentence, without Java's names for numbers. */
  public static String explain(ParameterException fault) {
    String message =
        Objects.toString(fault.getMessage())
            .replaceFirst("^Error: ", "")
            .replaceFirst("is not an? (int|long)$", "is not a whole number, or is too large")
            .replaceFirst("is not a double$", "is not a number such as 2.5");
    return message.endsWith(".") ? message : message + ".";
  }

  /** Returns a flag's number, or refuses one that is out of range. */
  public static int between(String flag, int value, int least, int most) {
    if (value < least || value > most) {
      throw new BadInputException("%s is %d; give %d to %d.".formatted(flag, value, least, most));
    }
    return value;
  }

  /** Returns what the action makes, or refuses in the flag's name. */
  public static <T> T naming(String flag, Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw new BadInputException(flag + ": " + e.getMessage(), e);
    }
  }
}
