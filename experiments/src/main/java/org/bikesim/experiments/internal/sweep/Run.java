package org.bikesim.experiments.internal.sweep;

import java.time.LocalDate;

/**
 * One simulated day of a sweep: the unit that is saved, and that Spark runs as a task.
 *
 * @param cell the settings
 * @param seed the seed
 * @param date the test day
 */
public record Run(Cell cell, long seed, LocalDate date) {
  @Override
  public String toString() {
    return cell + ", seed " + seed + ", " + date;
  }
}
