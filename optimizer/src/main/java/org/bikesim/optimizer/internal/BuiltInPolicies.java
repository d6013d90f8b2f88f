package org.bikesim.optimizer.internal;

import java.util.List;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DrRobustPolicy;

/** The policies that ship with bikesim. */
public final class BuiltInPolicies {
  private BuiltInPolicies() {}

  /** Returns them in the order that help texts and reports use. */
  public static List<PolicyProvider> all() {
    return List.of(
        new NamedPolicy("static", "No trucks during the day", (training, options) -> Plan::idle),
        new NamedPolicy(
            "drrobust",
            "The likeliest plan to meet the tick's pickups, with relaxed alpha (Observation 1)",
            (training, options) -> new DrRobustPolicy(training, options, Alpha.RELAXED)),
        new NamedPolicy(
            "drrobust-exact",
            "DrROBUST with binary alpha, as in the paper's Table 1",
            (training, options) -> new DrRobustPolicy(training, options, Alpha.BINARY)));
  }
}
