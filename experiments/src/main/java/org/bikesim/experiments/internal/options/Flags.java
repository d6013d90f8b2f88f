package org.bikesim.experiments.internal.options;

import java.util.function.Supplier;
import org.bikesim.scenarios.BadInputException;

/** The library checks values but knows no flags; this adds the flag to its message. */
public final class Flags {
  private Flags() {}

  /** Returns what the action makes, or refuses in the flag's name. */
  public static <T> T naming(String flag, Supplier<T> action) {
    try {
      return action.get();
    } catch (BadInputException e) {
      throw new BadInputException(flag + ": " + e.getMessage(), e);
    }
  }
}
