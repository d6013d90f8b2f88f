package org.bikesim.scenarios.internal.generate;

/**
 * A generated station's place, and how much of each activity lies around it.
 *
 * @param x kilometres east of the centre
 * @param y kilometres north of the centre
 * @param rail above 0 only at a rail hub
 */
record Site(String name, double x, double y, double homes, double jobs, double rail) {
  double kmTo(Site other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  /** Shops and cafes follow both the people who live there and those who work there. */
  double errands() {
    return homes + 0.6 * jobs;
  }
}
