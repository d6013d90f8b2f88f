package org.bikesim.scenarios.internal.evidence;

import java.util.Arrays;
import java.util.List;

/** One day's status history and flows, at eight bytes each. Immutable. */
public final class DayEvidence {
  public static final DayEvidence NONE = new DayEvidence(List.of(), List.of());

  private final long[] status;
  private final long[] flows;

  public DayEvidence(List<Status> status, List<Flow> flows) {
    this.status = status.stream().mapToLong(Status::pack).sorted().toArray();
    this.flows = flows.stream().mapToLong(Flow::pack).sorted().toArray();
  }

  /** Returns the history by station, then time. */
  public List<Status> status() {
    return Arrays.stream(status).mapToObj(Status::unpack).toList();
  }

  /** Returns the flows by station, then time. */
  public List<Flow> flows() {
    return Arrays.stream(flows).mapToObj(Flow::unpack).toList();
  }
}
