package org.bikesim.scenarios.internal.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.Longs;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;

/** Collects flows by day, and drops those that fall outside every window. */
final class FlowLog {
  private final Timeline timeline;
  private final List<Longs> byDay;

  FlowLog(Timeline timeline) {
    this.timeline = timeline;
    byDay = Stream.generate(Longs::new).limit(timeline.days()).toList();
  }

  void add(int station, long time, Cause cause, int bikes) {
    int day = timeline.dayAt(time);
    if (day >= 0) {
      byDay
          .get(day)
          .add(new Flow(station, (int) (time - timeline.opens(day)), cause, bikes).pack());
    }
  }

  /** Returns a day's flows, with those of one station, minute, cause and direction summed. */
  List<Flow> flows(int day) {
    List<Flow> flows = new ArrayList<>();
    long previous = -1;
    for (long bits : byDay.get(day).sorted()) {
      Flow flow = Flow.unpack(bits);
      if (bits >> 31 == previous >> 31) {
        int bikes = flows.remove(flows.size() - 1).bikes() + flow.bikes();
        flow = new Flow(flow.station(), flow.minute(), flow.cause(), bikes);
      }
      flows.add(flow);
      previous = bits;
    }
    return flows;
  }
}
