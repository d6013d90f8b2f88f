package org.bikesim.scenarios.internal.evidence;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;
import org.jspecify.annotations.Nullable;

/** Gathers evidence from status readings and rides, given in any order and in local time. */
public final class EvidenceBuilder {
  private final Timeline timeline;
  private final StatusLog status;
  private final FlowLog flows;
  private final BikeTracks tracks;

  /** Starts on a scenario, of which only the network, the window and the dates are read. */
  public EvidenceBuilder(Scenario scenario) {
    timeline = new Timeline(scenario);
    status = new StatusLog(timeline, scenario.network().size());
    flows = new FlowLog(timeline);
    tracks = new BikeTracks(timeline, scenario.network().size());
  }

  /** Takes one status reading. */
  public void status(int station, LocalDateTime time, Readout readout) {
    status.add(station, Timeline.timeOf(time), time.getSecond(), readout);
  }

  /**
   * Takes one ride, whether or not it is among the scenario's trips. An end that is not a station
   * of the network is -1.
   */
  public void ride(
      @Nullable String bikeId,
      int origin,
      LocalDateTime start,
      int destination,
      LocalDateTime end) {
    long from = Timeline.timeOf(start);
    long until = Math.max(from, Timeline.timeOf(end));
    if (bikeId != null && !bikeId.isBlank()) {
      tracks.add(bikeId, origin, from, destination, until);
    } else {
      tracks.addUntracked(from);
    }
    if (origin >= 0 && destination < 0) {
      flows.add(origin, from, Cause.RIDE, -1);
    }
    int endDay = timeline.dayAt(until);
    if (destination >= 0 && endDay >= 0) {
      boolean isTrip = origin >= 0 && timeline.dayAt(from) == endDay;
      boolean leaks = timeline.trains(endDay) && timeline.isOnTestDay(from);
      if (!isTrip && !leaks) {
        flows.add(destination, until, Cause.RIDE, 1);
      }
    }
  }

  /** Returns the evidence. Call it once. */
  public Evidence build() {
    tracks.reveal(true, flows);
    tracks.reveal(false, flows);
    Map<LocalDate, DayEvidence> days = new HashMap<>();
    for (int day = 0; day < timeline.days(); day++) {
      days.put(timeline.date(day), new DayEvidence(status.stretches(day), flows.flows(day)));
    }
    return new Evidence(days);
  }
}
