package org.bikesim.scenarios.internal.streets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.bikesim.scenarios.internal.streets.StreetGraph.Arc;
import org.junit.jupiter.api.Test;

class StreetGraphTest {
  private static final int JUNCTIONS = 30;

  @Test
  void theSearchAgreesWithBellmanAndFord() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      // From arcs that all share a bucket to arcs that skip many.
      int longest = 1 << random.nextInt(20);
      List<Arc> arcs =
          IntStream.range(0, 70)
              .map(any -> random.nextInt(longest))
              .mapToObj(
                  millis ->
                      new Arc(
                          random.nextInt(JUNCTIONS), random.nextInt(JUNCTIONS), millis, millis, 0))
              .toList();
      StreetGraph.Search search = new StreetGraph(JUNCTIONS, arcs).new Search();
      for (int source = 0; source < 3; source++) {
        int[] targets = random.ints(3, 0, JUNCTIONS).toArray();
        search.run(source, targets);
        double[] least = leastMillis(arcs, source);
        for (int target : targets) {
          assertThat(search.reached(target) ? search.metres(target) : Double.POSITIVE_INFINITY)
              .isEqualTo(least[target]);
        }
      }
    }
  }

  private static double[] leastMillis(List<Arc> arcs, int source) {
    double[] least = new double[JUNCTIONS];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    least[source] = 0;
    for (int round = 0; round < JUNCTIONS; round++) {
      arcs.forEach(
          arc -> least[arc.to()] = Math.min(least[arc.to()], least[arc.from()] + arc.millis()));
    }
    return least;
  }
}
