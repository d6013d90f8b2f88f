package org.bikesim.sim;

import java.util.Optional;
import org.bikesim.scenarios.Day;
import sim.field.continuous.Continuous2D;

/**
 * A day under way on the agent engine, for use by one thread at a time. Only bikesim implements
 * this interface, and later releases may add to it.
 */
public interface RunningDay {
  Simulation simulation();

  Day day();

  /** Returns how many minutes have been simulated. */
  int minute();

  default boolean isOver() {
    return minute() >= simulation().scenario().window().minutes();
  }

  int bikes(int station);

  /**
   * Returns the MASON field that holds every station, truck and customer under way, in kilometres
   * east and south of the city's north-west corner. It is updated after each minute.
   */
  Continuous2D field();

  /** Steps the schedule, with whatever else is on it, until so many minutes have been simulated. */
  void runUntil(int minute);

  /** Runs to the end of the window. */
  default DayResult finish() {
    runUntil(Integer.MAX_VALUE);
    return result();
  }

  /**
   * Runs to the end of the window and returns the day that follows, at its first minute. There is
   * one only under {@link Settings#carryOver}, and none after the last test day. The listener
   * stays.
   */
  default Optional<RunningDay> next() {
    finish();
    return Optional.empty();
  }

  /** Returns the figures so far. They move on as the day does. */
  DayResult result();

  /** Returns what it takes to carry on from this minute later. */
  default Checkpoint checkpoint() {
    return Checkpoint.of(this);
  }
}
