package org.bikesim.optimizer.internal.baseline;

import java.util.List;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy;

/** The paper's baselines that use trucks. */
public final class Baselines {
  private Baselines() {}

  public static List<PolicyProvider> providers() {
    return List.of(
        new NamedPolicy(
            "online",
            "Keeps each station within 10% of its mean pickups in the tick",
            OnlinePolicy::new),
        new NamedPolicy(
            "offline", "One plan for the whole day, made on mean flows", OfflinePolicy::new),
        new NamedPolicy(
            "robust",
            "The plan that loses fewest pickups under the worst demand",
            RobustPolicy::new));
  }
}
