package org.bikesim.scenarios.internal;

import org.bikesim.scenarios.Window;

/** The hours of the clock that a window touches, counted from 0. */
public final class ClockHours {
  private ClockHours() {}

  public static int of(Window window, int minute) {
    return (window.opensAt() % 60 + minute) / 60;
  }

  public static int count(Window window) {
    return of(window, window.minutes() - 1) + 1;
  }

  /** Returns the minute of the window at which an hour, or the window within it, begins. */
  public static int start(Window window, int hour) {
    return Math.max(0, 60 * hour - window.opensAt() % 60);
  }
}
