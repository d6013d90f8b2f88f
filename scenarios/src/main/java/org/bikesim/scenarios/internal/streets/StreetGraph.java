package org.bikesim.scenarios.internal.streets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One-way arcs between numbered junctions, packed for Dijkstra's search. Its queue is Dial's
 * buckets of time, which cost less than a heap; a junction that improves within its bucket is
 * visited again, so the result is exact. Safe to share.
 */
public final class StreetGraph {
  /** A way from one junction to the next. {@code label} is the caller's own name for it. */
  public record Arc(int from, int to, int millis, float metres, int label) {}

  private static final int UNREACHED = Integer.MAX_VALUE;

  /** A bucket spans about two seconds, less than most arcs take. */
  private static final int BUCKET_BITS = 11;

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

    /** For each span of time, the latest entry of its list of junctions to visit; 0 if none. */
    private int[] buckets = new int[64];

    /** Triples of a junction, its time when it was listed, and the entry before it. */
    private int[] entries = new int[3 * 64];

    private int used;
    private int waiting;

    /** Searches until every target is settled, or nothing more can be reached. */
    public void run(int source, int... targets) {
      Arrays.fill(millis, UNREACHED);
      Arrays.fill(buckets, 0);
      used = 3;
      waiting = 0;
      metres[source] = 0;
      improve(source, 0);
      for (int bucket = 0, settled = 0; waiting > 0 && settled < targets.length; bucket++) {
        for (int entry = buckets[bucket]; entry != 0; entry = buckets[bucket]) {
          buckets[bucket] = entries[entry + 2];
          waiting--;
          if (millis[entries[entry]] == entries[entry + 1]) {
            relax(entries[entry]);
          }
        }
        while (settled < targets.length && millis[targets[settled]] >> BUCKET_BITS <= bucket) {
          settled++;
        }
      }
    }

    private void relax(int junction) {
      for (int a = firstArc[junction]; a < firstArc[junction + 1]; a++) {
        long time = (long) millis[junction] + costs[a];
        int head = heads[a];
        if (time < millis[head]) {
          metres[head] = metres[junction] + lengths[a];
          arcInto[head] = a;
          improve(head, (int) time);
        }
      }
    }

    private void improve(int junction, int time) {
      int bucket = time >> BUCKET_BITS;
      if (bucket >= buckets.length) {
        buckets = Arrays.copyOf(buckets, 2 * bucket);
      }
      if (used == entries.length) {
        entries = Arrays.copyOf(entries, 2 * used);
      }
      millis[junction] = time;
      entries[used] = junction;
      entries[used + 1] = time;
      entries[used + 2] = buckets[bucket];
      buckets[bucket] = used;
      used += 3;
      waiting++;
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
