package org.bikesim.scenarios.internal.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One day's status history and flows, packed. Immutable. */
public final class DayEvidence {
  public static final DayEvidence NONE = new DayEvidence(List.of(), List.of());

  private final long[] spans;
  private final int[] readouts;
  private final long[] flows;

  public DayEvidence(List<Status> status, List<Flow> flows) {
    List<Status> sorted =
        status.stream().sorted(Comparator.comparingLong(Status::packSpan)).toList();
    spans = sorted.stream().mapToLong(Status::packSpan).toArray();
    readouts = sorted.stream().mapToInt(stretch -> stretch.readout().pack()).toArray();
    this.flows = flows.stream().mapToLong(Flow::pack).sorted().toArray();
  }

  /** Returns the history by station, then time. */
  public List<Status> status() {
    return IntStream.range(0, spans.length)
        .mapToObj(i -> Status.unpack(spans[i], readouts[i]))
        .toList();
  }

  public boolean hasStatus() {
    return spans.length > 0;
  }

  public boolean hasBikeIds() {
    return Arrays.stream(flows).anyMatch(bits -> Flow.unpack(bits).cause() == Flow.Cause.OPENING);
  }

  /** Returns the flows by station, then time. */
  public List<Flow> flows() {
    return Arrays.stream(flows).mapToObj(Flow::unpack).toList();
  }
}
