package org.bikesim.benchmarks.internal.censoring;

/** Counts how the minutes that are called empty agree with those that were. */
public final class Agreement {
  private long minutes;
  private long called;
  private long truly;
  private long both;

  public void add(boolean calledEmpty, boolean wasEmpty) {
    minutes++;
    called += calledEmpty ? 1 : 0;
    truly += wasEmpty ? 1 : 0;
    both += calledEmpty && wasEmpty ? 1 : 0;
  }

  public long minutes() {
    return minutes;
  }

  public long calledEmpty() {
    return called;
  }

  public long trulyEmpty() {
    return truly;
  }

  /** Returns NaN if no minute was called empty. */
  public double precision() {
    return both / (double) called;
  }

  public double recall() {
    return both / (double) truly;
  }
}
