package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Keeps the most promising labels, but only one of those at the same site with a like load. */
final class Beam {
  // A search's cost grows with the sites, so a small district affords a wider and finer beam.
  private static final int LABELS_TIMES_SITES = 48 * 48;
  private static final int LOAD_CLASSES_TIMES_SITES = 7 * 48;

  private final int width;
  private final int loadClasses;

  private final @Nullable Label[] labels;
  private final double[] promises;
  private final int loadsPerClass;
  private final PriorityQueue<Double> highest = new PriorityQueue<>();
  private double needed = Double.NEGATIVE_INFINITY;

  Beam(District district) {
    width = LABELS_TIMES_SITES / district.sites;
    loadClasses = Math.min(district.capacity + 1, LOAD_CLASSES_TIMES_SITES / district.sites);
    loadsPerClass = district.capacity / loadClasses + 1;
    labels = new Label[district.sites * loadClasses];
    promises = new double[labels.length];
    Arrays.fill(promises, Double.NEGATIVE_INFINITY);
  }

  /** Returns whether such a label is worth making. */
  boolean wants(int site, int load, double promise) {
    return promise > needed && promise > promises[cell(site, load)];
  }

  /** Adds a label that the beam {@link #wants}. */
  void add(Label label, double promise) {
    int cell = cell(label.site(), label.load());
    if (labels[cell] == null) {
      highest.add(promise);
      if (highest.size() > width) {
        needed = highest.remove();
      }
    }
    labels[cell] = label;
    promises[cell] = promise;
  }

  /** Returns the labels kept, the most promising first. */
  List<Label> best() {
    record Ranked(Label label, double promise) {}
    List<Ranked> kept = new ArrayList<>();
    for (int cell = 0; cell < labels.length; cell++) {
      Label label = labels[cell];
      if (label != null && promises[cell] >= needed) {
        kept.add(new Ranked(label, promises[cell]));
      }
    }
    kept.sort(Comparator.comparingDouble(ranked -> -ranked.promise()));
    return kept.stream().limit(width).map(Ranked::label).toList();
  }

  private int cell(int site, int load) {
    return site * loadClasses + load / loadsPerClass;
  }
}
