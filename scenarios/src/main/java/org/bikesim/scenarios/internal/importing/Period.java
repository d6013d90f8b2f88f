package org.bikesim.scenarios.internal.importing;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;
import org.jspecify.annotations.Nullable;

/**
 * The dates and hours that a study covers.
 *
 * @param from the first date, or null for the files' first
 * @param to the last date, or null for the files' last
 * @param skip dates to leave out, such as holidays
 * @param days which days of the week count
 * @param window the part of each day
 */
public record Period(
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    Set<LocalDate> skip,
    DaysOfWeek days,
    Window window) {
  public static final Period WEEKDAY_MORNINGS =
      new Period(null, null, Set.of(), DaysOfWeek.WEEKDAYS, Window.MORNING);

  static final int DAY_SECONDS = 86_400;

  /** A window that runs past midnight belongs to the day on which it opens. */
  public enum DaysOfWeek {
    WEEKDAYS,
    WEEKENDS,
    ALL
  }

  public Period {
    skip = Set.copyOf(skip);
    if (from != null && to != null && from.isAfter(to)) {
      throw new BadInputException("--from " + from + " is after --to " + to + ".");
    }
  }

  boolean includes(LocalDate date) {
    boolean weekend = date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0;
    return (days == DaysOfWeek.ALL || weekend == (days == DaysOfWeek.WEEKENDS))
        && (from == null || !date.isBefore(from))
        && (to == null || !date.isAfter(to))
        && !skip.contains(date);
  }

  /** Returns whether a local time, in seconds since 1970, is in the window of a chosen date. */
  boolean includes(long time) {
    return minuteOf(time) < window.minutes() && includes(dateOf(time));
  }

  /** Returns the date on which the window last opened. */
  LocalDate dateOf(long time) {
    return LocalDate.ofEpochDay(Math.floorDiv(time - 60L * window.opensAt(), DAY_SECONDS));
  }

  /** Returns the minutes since the window last opened. */
  int minuteOf(long time) {
    return Math.floorMod(time - 60L * window.opensAt(), DAY_SECONDS) / 60;
  }

  long opens(LocalDate date) {
    return date.toEpochDay() * DAY_SECONDS + 60L * window.opensAt();
  }

  @Override
  public String toString() {
    return (days == DaysOfWeek.ALL ? "all days" : days.name().toLowerCase(Locale.ROOT))
        + ", "
        + window
        + (from == null ? "" : ", from " + from)
        + (to == null ? "" : ", to " + to)
        + (skip.isEmpty() ? "" : ", without " + new TreeSet<>(skip));
  }
}
