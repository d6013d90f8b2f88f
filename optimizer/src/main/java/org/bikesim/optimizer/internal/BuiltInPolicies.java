package org.bikesim.optimizer.internal;

import java.util.ArrayList;
import java.util.List;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.baseline.Baselines;
import org.bikesim.optimizer.internal.lookahead.LookaheadPolicy;
import org.bikesim.optimizer.internal.lookahead.Tuning;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DrRobustPolicy;

/** The policies that ship with bikesim. */
public final class BuiltInPolicies {
  private BuiltInPolicies() {}

  /** Returns them in the order that help texts and reports use. */
  public static List<PolicyProvider> all() {
    List<PolicyProvider> all = new ArrayList<>();
    all.add(
        new NamedPolicy("static", "No trucks during the day", (training, options) -> Plan::idle));
    all.addAll(Baselines.providers());
    all.add(
        new NamedPolicy(
            "drrobust",
            "The likeliest plan to meet the tick's pickups, with relaxed alpha (Observation 1)",
            (training, options) -> new DrRobustPolicy(training, options, Alpha.RELAXED)));
    all.add(
        new NamedPolicy(
            "drrobust-exact",
            "DrROBUST with binary alpha, as in the paper's Table 1",
            (training, options) -> new DrRobustPolicy(training, options, Alpha.BINARY)));
    all.add(
        new NamedPolicy(
            "lookahead",
            "Saves the most pickups and returns over the rest of the window",
            (training, options) -> new LookaheadPolicy(training, options, Tuning.CHOSEN)));
    return List.copyOf(all);
  }
}
