package org.bikesim.scenarios.internal.read.time;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.Set;
import org.bikesim.scenarios.internal.read.cell.Stamp;

/**
 * Whether a spreadsheet has swapped day and month wherever it could, which is on days 1 to 12. The
 * dates of such a file leap by months from row to row, and swapping them back ends the leaps.
 */
final class SwapEvidence {
  private static final int CONVINCING_RATIO = 4;

  private final Set<Integer> swappable = new HashSet<>();
  private boolean laterDay;
  private int last = Stamp.NONE;
  private int lastSwapped;
  private long travel;
  private long travelIfSwapped;

  /** Returns the date with day and month swapped, if that is a date. Both count days from 1970. */
  static int swapped(int epochDay) {
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    return date.getDayOfMonth() > 12
        ? epochDay
        : (int)
            LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()).toEpochDay();
  }

  void add(int epochDay) {
    if (epochDay == last) {
      return;
    }
    int swapped = swapped(epochDay);
    if (swapped != epochDay) {
      swappable.add(epochDay);
    } else {
      laterDay |= LocalDate.ofEpochDay(epochDay).getDayOfMonth() > 12;
    }
    if (last != Stamp.NONE) {
      travel += Math.abs(epochDay - last);
      travelIfSwapped += Math.abs(swapped - lastSwapped);
    }
    last = epochDay;
    lastSwapped = swapped;
  }

  /** Returns whether a day after the 12th was seen, which is in the order that it was read in. */
  boolean provesOrder() {
    return laterDay;
  }

  boolean isConvincing() {
    return laterDay && swappable.size() > 1 && travel > CONVINCING_RATIO * travelIfSwapped;
  }
}
