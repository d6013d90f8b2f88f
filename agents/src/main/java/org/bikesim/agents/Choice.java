package org.bikesim.agents;

import java.util.OptionalInt;

/** What a customer does at an empty or a full station. */
public final class Choice {
  private static final Choice USUAL = new Choice(0, -1);

  private final int waitMinutes;
  private final int station;

  private Choice(int waitMinutes, int station) {
    this.waitMinutes = waitMinutes;
    this.station = station;
  }

  /** Leave an empty station; ride on from a full one to the nearest with a free dock. */
  public static Choice usual() {
    return USUAL;
  }

  /** Queue for a bike or a dock, for at least one minute. */
  public static Choice waitUpTo(int minutes) {
    if (minutes < 1) {
      throw new IllegalArgumentException("a wait lasts 1 minute or more, not " + minutes);
    }
    return new Choice(minutes, -1);
  }

  /** Try the station with this index: on foot for a bike, or riding for a dock. */
  public static Choice goTo(int station) {
    if (station < 0) {
      throw new IllegalArgumentException("station index " + station + " does not exist");
    }
    return new Choice(0, station);
  }

  /** Returns the longest wait, or 0 if the choice is not to wait. */
  public int waitMinutes() {
    return waitMinutes;
  }

  /** Returns the station to try, if the choice names one. */
  public OptionalInt station() {
    return station < 0 ? OptionalInt.empty() : OptionalInt.of(station);
  }
}
