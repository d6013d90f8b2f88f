package org.bikesim.scenarios.internal.evidence;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.Days;

/** A scenario's windows on one clock, in minutes of local time since 1970. */
final class Timeline {
  static final int DAY = 24 * 60;

  private final List<LocalDate> dates;
  private final Set<LocalDate> training;
  private final long[] opens;
  private final int minutes;

  Timeline(Scenario scenario) {
    dates = Days.of(scenario).stream().map(Day::date).toList();
    training = scenario.trainingDays().stream().map(Day::date).collect(Collectors.toSet());
    int opensAt = scenario.window().opensAt();
    opens = dates.stream().mapToLong(date -> date.toEpochDay() * DAY + opensAt).toArray();
    minutes = scenario.window().minutes();
  }

  static long timeOf(LocalDateTime time) {
    return time.toLocalDate().toEpochDay() * DAY + time.toLocalTime().toSecondOfDay() / 60;
  }

  int days() {
    return opens.length;
  }

  int minutes() {
    return minutes;
  }

  LocalDate date(int day) {
    return dates.get(day);
  }

  long opens(int day) {
    return opens[day];
  }

  boolean trains(int day) {
    return training.contains(dates.get(day));
  }

  /** Returns the first day that opens after this time, or the number of days if none does. */
  int firstOpeningAfter(long time) {
    int found = Arrays.binarySearch(opens, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** Returns the day whose window holds this time, or -1. */
  int dayAt(long time) {
    int day = firstOpeningAfter(time) - 1;
    return day >= 0 && time < opens[day] + minutes ? day : -1;
  }

  /** Returns whether any time from the one to the other is on a test day. */
  boolean touchesTestDay(long from, long until) {
    // The answer changes only at midnight, and where a window opens or closes.
    for (long midnight = Math.floorDiv(from, DAY) * DAY; midnight <= until; midnight += DAY) {
      for (long change : new long[] {0, opens[0], opens[0] + minutes}) {
        long time = midnight + Math.floorMod(change, DAY);
        if (time > from && time <= until && isOnTestDay(time)) {
          return true;
        }
      }
    }
    return isOnTestDay(from);
  }

  /** Returns whether a test day's window holds this time or, if no window does, its date. */
  boolean isOnTestDay(long time) {
    int day = dayAt(time);
    if (day < 0) {
      long midnight = Math.floorDiv(time, DAY) * DAY;
      day = Arrays.binarySearch(opens, midnight + Math.floorMod(opens[0], DAY));
    }
    return day >= 0 && !trains(day);
  }
}
