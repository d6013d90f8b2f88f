package org.bikesim.scenarios.internal.read.cell;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Respells dates such as "Tue, 5 Mar 2024 8:15 AM" and "08:15 05/03/2024" for StampParser. */
final class WordedDates {
  private static final Pattern CLOCK =
      Pattern.compile(
          "\\d{1,2}:\\d\\d(?::\\d\\d(?:[.,]\\d+)?)?(?: ?[aApP]\\.? ?[mM]\\b\\.?)?"
              + "(?: ?(?:Z\\b|UTC|GMT))?(?: ?[-+]\\d\\d(?::?\\d\\d)?(?![-/.\\d]))?");
  private static final Pattern NUMERIC_DATE = Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}");
  private static final Pattern TOKEN = Pattern.compile("\\p{L}+|\\d+");

  private WordedDates() {}

  /** Returns the date in numbers followed by the time, or null if there is no date. */
  static @Nullable String inNumbers(String written) {
    String text = Normalizer.normalize(written, Normalizer.Form.NFKC);
    Matcher clock = CLOCK.matcher(text);
    if (!clock.find()) {
      return monthInNumbers(text);
    }
    String rest = text.substring(0, clock.start()) + " " + text.substring(clock.end());
    Matcher numeric = NUMERIC_DATE.matcher(rest);
    if (!numeric.find()) {
      String date = monthInNumbers(rest);
      return date == null ? null : date + " " + clock.group();
    }
    // Words between or after the two may change the hour's meaning; only a weekday may lead.
    boolean nothingElse = rest.substring(numeric.end()).matches("[ ,]*(?:at *)?");
    boolean weekdayAtMost = rest.substring(0, numeric.start()).matches("[ \\p{L}.,]*");
    return nothingElse && weekdayAtMost ? numeric.group() + " " + clock.group() : null;
  }

  private static @Nullable String monthInNumbers(String text) {
    List<String> numbers = new ArrayList<>();
    int month = 0;
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (Cells.isWhole(token.group())) {
        numbers.add(token.group());
      } else if (numbers.size() < 2) {
        month = MonthNames.NUMBERS.getOrDefault(Cells.fold(token.group()), month);
      }
    }
    if (month == 0 || numbers.size() != 2) {
      return null;
    }
    boolean yearFirst = numbers.get(0).length() == 4;
    String year = numbers.get(yearFirst ? 0 : 1);
    return (year.length() == 2 ? "20" : "")
        + year
        + "-"
        + month
        + "-"
        + numbers.get(yearFirst ? 1 : 0);
  }

  /** Loaded only when needed, since locale data is slow to load. */
  private static final class MonthNames {
    static final Map<String, Integer> NUMBERS = load();

    private static Map<String, Integer> load() {
      Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9));
      for (String language : List.of("en", "es", "fr", "de", "it", "pt", "nl")) {
        for (Month month : Month.values()) {
          for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
            String name = month.getDisplayName(style, Locale.forLanguageTag(language));
            numbers.putIfAbsent(Cells.fold(name), month.getValue());
          }
        }
      }
      return numbers;
    }
  }
}
