package org.bikesim.scenarios.internal.read.cell;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell means, however a person, a database or a spreadsheet wrote it. */
public final class Cells {
  private static final Set<String> NO_VALUE =
      Set.of(
          "null", "(null)", "na", "n/a", "<na>", "nan", "nat", "none", "\\n", "-", "#n/a", "#ref!",
          "#value!", "#div/0!", "#name?");
  private static final int LONGEST_NO_VALUE = 7;
  private static final Set<String> YES =
      Set.of("1", "10", "true", "t", "yes", "y", "oui", "si", "ja");
  private static final Set<String> NO = Set.of("0", "00", "false", "f", "no", "n", "non", "nein");
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}\\uFEFF\\u200B]+");
  private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern NUMBER =
      Pattern.compile("([-+(]?)([\\d.,' ]{1,40}(?:[eE][-+]?\\d{1,3})?)[° ]*([-)NSEW]?)");
  private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}(?:[,.' ]\\d{3}){1,6}");
  private static final Pattern DECIMAL_ID = Pattern.compile("0*(\\d+)(?:[.,](\\d*?)0*)?");
  private static final Pattern WHOLE_WITH_POINT = Pattern.compile("(\\d+)[.,]0{1,2}");

  private static final Pattern EXPONENT = Pattern.compile("\\d(?:\\.\\d{1,20})?[eE]\\+[01]?\\d");

  private Cells() {}

  /** Returns the text on one line, trimmed and composed; empty for NULL, NA and their kin. */
  public static String clean(String cell) {
    String text =
        isPlain(cell)
            ? cell
            : SPACES
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    boolean mayBeMarker =
        !text.isEmpty() && text.length() <= LONGEST_NO_VALUE && !isDigit(text.charAt(0));
    return mayBeMarker && NO_VALUE.contains(text.toLowerCase(Locale.ROOT)) ? "" : text;
  }

  private static boolean isPlain(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean latinLetter = c >= 0xC0 && c < 0x250;
      if (c < ' ' || (c > '~' && !latinLetter)) {
        return false;
      }
    }
    return !cell.startsWith(" ") && !cell.endsWith(" ");
  }

  /** Returns only the letters and digits, in lower case and without accents. */
  public static String fold(String text) {
    if (isWhole(text)) {
      return text;
    }
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
    String plain = NOT_ALPHANUMERIC.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
    // Unicode does not take these apart.
    return plain.replace('ı', 'i').replace('ł', 'l').replace('ø', 'o').replace("ß", "ss");
  }

  /** Returns a clean cell's number, or NaN. A lone comma or point marks the decimals. */
  public static double number(String text) {
    if (isWhole(text) && text.length() < 10) {
      return Integer.parseInt(text);
    }
    if (isPlainDecimal(text)) {
      return Double.parseDouble(text);
    }
    Matcher number =
        NUMBER.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'));
    if (!number.matches()) {
      return Double.NaN;
    }
    String digits = number.group(2).replace(" ", "").replace("'", "");
    digits =
        digits.lastIndexOf(',') > digits.lastIndexOf('.')
            ? digits.replace(".", "").replace(',', '.')
            : digits.replace(",", "");
    String signs = number.group(1) + number.group(3);
    boolean negative = signs.chars().anyMatch(c -> "-(SW".indexOf(c) >= 0);
    try {
      return (negative ? -1 : 1) * Double.parseDouble(digits);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  private static boolean isPlainDecimal(String text) {
    int point = text.indexOf('.');
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (i != point && !isDigit(text.charAt(i))) {
        return false;
      }
    }
    return point > 0 && point < text.length() - 1 && text.length() < 30;
  }

  /** Returns a clean cell's count, or -1 unless it is a whole number of 0 or more. */
  public static int count(String text) {
    double value = number(text);
    return value >= 0 && value == Math.rint(value) ? (int) value : -1;
  }

  /** Returns {@code 31,318} and the like without the thousands marks, and other text as it is. */
  public static String ungrouped(String text) {
    return !isWhole(text) && GROUPED.matcher(text).matches() ? fold(text) : text;
  }

  /**
   * Returns an id without the marks that spreadsheets add: {@code 72.0}, {@code 7.2E+01}, {@code
   * ="72"}.
   */
  public static String tidyId(String id) {
    if (id.isEmpty() || isWhole(id)) {
      return id;
    }
    if (id.length() > 3 && id.startsWith("=\"") && id.endsWith("\"")) {
      return id.substring(2, id.length() - 1);
    }
    if (EXPONENT.matcher(id).matches()) {
      return new BigDecimal(id).stripTrailingZeros().toPlainString();
    }
    Matcher whole = WHOLE_WITH_POINT.matcher(id);
    return whole.matches() ? whole.group(1) : id;
  }

  /** Returns a key that is the same before and after a spreadsheet took the id for a number. */
  public static String idKey(String id) {
    if (isWhole(id) && id.charAt(0) != '0') {
      return id;
    }
    if (!isWhole(id) && isAlphanumeric(id)) {
      return id.toUpperCase(Locale.ROOT);
    }
    String text = Normalizer.normalize(tidyId(id), Normalizer.Form.NFKC);
    text = text.startsWith("'") ? text.substring(1) : text;
    Matcher number = DECIMAL_ID.matcher(text);
    if (text.length() > 40 || !number.matches()) {
      return text.toUpperCase(Locale.ROOT);
    }
    String decimals = number.group(2);
    return number.group(1) + (decimals == null || decimals.isEmpty() ? "" : "." + decimals);
  }

  private static boolean isAlphanumeric(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isDigit(c) && (c < 'A' || c > 'Z') && (c < 'a' || c > 'z')) {
        return false;
      }
    }
    return true;
  }

  public static boolean isYes(String text) {
    return !text.isEmpty() && YES.contains(fold(text));
  }

  public static boolean isNo(String text) {
    return !text.isEmpty() && NO.contains(fold(text));
  }

  public static boolean meansVirtual(String type) {
    return type.equalsIgnoreCase("virtual");
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean hasDigit(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isDigit(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static boolean isWhole(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isDigit(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns the text cut to a length that suits a message. */
  public static String shortened(String text) {
    return text.length() <= 240 ? text : text.substring(0, 240) + "...";
  }
}
