package org.bikesim.scenarios.internal.streets;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** One-way arcs between numbered junctions, packed for Dijkstra's search. Safe to share. */
public final class StreetGraph {
  /** A way from one junction to the next. {@code label} is the caller's own name for it. */
  public record Arc(int from, int to, int millis, float metres, int label) {}

  private static final int UNREACHED = Integer.MAX_VALUE;

  private final Arc[] arcs;
  private final int[] firstArc;

  // Copies of the arcs' fields, which the inner loop reads without chasing pointers.
  private final int[] heads;
  private final int[] costs;
  private final float[] lengths;

  public StreetGraph(int junctions, List<Arc> unsorted) {
    arcs = unsorted.stream().sorted(Comparator.comparingInt(Arc::from)).toArray(Arc[]::new);
    firstArc = new int[junctions + 1];
    heads = new int[arcs.length];
    costs = new int[arcs.length];
    lengths = new float[arcs.length];
    for (int a = 0; a < arcs.length; a++) {
      firstArc[arcs[a].from() + 1]++;
      heads[a] = arcs[a].to();
      costs[a] = arcs[a].millis();
      lengths[a] = arcs[a].metres();
    }
    for (int junction = 0; junction < junctions; junction++) {
      firstArc[junction + 1] += firstArc[junction];
    }
  }

  /** The quickest ways from one junction to many. It is reused, so each thread needs its own. */
  public final class Search {
    private final int[] millis = new int[firstArc.length - 1];
    private final float[] metres = new float[millis.length];
    private final int[] arcInto = new int[millis.length];

    /** A binary heap of times above junctions, in which an improved junction appears again. */
    private long[] heap = new long[64];

    private int heapSize;

    /** Searches until every target is settled, or nothing more can be reached. */
    public void run(int source, BitSet targets) {
      Arrays.fill(millis, UNREACHED);
      millis[source] = 0;
      metres[source] = 0;
      heapSize = 0;
      push(source);
      for (int wanted = targets.cardinality(); wanted > 0 && heapSize > 0; ) {
        long least = pop();
        int junction = (int) least;
        if (least >> 32 == millis[junction]) {
          wanted -= targets.get(junction) ? 1 : 0;
          relax(junction);
        }
      }
    }

    private void relax(int junction) {
      for (int a = firstArc[junction]; a < firstArc[junction + 1]; a++) {
        long time = (long) millis[junction] + costs[a];
        int head = heads[a];
        if (time < millis[head]) {
          millis[head] = (int) time;
          metres[head] = metres[junction] + lengths[a];
          arcInto[head] = a;
          push(time << 32 | head);
        }
      }
    }

    private void push(long entry) {
      if (heapSize == heap.length) {
        heap = Arrays.copyOf(heap, 2 * heapSize);
      }
      int at = heapSize++;
      for (; at > 0 && heap[(at - 1) >> 1] > entry; at = (at - 1) >> 1) {
        heap[at] = heap[(at - 1) >> 1];
      }
      heap[at] = entry;
    }

    private long pop() {
      long least = heap[0];
      long last = heap[--heapSize];
      int at = 0;
      for (int child = 1; child < heapSize; child = 2 * at + 1) {
        child += heap[child + 1] < heap[child] ? 1 : 0;
        if (last <= heap[child]) {
          break;
        }
        heap[at] = heap[child];
        at = child;
      }
      heap[at] = last;
      return least;
    }

    public boolean reached(int target) {
      return millis[target] != UNREACHED;
    }

    public double seconds(int target) {
      return millis[target] / 1000.0;
    }

    public double metres(int target) {
      return metres[target];
    }

    /** Returns the last arc of the way to a junction that was reached and is not the source. */
    public Arc arcInto(int junction) {
      return arcs[arcInto[junction]];
    }
  }
}
