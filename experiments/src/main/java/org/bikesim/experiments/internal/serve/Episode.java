package org.bikesim.experiments.internal.serve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.sim.BikeSim;
import org.bikesim.sim.DayResult;
import org.bikesim.sim.RunningDay;
import org.bikesim.sim.internal.AgentDay;
import org.bikesim.sim.internal.LearntPolicy;
import org.bikesim.sim.internal.Planner;
import org.jspecify.annotations.Nullable;

/** A model that stands at a decision, or has ended. */
final class Episode {
  private static final double NANOS_PER_MILLI = 1e6;

  private final BikeSim model;

  /** One for each policy asked today. It shows the policy any decisions that it missed. */
  private final Map<String, Planner> advisers = new HashMap<>();

  /** A policy with a memory must not see a decision twice. */
  private final Map<String, Plan> advice = new HashMap<>();

  private List<DayResult> justClosed = new ArrayList<>();
  private Totals earlierDays = Totals.NONE;
  private RunningDay today;
  private @Nullable Snapshot pending;
  private long askedAt;

  /** Takes a model that has started. It has no decision until {@link #advance}. */
  Episode(BikeSim model) {
    this.model = model;
    today = model.today();
    // Whole days may pass between two decisions, and each has figures to report.
    model.listen(event -> noticeNewDay());
  }

  Episode copy() {
    Episode copy = new Episode(model.copy());
    copy.justClosed = justClosed;
    copy.earlierDays = earlierDays;
    copy.pending = pending;
    copy.askedAt = askedAt;
    return copy;
  }

  void advance() {
    justClosed = new ArrayList<>();
    advice.clear();
    pending = model.advanceToDecision().orElse(null);
    noticeNewDay();
    if (pending == null) {
      justClosed.add(today.result());
    }
    askedAt = System.nanoTime();
  }

  private void noticeNewDay() {
    if (today.isOver() && !model.today().day().date().equals(today.day().date())) {
      justClosed.add(today.result());
      earlierDays = earlierDays.plus(today.result());
      today = model.today();
      advisers.clear();
    }
  }

  /** Settles the decision, with the time that the client took. An illegal plan changes nothing. */
  void apply(Plan plan) {
    ((AgentDay) today).run().apply(plan, (System.nanoTime() - askedAt) / NANOS_PER_MILLI);
  }

  /** Returns what a policy would do now, had it seen each of the day's decisions. */
  Plan ask(String name, Supplier<LearntPolicy> policy) {
    Snapshot now = decision();
    return advice.computeIfAbsent(
        name,
        unasked ->
            advisers
                .computeIfAbsent(name, unknown -> adviser(policy.get()))
                .decide(now, today.result().decisions())
                .plan());
  }

  private Planner adviser(LearntPolicy policy) {
    return new Planner(
        policy, today.day().date(), today.simulation().scenario().window(), List.of());
  }

  Optional<Snapshot> pending() {
    return Optional.ofNullable(pending);
  }

  Snapshot decision() {
    return pending()
        .orElseThrow(
            () -> new BadInputException("The last day has closed. Reset to play another."));
  }

  RunningDay today() {
    return today;
  }

  /** Returns the days that closed on the way to this decision, or to the end. */
  List<DayResult> justClosed() {
    return justClosed;
  }

  Totals totals() {
    return earlierDays.plus(today.result());
  }
}
