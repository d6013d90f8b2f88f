package org.bikesim.sim.internal;

import java.io.Serializable;
import java.util.Arrays;
import org.bikesim.sim.Losses;

/**
 * What happened at one station on one day, in order. At two bytes an entry, a study can keep every
 * day of a large city, where tables by minute and station would fill the heap.
 */
final class StationLog implements Serializable {
  private static final long serialVersionUID = 1;

  static final int BIKE_IN = 0;
  static final int BIKE_OUT = 1;
  static final int CUSTOMER = 2;
  static final int LOST_OBSERVED_PICKUP = 3;
  static final int LOST_INJECTED_PICKUP = 4;
  static final int LOST_OBSERVED_RETURN = 5;
  static final int LOST_INJECTED_RETURN = 6;

  private static final int CODES = 8;

  private final int startingBikes;
  private char[] entries = new char[16];
  private int size;
  private int bikes;

  StationLog(int startingBikes) {
    this.startingBikes = startingBikes;
    this.bikes = startingBikes;
  }

  StationLog copy() {
    StationLog copy = new StationLog(startingBikes);
    copy.entries = entries.clone();
    copy.size = size;
    copy.bikes = bikes;
    return copy;
  }

  /** Returns the stock after the last entry. */
  int bikes() {
    return bikes;
  }

  private static int change(int code) {
    return code == BIKE_IN ? 1 : code == BIKE_OUT ? -1 : 0;
  }

  void add(int minute, int code) {
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = (char) (minute * CODES + code);
    bikes += change(code);
  }

  int customers(int fromMinute, int untilMinute) {
    return counts(fromMinute, untilMinute)[CUSTOMER];
  }

  Losses losses(int fromMinute, int untilMinute) {
    int[] counts = counts(fromMinute, untilMinute);
    return new Losses(
        counts[LOST_OBSERVED_PICKUP],
        counts[LOST_INJECTED_PICKUP],
        counts[LOST_OBSERVED_RETURN],
        counts[LOST_INJECTED_RETURN]);
  }

  private int[] counts(int fromMinute, int untilMinute) {
    int[] counts = new int[CODES];
    for (int i = 0; i < size && entries[i] / CODES < untilMinute; i++) {
      if (entries[i] / CODES >= fromMinute) {
        counts[entries[i] % CODES]++;
      }
    }
    return counts;
  }

  /** Returns the bikes before the first minute and after each of so many. */
  int[] stock(int minutes) {
    int[] stock = new int[minutes + 1];
    int level = startingBikes;
    int next = 0;
    for (int minute = 0; minute <= minutes; minute++) {
      for (; next < size && entries[next] / CODES < minute; next++) {
        level += change(entries[next] % CODES);
      }
      stock[minute] = level;
    }
    return stock;
  }
}
