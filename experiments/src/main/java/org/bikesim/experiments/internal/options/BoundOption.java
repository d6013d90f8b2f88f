package org.bikesim.experiments.internal.options;

import org.bikesim.sim.Settings;
import org.bikesim.sim.internal.bound.LowerBound;
import picocli.CommandLine.Option;

/** The flag that asks for a lower bound. */
public final class BoundOption {
  @Option(
      names = "--lower-bound",
      order = 6,
      description = "Also show the least that any policy could lose with this fleet.")
  private boolean wanted;

  /** Returns whether it was given, and refuses it under settings that the bound does not cover. */
  public boolean isWantedUnder(Settings settings) {
    if (wanted) {
      LowerBound.check(settings);
    }
    return wanted;
  }
}
