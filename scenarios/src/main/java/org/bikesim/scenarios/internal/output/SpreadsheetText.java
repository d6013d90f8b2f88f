package org.bikesim.scenarios.internal.output;

import java.util.regex.Pattern;

/** Keeps text from being run as a formula, or turned into a number or date, by a spreadsheet. */
public final class SpreadsheetText {
  private static final String MONTH =
      "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
          + "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)";
  private static final Pattern FORMULA = Pattern.compile("['\\t\\r\\n]|[\\h\\s]*[=+\\-@＝＋－＠]");
  private static final Pattern SURVIVES = Pattern.compile("0|[1-9]\\d{0,10}");
  private static final Pattern CONVERTED =
      Pattern.compile(
          " *(?:true|false|[$€£(]?[.,]?\\d[\\d.,:/ -]*+(?:e[+-]?\\d+|[%)]|[ap]m)?"
              + "|(?:\\d{1,2}[ /-]?)?%s[ /-]?\\d[\\d, /-]*+|\\d{1,2}[ /-]?%s) *"
                  .replace("%s", MONTH),
          Pattern.CASE_INSENSITIVE);

  private SpreadsheetText() {}

  /** Puts an apostrophe before text at risk. Plain whole numbers such as 72 need none. */
  public static String guard(String text) {
    boolean atRisk =
        FORMULA.matcher(text).lookingAt()
            || (!SURVIVES.matcher(text).matches() && CONVERTED.matcher(text).matches());
    return atRisk ? "'" + text : text;
  }

  /** Undoes {@link #guard} exactly. */
  public static String unguard(String field) {
    return field.startsWith("'") ? field.substring(1) : field;
  }
}
