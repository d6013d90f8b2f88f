package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.bikesim.experiments.internal.study.DailyBounds;
import org.bikesim.experiments.internal.study.DayFigures;
import org.bikesim.experiments.internal.study.Prices;
import org.bikesim.experiments.internal.study.Summary;
import org.bikesim.optimizer.internal.BuiltInPolicies;

/** What {@code --lower-bound} adds to results. */
public final class BoundReport {
  static final String BOUND = "lowerBound";
  static final String GAIN = "leftToGain";

  private BoundReport() {}

  /** The replayed operator has a fleet of its own, of which the bound knows nothing. */
  static boolean binds(String policy) {
    return !policy.equals(BuiltInPolicies.OPERATOR.name());
  }

  /** Returns the bound, and what it leaves to gain on a policy, in words. */
  static String text(DailyBounds bounds, String policy, Summary summary) {
    boolean priced = Prices.of(bounds.settings().policyOptions()).redefineLoss();
    String least = Words.tenths(summary.mean(bounds).value());
    return "Lower bound: with this fleet, no policy can %s a day, even knowing the day%s. %s"
        .formatted(
            priced ? "cost less than " + least : "lose fewer than " + least + " customers",
            bounds.settings().carryOver()
                ? ", provided that riders find a dock within an hour"
                : "",
            binds(policy)
                ? "At most %s is left to gain on %s, and it may be far less."
                    .formatted(Words.tenths(summary.mean(bounds.leftToGain()).value()), policy)
                : "It does not bind " + policy + ", whose fleet is its own.");
  }

  public static String text(DailyBounds bounds, String policy, DayFigures day) {
    return text(bounds, policy, new Summary(List.of(day)));
  }

  /** Adds one day's figures to the document of {@code run}. */
  public static void addTo(ObjectNode json, DailyBounds bounds, String policy, DayFigures day) {
    json.put(BOUND, bounds.in(day));
    if (binds(policy)) {
      json.put(GAIN, bounds.leftToGain().in(day));
    }
  }
}
