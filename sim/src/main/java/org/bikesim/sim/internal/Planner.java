package org.bikesim.sim.internal;

import java.io.Serializable;
import java.lang.System.Logger.Level;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.bikesim.agents.Decision;
import org.bikesim.agents.internal.Moment;
import org.bikesim.optimizer.Plan;
import org.bikesim.optimizer.PlanValidator;
import org.bikesim.optimizer.Policy;
import org.bikesim.optimizer.Snapshot;
import org.bikesim.optimizer.Stop;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;
import org.jspecify.annotations.Nullable;

/** The one way in which a day's plans reach an engine: timed, and checked by the validator. */
@SuppressWarnings("serial") // Its collections are the JDK's, which are serializable.
public final class Planner implements Serializable {
  private static final long serialVersionUID = 1;
  private static final System.Logger LOG = System.getLogger(Planner.class.getName());

  /** A decision taken earlier, to be repeated. */
  public record Recorded(int minute, Plan plan, double millis) implements Serializable {
    public static Recorded of(Decision decision) {
      return new Recorded(decision.minute(), decision.plan(), decision.millis());
    }
  }

  private final LearntPolicy learnt;
  private final LocalDate date;
  private final Window window;
  private final List<Recorded> recorded;
  private transient @Nullable Policy policy;

  /** How many of the day's snapshots {@link #policy} has seen. */
  private transient int seen;

  /** A planner for one day, whose first decisions repeat those recorded. */
  public Planner(LearntPolicy learnt, LocalDate date, Window window, List<Recorded> recorded) {
    this.learnt = learnt.on(date);
    this.date = date;
    this.window = window;
    this.recorded = recorded;
  }

  Planner copy() {
    return new Planner(learnt, date, window, recorded);
  }

  /** Returns the decision that follows the day's earlier ones. */
  public Decision decide(Snapshot snapshot, List<Decision> earlier) {
    Moment now = new Moment(date, window, snapshot.minute());
    if (earlier.size() < recorded.size()) {
      return repeat(recorded.get(earlier.size()), snapshot, now);
    }
    Policy today = caughtUp(earlier, now);
    long started = System.nanoTime();
    Plan plan = learnt.barrier().ask(now, () -> today.plan(snapshot));
    Decision decision = new Decision(snapshot, plan, LearntPolicy.millisSince(started));
    seen++;
    List<String> violations = PlanValidator.violations(snapshot, plan);
    if (!violations.isEmpty()) {
      throw learnt
          .barrier()
          .error("made an illegal plan " + now + ": " + String.join("; ", violations) + ".", null);
    }
    LOG.log(Level.DEBUG, () -> describe(decision, now));
    return decision;
  }

  /** A policy's memory is neither copied nor saved, so one that has any sees what it missed. */
  private Policy caughtUp(List<Decision> earlier, Moment now) {
    if (policy == null) {
      policy = learnt.barrier().ask("when starting " + date, learnt.policy()::forNewDay);
    }
    Policy today = policy;
    if (seen < earlier.size() && !today.equals(learnt.policy())) {
      for (Decision missed : earlier.subList(seen, earlier.size())) {
        learnt.barrier().ask(now, () -> today.plan(missed.snapshot()));
      }
    }
    seen = earlier.size();
    return today;
  }

  private static Decision repeat(Recorded earlier, Snapshot snapshot, Moment now) {
    if (earlier.minute() != snapshot.minute()) {
      throw new BadInputException("The checkpoint has no plan " + now + ".");
    }
    return accept("The checkpoint's plan", earlier.plan(), earlier.millis(), snapshot, now);
  }

  /** Returns the decision for a plan that no policy has just made, or refuses it as bad input. */
  static Decision accept(String title, Plan plan, double millis, Snapshot snapshot, Moment now) {
    List<String> violations = PlanValidator.violations(snapshot, plan);
    if (!violations.isEmpty()) {
      throw new BadInputException(
          title + " " + now + " is illegal: " + String.join("; ", violations) + ".");
    }
    return new Decision(snapshot, plan, millis);
  }

  private String describe(Decision decision, Moment now) {
    List<Stop> stops = decision.plan().routes().stream().flatMap(List::stream).toList();
    String value =
        decision
            .plan()
            .report()
            .map(
                report ->
                    String.format(
                        Locale.ROOT, "; %s %.3f", report.objectiveName(), report.objective()))
            .orElse("");
    return String.format(
        Locale.ROOT,
        "%s decided %s in %.1f ms: %d stops, taking %d bikes and leaving %d%s",
        learnt.name(),
        now,
        decision.millis(),
        stops.size(),
        stops.stream().mapToInt(Stop::pickup).sum(),
        stops.stream().mapToInt(Stop::drop).sum(),
        value);
  }
}
