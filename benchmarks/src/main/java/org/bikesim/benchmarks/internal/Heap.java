package org.bikesim.benchmarks.internal;

import java.lang.management.ManagementFactory;

/** Measures memory. */
public final class Heap {
  private Heap() {}

  /** Returns the bytes in use after a full collection. */
  public static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
