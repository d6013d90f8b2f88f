package org.bikesim.optimizer.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.bikesim.optimizer.PolicyProvider;
import org.bikesim.optimizer.internal.NamedPolicy.Use;
import org.bikesim.optimizer.internal.baseline.Baselines;
import org.bikesim.optimizer.internal.baseline.GreedyPolicy;
import org.bikesim.optimizer.internal.forecast.Tuning;
import org.bikesim.optimizer.internal.lookahead.LookaheadPolicy;
import org.bikesim.optimizer.internal.satisficing.Alpha;
import org.bikesim.optimizer.internal.satisficing.DrRobustPolicy;

/** The policies that ship with bikesim. */
public final class BuiltInPolicies {
  /** It is not among {@link #all}, since it plans nothing and only some scenarios can run it. */
  public static final PolicyProvider OPERATOR =
      new NamedPolicy(
          "operator",
          "The operator's real moves, replayed from the status history",
          Set.of(),
          (training, options) -> NoTrucks.OPERATOR);

  /** Plugins written for 0.1.0 may bear these names, and then keep them. */
  public static final Set<String> LATER_NAMES = Set.of("operator", "greedy");

  private BuiltInPolicies() {}

  /** Returns them in the order that help texts and reports use. */
  public static List<PolicyProvider> all() {
    List<PolicyProvider> all = new ArrayList<>();
    all.add(
        new NamedPolicy(
            "static",
            "No trucks during the day",
            Set.of(),
            (training, options) -> NoTrucks.STATIC));
    all.addAll(Baselines.providers());
    all.add(
        new NamedPolicy(
            "drrobust",
            "The likeliest plan to meet the tick's pickups, with relaxed alpha (Observation 1)",
            Set.of(Use.TRUCKS, Use.TIME_LIMIT, Use.SOLVER),
            (training, options) -> new DrRobustPolicy(training, options, Alpha.RELAXED)));
    all.add(
        new NamedPolicy(
            "drrobust-exact",
            "DrROBUST with binary alpha, as in the paper's Table 1",
            Set.of(Use.TRUCKS, Use.TIME_LIMIT, Use.SOLVER),
            (training, options) -> new DrRobustPolicy(training, options, Alpha.BINARY)));
    all.add(
        new NamedPolicy(
            "lookahead",
            "Saves the most pickups and returns over the coming hours",
            Set.of(Use.TRUCKS, Use.TIME_LIMIT, Use.PRICES, Use.ARRIVAL),
            (training, options) -> new LookaheadPolicy(training, options, Tuning.CHOSEN)));
    all.add(
        new NamedPolicy(
            "greedy",
            "Brings the most urgent station nearby to its target stock",
            Set.of(Use.TRUCKS, Use.ARRIVAL),
            (training, options) -> new GreedyPolicy(training)));
    return List.copyOf(all);
  }
}
