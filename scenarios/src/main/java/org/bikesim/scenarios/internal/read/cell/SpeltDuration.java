package org.bikesim.scenarios.internal.read.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a duration that spells out its own unit. */
public final class SpeltDuration {
  private static final Pattern WITH_COLONS =
      Pattern.compile("(?:(\\d{1,4}) days?,? )?(\\d{1,5}):(\\d\\d):(\\d\\d)(?:\\.\\d+)?");
  private static final Pattern WITH_LETTERS =
      Pattern.compile(
          "(?i)(?=.*\\d)P?(?:(\\d{1,4}) ?d(?:ays?)?,? ?)?T?"
              + "(?:(\\d{1,5}) ?(?:h(?:rs?|ours?)?|小時|小时|時間|시간),? ?)?"
              + "(?:(\\d{1,6}) ?(?:m(?:in(?:s|ut[a-z]{1,2})?)?\\.?|分[鐘钟]?|분),? ?)?"
              + "(?:(\\d{1,8})(?:\\.\\d{1,9})? ?(?:s(?:ec(?:s|onds?)?)?\\.?|秒|초))?");

  private SpeltDuration() {}

  /** Returns the seconds in "1:05:03", "1h 5m 3s" or "PT1H5M3S", or -1. */
  public static long seconds(String text) {
    Matcher parts = (text.contains(":") ? WITH_COLONS : WITH_LETTERS).matcher(text);
    if (text.length() > 80 || !parts.matches()) {
      return -1;
    }
    int[] secondsInPart = {Stamp.DAY, 3600, 60, 1};
    long seconds = 0;
    for (int i = 0; i < secondsInPart.length; i++) {
      String part = parts.group(i + 1);
      seconds += part == null ? 0 : Long.parseLong(part) * secondsInPart[i];
    }
    return seconds;
  }
}
