package org.bikesim.experiments.internal.options;

import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Window;

/** Reads a flag's time of day, such as 8:30 or 08:30. */
public final class TimeOfDay {
  private TimeOfDay() {}

  /** Returns the window's earliest minute, from first to last inclusive, that shows this time. */
  public static OptionalInt minute(String clock, Window window, int first, int last) {
    String padded = clock.strip().replaceFirst("^(\\d:)", "0$1");
    return IntStream.rangeClosed(first, last)
        .filter(minute -> window.clock(minute).equals(padded))
        .findFirst();
  }
}
