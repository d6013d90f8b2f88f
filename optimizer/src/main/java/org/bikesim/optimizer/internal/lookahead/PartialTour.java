package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The beginning of a tour, known by its latest stop or wait: a label, in shortest-path terms. */
final class PartialTour {
  static final int WAIT = -1;

  final @Nullable PartialTour previous;
  final int site;
  final int load;

  /** The e-bikes in its load. */
  final int ebikes;

  final int period;

  /** The stops made so far in its period. */
  final int stops;

  /** The step of its stop, or {@link #WAIT}. */
  final int step;

  /** When the truck is free again. */
  final double seconds;

  /** The customers saved so far, less the prices paid. */
  final double gain;

  /** How many stops of a given tour it has repeated or skipped; -1 once it has left that tour. */
  final int repeated;

  /** The site's expected stock after the stop, worked out when first needed. */
  float @Nullable [] stock;

  private PartialTour(
      @Nullable PartialTour previous,
      int site,
      int load,
      int ebikes,
      int period,
      int stops,
      int step,
      double seconds,
      double gain,
      int repeated) {
    this.previous = previous;
    this.site = site;
    this.load = load;
    this.ebikes = ebikes;
    this.period = period;
    this.stops = stops;
    this.step = step;
    this.seconds = seconds;
    this.gain = gain;
    this.repeated = repeated;
  }

  static PartialTour start(int load, int ebikes, int period, double seconds) {
    return new PartialTour(null, 0, load, ebikes, period, 0, WAIT, seconds, 0, 0);
  }

  PartialTour waitUntil(int laterPeriod, double until) {
    return new PartialTour(this, site, load, ebikes, laterPeriod, 0, WAIT, until, gain, repeated);
  }

  PartialTour stop(
      int at,
      int change,
      int ebikeChange,
      int inStep,
      double until,
      double gainThen,
      int repeatedThen) {
    return new PartialTour(
        this,
        at,
        load - change,
        ebikes - ebikeChange,
        period,
        stops + 1,
        inStep,
        until,
        gainThen,
        repeatedThen);
  }

  /** Returns what its latest stop adds to the site's stock. */
  int change() {
    return previous == null ? 0 : previous.load - load;
  }

  /** Returns what its latest stop adds to the site's e-bikes. */
  int ebikeChange() {
    return previous == null ? 0 : previous.ebikes - ebikes;
  }

  /** Returns its stops and waits, the first first. */
  List<PartialTour> fromStart() {
    Deque<PartialTour> all = new ArrayDeque<>();
    for (PartialTour each = this; each.previous != null; each = each.previous) {
      all.push(each);
    }
    return List.copyOf(all);
  }
}
