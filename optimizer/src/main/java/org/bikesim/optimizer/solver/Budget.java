package org.bikesim.optimizer.solver;

import java.time.Duration;

/** How much a search may do. Nodes make results repeat; the clock is the user's option. */
public final class Budget {
  private static final Duration FOREVER = Duration.ofDays(36_500);

  private final long nodes;
  private final long deadlineNanos;

  private Budget(long nodes, long deadlineNanos) {
    this.nodes = nodes;
    this.deadlineNanos = deadlineNanos;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, System.nanoTime() + FOREVER.toNanos());
  }

  /** Returns a copy that allows this many branchings of an LP, or work of like cost. */
  public Budget withNodes(long nodes) {
    return new Budget(nodes, deadlineNanos);
  }

  /** Returns a copy that ends this long from now, unless this one ends sooner. */
  public Budget endingIn(Duration limit) {
    return limit.compareTo(timeLeft()) < 0
        ? new Budget(nodes, System.nanoTime() + limit.toNanos())
        : this;
  }

  public long nodes() {
    return nodes;
  }

  public Duration timeLeft() {
    return Duration.ofNanos(Math.max(0, deadlineNanos - System.nanoTime()));
  }

  public boolean outOfTime() {
    return deadlineNanos - System.nanoTime() <= 0;
  }
}
