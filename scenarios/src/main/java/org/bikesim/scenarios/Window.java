package org.bikesim.scenarios;

import java.io.Serializable;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The part of each day that is simulated. It may run past midnight.
 *
 * @param opensAt minutes after local midnight
 * @param minutes its length, at most a day
 */
public record Window(int opensAt, int minutes) implements Serializable {
  private static final int DAY = 24 * 60;
  private static final Pattern SPAN =
      Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d) *- *(?:([01]?\\d|2[0-3]):([0-5]\\d)|24:00)");

  /** 06:00 to 12:00, as in the DrROBUST paper. */
  public static final Window MORNING = new Window(6 * 60, 6 * 60);

  public Window {
    if (opensAt < 0 || opensAt >= DAY || minutes < 1 || minutes > DAY) {
      throw new BadInputException(
          "A window opens at minute 0 to 1439 and lasts 1 to 1440 minutes, not "
              + opensAt
              + " and "
              + minutes
              + ".");
    }
  }

  /** Reads a span such as {@code 06:00-12:00}; an end at or before the start is on the next day. */
  public static Window parse(String text) {
    Matcher span = SPAN.matcher(text.strip());
    if (!span.matches()) {
      throw new BadInputException("\"" + text + "\" is not a time span such as 06:00-12:00.");
    }
    int opens = minuteOfDay(span, 1);
    int closes = span.group(3) == null ? DAY : minuteOfDay(span, 3);
    return new Window(opens, closes > opens ? closes - opens : closes + DAY - opens);
  }

  private static int minuteOfDay(Matcher span, int hourGroup) {
    return Integer.parseInt(span.group(hourGroup)) * 60
        + Integer.parseInt(span.group(hourGroup + 1));
  }

  /** Returns the time of day, as {@code HH:mm}, this many minutes after the window opens. */
  public String clock(int minute) {
    int ofDay = Math.floorMod(opensAt + minute, DAY);
    return String.format(Locale.ROOT, "%02d:%02d", ofDay / 60, ofDay % 60);
  }

  @Override
  public String toString() {
    return clock(0) + "-" + (opensAt + minutes == DAY ? "24:00" : clock(minutes));
  }
}
