package org.bikesim.optimizer.internal.lookahead;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Keeps the most promising labels, but only one of those at the same site with a like load. */
final class Beam {
  private static final int WIDTH = 48;
  private static final int LOAD_CLASSES = 7;

  private final @Nullable Label[] labels;
  private final double[] promises;
  private final int loadsPerClass;
  private final PriorityQueue<Double> highest = new PriorityQueue<>();
  private double needed = Double.NEGATIVE_INFINITY;

  Beam(District district) {
    loadsPerClass = district.capacity / LOAD_CLASSES + 1;
    labels = new Label[district.sites * LOAD_CLASSES];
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
      if (highest.size() > WIDTH) {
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
    return kept.stream().limit(WIDTH).map(Ranked::label).toList();
  }

  private int cell(int site, int load) {
    return site * LOAD_CLASSES + load / loadsPerClass;
  }
}
