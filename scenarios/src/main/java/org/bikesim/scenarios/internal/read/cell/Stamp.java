package org.bikesim.scenarios.internal.read.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/**
 * A date, a time of day or both, as written.
 *
 * @param form how the three numbers of the date are to be read
 * @param first the date's first number
 * @param second its second
 * @param third its third
 * @param clock seconds after midnight, or {@link #NONE}
 * @param offset seconds ahead of UTC, or {@link #NONE}
 */
public record Stamp(Form form, int first, int second, int third, int clock, int offset) {
  public static final int NONE = Integer.MIN_VALUE;
  public static final int DAY = 86_400;

  /** Dates outside these years are placeholders, such as 1970-01-01 and 9999-12-31. */
  private static final int FIRST_YEAR = 1990;

  private static final int LAST_YEAR = 2099;

  public enum Form {
    NO_DATE,
    YEAR_FIRST,
    YEAR_LAST,
    /** A two-digit year with slashes or points, which seldom comes first. */
    SHORT,
    /** A two-digit year with dashes, which comes first as often as last. */
    SHORT_DASHED
  }

  public boolean needsOrder() {
    return form != Form.NO_DATE && form != Form.YEAR_FIRST;
  }

  /** Returns the days since 1970 under this order, or {@link #NONE} if there is no such date. */
  public int epochDay(DateOrder order) {
    if (!needsOrder()) {
      return form == Form.NO_DATE ? NONE : epochDay(first, second, third);
    }
    int century = form == Form.YEAR_LAST ? 0 : 2000;
    return switch (order) {
      case DMY -> epochDay(century + third, second, first);
      case MDY -> epochDay(century + third, first, second);
      case YMD -> epochDay(century + first, second, third);
    };
  }

  private static int epochDay(int year, int month, int day) {
    if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1) {
      return NONE;
    }
    return day > Month.of(month).length(Year.isLeap(year))
        ? NONE
        : (int) LocalDate.of(year, month, day).toEpochDay();
  }

  /** Returns the seconds since 1970 on the clock as written. The date must exist in this order. */
  public long seconds(DateOrder order) {
    return (long) epochDay(order) * DAY + Math.max(0, clock);
  }

  public Stamp withTime(int newClock, int newOffset) {
    return new Stamp(form, first, second, third, newClock, newOffset);
  }
}
