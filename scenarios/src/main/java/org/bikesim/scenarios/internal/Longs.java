package org.bikesim.scenarios.internal;

import java.util.Arrays;

/** A growing list of packed records, for counts at which objects would not fit the heap. */
public final class Longs {
  private long[] values = new long[4];
  private int size;

  public void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size + size / 2);
    }
    values[size++] = value;
  }

  public int size() {
    return size;
  }

  public long[] sorted() {
    long[] copy = Arrays.copyOf(values, size);
    Arrays.sort(copy);
    return copy;
  }
}
