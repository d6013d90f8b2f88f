package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps the candidates of highest priority in a beam search, but only the best in each cell. */
public final class Beam<T> {
  private static final int FIRST_ROOM = 32;

  private final int width;

  /**
   * The candidates and their priorities and cells, in the order that the cells were first filled.
   */
  private final List<T> holders = new ArrayList<>();

  private double[] priorities = new double[FIRST_ROOM];
  private int[] cells = new int[FIRST_ROOM];

  /** By cell: one more than its place among the holders, or 0. Most cells stay empty. */
  private final int[] places;

  /** The highest first priorities of the cells, lowest first. A boxed queue was the hot spot. */
  private final double[] highest;

  private double needed = Double.NEGATIVE_INFINITY;

  public Beam(int width, int cells) {
    this.width = width;
    places = new int[cells];
    highest = new double[width];
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  /** Returns the priority that a candidate must exceed to have a chance. */
  public double needed() {
    return needed;
  }

  /** Returns whether such a candidate is worth making. */
  public boolean wants(int cell, double priority) {
    return priority > needed && (places[cell] == 0 || priority > priorities[places[cell] - 1]);
  }

  /** Adds a candidate that the beam {@link #wants}. */
  public void add(int cell, T candidate, double priority) {
    if (places[cell] > 0) {
      holders.set(places[cell] - 1, candidate);
      priorities[places[cell] - 1] = priority;
      return;
    }
    int held = holders.size();
    if (held == cells.length) {
      cells = Arrays.copyOf(cells, 2 * held);
      priorities = Arrays.copyOf(priorities, 2 * held);
    }
    holders.add(candidate);
    cells[held] = cell;
    priorities[held] = priority;
    places[cell] = held + 1;
    needed = Math.min(priority, highest[0]);
    if (priority > highest[0]) {
      int place = 0;
      for (; place + 1 < width && highest[place + 1] < priority; place++) {
        highest[place] = highest[place + 1];
      }
      highest[place] = priority;
    }
  }

  /** Returns the candidates kept, the highest priority first and ties by cell. */
  public List<T> best() {
    int[] order = new int[width + 1];
    int kept = 0;
    for (int held = holders.size() - 1; held >= 0; held--) {
      if (priorities[held] >= needed) {
        int rank = kept;
        for (; rank > 0 && outranks(held, order[rank - 1]); rank--) {
          order[rank] = order[rank - 1];
        }
        order[rank] = held;
        kept = Math.min(width, kept + 1);
      }
    }
    List<T> best = new ArrayList<>(kept);
    for (int rank = 0; rank < kept; rank++) {
      best.add(holders.get(order[rank]));
    }
    return best;
  }

  private boolean outranks(int one, int other) {
    int order = Double.compare(priorities[one], priorities[other]);
    return order > 0 || (order == 0 && cells[one] < cells[other]);
  }
}
