package org.bikesim.scenarios.internal.audit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.ClockHours;
import org.bikesim.scenarios.internal.evidence.DayEvidence;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;

/** What bike ids alone show of the operator's work on one day. */
public final class TrackedDay {
  private final int[] brought;
  private final int[] removed;
  private final int[] datedByHour;

  private TrackedDay(Scenario scenario, List<Flow> flows) {
    brought = new int[scenario.network().size()];
    removed = new int[brought.length];
    datedByHour = new int[ClockHours.count(scenario.window())];
    for (Flow flow : flows) {
      if (flow.cause() == Cause.UNPROVEN) {
        (flow.bikes() > 0 ? brought : removed)[flow.station()] += Math.abs(flow.bikes());
      } else if (flow.cause() == Cause.OPERATOR && flow.bikes() > 0) {
        datedByHour[ClockHours.of(scenario.window(), flow.minute())] += flow.bikes();
      }
    }
  }

  /** Returns nothing if the day's trips lack bike ids. */
  static Optional<TrackedDay> of(Scenario scenario, DayEvidence evidence) {
    return evidence.hasBikeIds()
        ? Optional.of(new TrackedDay(scenario, evidence.flows()))
        : Optional.empty();
  }

  /** Returns the rides that start on a bike which no ride of the last week left there. */
  public int brought() {
    return Arrays.stream(brought).sum();
  }

  public int broughtTo(int station) {
    return brought[station];
  }

  /** Returns the bikes that were left here and not next taken here. */
  public int removedFrom(int station) {
    return removed[station];
  }

  /** Returns the bikes moved between two rides so close that the move can be dated. */
  public int dated() {
    return Arrays.stream(datedByHour).sum();
  }

  public int datedIn(int hour) {
    return datedByHour[hour];
  }
}
