package org.bikesim.scenarios.internal.read.cell;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bikesim.scenarios.internal.read.cell.Stamp.Form;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date and time in any common spelling. DateTimeFormatter would need the pattern and the
 * day-month order beforehand, and files mix patterns.
 */
public final class StampParser {
  private static final int LONGEST = 80;
  private static final int SPREADSHEET_DAYS_TO_1970 = 25_569;
  private static final Stamp NO_DATE = new Stamp(Form.NO_DATE, 0, 0, 0, Stamp.NONE, Stamp.NONE);

  /**
   * An abbreviation such as CEST, a region or "o'clock", which says only that the time is local.
   */
  private static final Pattern ZONE_NAME =
      Pattern.compile("Uhr|h|[A-Z]{1,4}[TZ]|[\\[(].*[\\])]|[A-Za-z]+/.+");

  /** A spreadsheet's six digits are too few to tell the hour. */
  private static final Pattern EXACT_EXPONENT =
      Pattern.compile("\\d\\.\\d{7,18}[eE]\\+?(?:0?9|1[258])");

  private static final Pattern LOOSE_CLOCK = Pattern.compile("\\d\\d?[.h]\\d\\d(?:\\.\\d\\d)?");

  private static final Pattern BARE_HOUR =
      Pattern.compile("(\\d\\d?)(?:\\.0| ?[h時时시]|( ?[aApP][mM]))?");

  private final String text;
  private int at;

  private StampParser(String text) {
    this.text = text;
  }

  /** Returns what a clean cell says, or null if it is no date or time. */
  public static @Nullable Stamp parse(String text) {
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    Stamp stamp = new StampParser(text).stamp();
    if (stamp != null) {
      return stamp;
    }
    String inNumbers = WordedDates.inNumbers(text);
    return inNumbers == null ? null : new StampParser(inNumbers).stamp();
  }

  /** Reads a cell of a column of times of day, where 08.05, 8h05 and a bare 8 are no numbers. */
  public static @Nullable Stamp parseClock(String text) {
    Matcher hour = BARE_HOUR.matcher(text);
    if (text.length() <= 5 && hour.matches()) {
      return new StampParser(hour.group(1) + ":00" + Objects.toString(hour.group(2), ""))
          .time(NO_DATE);
    }
    return LOOSE_CLOCK.matcher(text).matches() ? new StampParser(text).time(NO_DATE) : parse(text);
  }

  private @Nullable Stamp stamp() {
    int length = digitsAhead();
    if (length == 0) {
      return null;
    }
    if (length > 4) {
      return unseparated(length);
    }
    if (length == 1 && text.startsWith(".", 1) && EXACT_EXPONENT.matcher(text).matches()) {
      return parse(new BigDecimal(text).toPlainString());
    }
    if (text.startsWith(":", length)) {
      return time(NO_DATE);
    }
    int first = take(length);
    boolean dashed = text.startsWith("-", at);
    int second = nextOfDate();
    int thirdAt = at;
    int third = nextOfDate();
    if (second < 0 || third < 0) {
      return null;
    }
    Form form = length == 4 ? Form.YEAR_FIRST : Form.YEAR_LAST;
    if (length <= 2 && third < 100 && at - thirdAt <= 4) {
      form = dashed ? Form.SHORT_DASHED : Form.SHORT;
    }
    // Spreadsheets and databases put a bare time of day on their day zero, in December 1899.
    boolean dayZero = first == 1899 || third == 1899;
    return afterDate(
        dayZero ? NO_DATE : new Stamp(form, first, second, third, Stamp.NONE, Stamp.NONE));
  }

  private int nextOfDate() {
    if (!skipOneOf("-/.年月")) {
      return -1;
    }
    skipOneOf(" ");
    int length = digitsAhead();
    return length == 0 || length > 4 ? -1 : take(length);
  }

  private @Nullable Stamp afterDate(Stamp date) {
    while (at < text.length() && " ,Tt_.-日".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    if (text.length() - at > 5
        || text.indexOf(':', at) > 0
        || !BARE_HOUR.matcher(text).region(at, text.length()).matches()) {
      return at == text.length() ? date : time(date);
    }
    Stamp hour = parseClock(text.substring(at));
    return hour == null ? null : date.withTime(hour.clock(), Stamp.NONE);
  }

  /** Reads 20240131T0815, seconds or finer since 1970, and a spreadsheet's count of days. */
  private @Nullable Stamp unseparated(int length) {
    boolean compact = length == 8 || length == 14 || (length == 12 && text.startsWith("20"));
    if (compact) {
      return afterDate(
          new Stamp(Form.YEAR_FIRST, take(4), take(2), take(2), Stamp.NONE, Stamp.NONE));
    }
    at = length;
    if (skipOneOf(".,")) {
      at += digitsAhead();
    }
    if (at < text.length()) {
      return null;
    }
    if (length == 5) {
      double days = Double.parseDouble(text.replace(',', '.')) - SPREADSHEET_DAYS_TO_1970;
      Stamp stamp = sinceEpoch(Math.round(days * Stamp.DAY), Stamp.NONE);
      return text.length() > length ? stamp : stamp.withTime(Stamp.NONE, Stamp.NONE);
    }
    return length >= 10 && length <= 19 && length % 3 == 1
        ? sinceEpoch(Long.parseLong(text, 0, 10, 10), 0)
        : null;
  }

  private static Stamp sinceEpoch(long seconds, int offset) {
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(seconds, Stamp.DAY));
    return new Stamp(
        Form.YEAR_FIRST,
        date.getYear(),
        date.getMonthValue(),
        date.getDayOfMonth(),
        Math.floorMod(seconds, Stamp.DAY),
        offset);
  }

  private @Nullable Stamp time(Stamp date) {
    int length = digitsAhead();
    boolean compact = length == 4 || length == 6;
    if (length == 0 || (length > 2 && !compact)) {
      return null;
    }
    int hour = take(Math.min(2, length));
    int minute = compact || skipOneOf(":.h") ? sixtieth() : -1;
    int second = length == 6 || skipOneOf(":.") ? sixtieth() : 0;
    if (skipOneOf(".,:")) {
      at += digitsAhead();
    }
    if (at < text.length()) {
      skipOneOf(" ");
      hour = onFullClock(hour);
    }
    int clock = 3600 * hour + 60 * minute + second;
    return hour < 0 || minute < 0 || second < 0 || clock > Stamp.DAY ? null : zone(date, clock);
  }

  private int sixtieth() {
    int length = Math.min(2, digitsAhead());
    int value = take(length);
    return length > 0 && value < 60 ? value : -1;
  }

  private int onFullClock(int hour) {
    int before = at;
    boolean afternoon = skipOneOf("pP");
    if (afternoon || skipOneOf("aA")) {
      skipOneOf(".");
      skipOneOf(" ");
      if (skipOneOf("mM") && (at == text.length() || skipOneOf(". "))) {
        skipOneOf(" ");
        return hour > 12 ? (afternoon ? hour : -1) : hour % 12 + (afternoon ? 12 : 0);
      }
    }
    at = before;
    return hour;
  }

  private @Nullable Stamp zone(Stamp date, int clock) {
    if (at == text.length()) {
      return date.withTime(clock, Stamp.NONE);
    }
    int offset = Stamp.NONE;
    String rest = text.substring(at).toUpperCase(Locale.ROOT);
    if (rest.equals("Z")
        || rest.startsWith("Z[")
        || rest.startsWith("UTC")
        || rest.startsWith("GMT")) {
      at += rest.startsWith("Z") ? 1 : 3;
      offset = 0;
    }
    int sign = skipOneOf("+") ? 1 : skipOneOf("-−") ? -1 : 0;
    if (sign != 0) {
      int length = digitsAhead();
      int hours = take(length == 3 ? 1 : Math.min(2, length));
      int minutes = length > 2 || skipOneOf(":") ? sixtieth() : 0;
      if (length == 0 || hours > 18 || minutes < 0) {
        return null;
      }
      offset = sign * (3600 * hours + 60 * minutes);
    }
    skipOneOf(" ");
    boolean finished =
        at == text.length() || ZONE_NAME.matcher(text).region(at, text.length()).matches();
    return finished ? date.withTime(clock, offset) : null;
  }

  private int digitsAhead() {
    int end = at;
    while (end < text.length() && Cells.isDigit(text.charAt(end))) {
      end++;
    }
    return end - at;
  }

  private int take(int digits) {
    int value = 0;
    for (int i = 0; i < digits; i++) {
      value = 10 * value + text.charAt(at++) - '0';
    }
    return value;
  }

  private boolean skipOneOf(String characters) {
    boolean found = at < text.length() && characters.indexOf(text.charAt(at)) >= 0;
    at += found ? 1 : 0;
    return found;
  }
}
