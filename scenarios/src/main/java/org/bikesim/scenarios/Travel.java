package org.bikesim.scenarios;

/** A way of getting about. On real streets each has its own distances and times. */
public enum Travel {
  TRUCK(20),
  BIKE(12),
  FOOT(5);

  private final double usualKmh;

  Travel(double usualKmh) {
    this.usualKmh = usualKmh;
  }

  /** Returns the speed for which times along streets are given. Other speeds scale them. */
  public double usualKmh() {
    return usualKmh;
  }
}
