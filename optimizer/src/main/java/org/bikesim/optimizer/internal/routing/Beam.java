package org.bikesim.optimizer.internal.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps the candidates of highest priority in a beam search, but only the best in each cell. */
public final class Beam<T> {
  private final int width;
  private final List<@Nullable T> holders;
  private final double[] priorities;

  /** The highest first priorities of the cells, lowest first. A boxed queue was the hot spot. */
  private final double[] highest;

  private double needed = Double.NEGATIVE_INFINITY;

  public Beam(int width, int cells) {
    this.width = width;
    holders = new ArrayList<>(Collections.<@Nullable T>nCopies(cells, null));
    priorities = new double[cells];
    Arrays.fill(priorities, Double.NEGATIVE_INFINITY);
    highest = new double[width];
    Arrays.fill(highest, Double.NEGATIVE_INFINITY);
  }

  /** Returns the priority that a candidate must exceed to have a chance. */
  public double needed() {
    return needed;
  }

  /** Returns whether such a candidate is worth making. */
  public boolean wants(int cell, double priority) {
    return priority > needed && priority > priorities[cell];
  }

  /** Adds a candidate that the beam {@link #wants}. */
  public void add(int cell, T candidate, double priority) {
    if (holders.set(cell, candidate) == null) {
      needed = Math.min(priority, highest[0]);
      if (priority > highest[0]) {
        int place = 0;
        for (; place + 1 < width && highest[place + 1] < priority; place++) {
          highest[place] = highest[place + 1];
        }
        highest[place] = priority;
      }
    }
    priorities[cell] = priority;
  }

  /** Returns the candidates kept, the highest priority first and ties by cell. */
  public List<T> best() {
    List<Integer> cells = new ArrayList<>();
    for (int cell = 0; cell < priorities.length; cell++) {
      if (priorities[cell] >= needed && holders.get(cell) != null) {
        cells.add(cell);
      }
    }
    cells.sort((one, other) -> Double.compare(priorities[other], priorities[one]));
    return cells.stream()
        .limit(width)
        .map(cell -> Objects.requireNonNull(holders.get(cell)))
        .toList();
  }
}
