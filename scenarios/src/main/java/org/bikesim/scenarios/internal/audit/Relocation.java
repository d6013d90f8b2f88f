package org.bikesim.scenarios.internal.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.bikesim.scenarios.internal.evidence.Flow;
import org.bikesim.scenarios.internal.evidence.Flow.Cause;

/**
 * Bikes whose ids show that they were left at one station and next taken at another.
 *
 * @param from where they were left
 * @param left when
 * @param to where they were taken
 * @param taken when
 * @param bikes how many
 */
record Relocation(int from, int left, int to, int taken, int bikes) {
  private record Mark(int station, int minute, boolean taken) {}

  /**
   * Returns those with both ends within the window. The flows date each midway between its ends,
   * and mark the ends as unproven, so the nearest pair of marks about that minute is its own.
   */
  static List<Relocation> among(List<Flow> flows) {
    Set<Mark> marks =
        flows.stream()
            .filter(flow -> flow.cause() == Cause.UNPROVEN)
            .map(flow -> new Mark(flow.station(), flow.minute(), flow.bikes() > 0))
            .collect(Collectors.toSet());
    Map<Integer, List<Flow>> byMinute =
        flows.stream()
            .filter(flow -> flow.cause() == Cause.OPERATOR)
            .collect(Collectors.groupingBy(Flow::minute, TreeMap::new, Collectors.toList()));
    List<Relocation> found = new ArrayList<>();
    for (List<Flow> together : byMinute.values()) {
      for (Flow out : together) {
        for (Flow in : together) {
          if (out.bikes() < 0 && in.bikes() > 0 && out.station() != in.station()) {
            addIfMarked(out, in, marks, found);
          }
        }
      }
    }
    return found;
  }

  private static void addIfMarked(Flow out, Flow in, Set<Mark> marks, List<Relocation> found) {
    for (int gap = 0; gap <= Flow.LONGEST_DATED_MOVE; gap++) {
      int left = out.minute() - gap / 2;
      if (marks.contains(new Mark(out.station(), left, false))
          && marks.contains(new Mark(in.station(), left + gap, true))) {
        int bikes = Math.min(-out.bikes(), in.bikes());
        found.add(new Relocation(out.station(), left, in.station(), left + gap, bikes));
        return;
      }
    }
  }
}
