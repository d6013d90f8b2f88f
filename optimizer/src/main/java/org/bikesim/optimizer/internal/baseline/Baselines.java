package org.bikesim.optimizer.internal.baseline;

import java.util.List;
import java.util.Set;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy;

/** The paper's baselines that use trucks. */
public final class Baselines {
  private static final Set<NamedPolicy.Use> USES =
      Set.of(NamedPolicy.Use.TRUCKS, NamedPolicy.Use.TIME_LIMIT);

  private Baselines() {}

  public static List<PolicyProvider> providers() {
    return List.of(
        new NamedPolicy(
            "online",
            "Keeps each station within 10% of its mean pickups in the tick",
            USES,
            OnlinePolicy::new),
        new NamedPolicy(
            "offline", "One plan for the whole day, made on mean flows", USES, OfflinePolicy::new),
        new NamedPolicy(
            "robust",
            "The plan that loses fewest pickups under the worst demand",
            USES,
            RobustPolicy::new));
  }
}
