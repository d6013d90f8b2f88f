package org.bikesim.console.internal.replay;

import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.scenarios.Day;
import org.bikesim.scenarios.Scenario;
import org.bikesim.sim.Settings;

/** All that fixes a day's course. */
public record Setup(Scenario scenario, Day day, PolicyProvider policy, Settings settings) {
  public Setup withDay(Day other) {
    return new Setup(scenario, other, policy, settings);
  }

  public Setup withPolicy(PolicyProvider other) {
    return new Setup(scenario, day, other, settings);
  }

  public Setup withSettings(Settings other) {
    return new Setup(scenario, day, policy, other);
  }
}
