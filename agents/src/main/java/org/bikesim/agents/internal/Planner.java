package org.bikesim.agents.internal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.bikesim.agents.Decision;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;

/** The one way in which a plan reaches an engine: timed, and checked by the validator. */
public final class Planner implements Function<Snapshot, Decision> {
  private static final double NANOS_PER_MILLI = 1e6;

  /** A decision taken before a checkpoint. */
  public record Recorded(Plan plan, double millis) {}

  private final Culprit culprit;
  private final Policy learnt;
  private final Policy policy;
  private final boolean remembers;
  private final LocalDate date;
  private final Window window;
  private final Map<Integer, Recorded> recorded;

  /** A planner for one day, which repeats any plan recorded for a minute. */
  public Planner(
      Culprit culprit,
      Policy learnt,
      LocalDate date,
      Window window,
      Map<Integer, Recorded> recorded) {
    this.culprit = culprit;
    this.learnt = learnt;
    this.policy = culprit.ask("when starting " + date, learnt::forNewDay);
    this.remembers = !policy.equals(learnt);
    this.date = date;
    this.window = window;
    this.recorded = recorded;
  }

  /** Returns a planner for the same day afresh, which repeats these decisions. */
  public Planner repeating(List<Decision> decisions) {
    Map<Integer, Recorded> plans = new HashMap<>();
    decisions.forEach(made -> plans.put(made.minute(), new Recorded(made.plan(), made.millis())));
    return new Planner(culprit, learnt, date, window, plans);
  }

  @Override
  public Decision apply(Snapshot snapshot) {
    Moment now = new Moment(date, window, snapshot.minute());
    Recorded earlier = recorded.get(snapshot.minute());
    if (earlier != null) {
      return repeat(earlier, snapshot, now);
    }
    long started = System.nanoTime();
    Plan plan = culprit.ask(now, () -> policy.plan(snapshot));
    double millis = (System.nanoTime() - started) / NANOS_PER_MILLI;
    List<String> violations = PlanValidator.violations(snapshot, plan);
    if (!violations.isEmpty()) {
      throw culprit.error(
          "made an illegal plan " + now + ": " + String.join("; ", violations) + ".", null);
    }
    return new Decision(snapshot, plan, millis);
  }

  private Decision repeat(Recorded earlier, Snapshot snapshot, Moment now) {
    List<String> violations = PlanValidator.violations(snapshot, earlier.plan());
    if (!violations.isEmpty()) {
      throw new BadInputException(
          "The checkpoint's plan " + now + " is illegal: " + String.join("; ", violations) + ".");
    }
    if (remembers) {
      // Its memory is not saved, so it must see every tick again.
      culprit.ask(now, () -> policy.plan(snapshot));
    }
    return new Decision(snapshot, earlier.plan(), earlier.millis());
  }
}
