package org.bikesim.experiments.internal.options;

import org.bikesim.scenarios.BadInputException;
import picocli.CommandLine.Option;

/** How many days are simulated at once. */
public final class ThreadsOption {
  private static final int MAX_THREADS = 1024;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 500,
      description = "Days simulated at once (default: one a core). Figures do not depend on it.")
  private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());

  public int threads() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new BadInputException("--threads is " + threads + "; give 1 to " + MAX_THREADS + ".");
    }
    return threads;
  }
}
