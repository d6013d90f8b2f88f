package org.bikesim.experiments.internal.cli;

import java.io.PrintWriter;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar: redrawn in place on a terminal, and a line now and then in a log. */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int TERMINAL_MILLIS = 200;
  private static final int LOG_MILLIS = 10_000;

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
  private final boolean terminal = System.console() != null;

  private final PrintWriter err;
  private final ProgressBar bar;

  Progress(PrintWriter err, String task, long steps) {
    this.err = err;
    String ending = terminal ? "\r" : System.lineSeparator();
    this.bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(steps)
            .setStyle(ProgressBarStyle.ASCII)
            .setUpdateIntervalMillis(terminal ? TERMINAL_MILLIS : LOG_MILLIS)
            .setConsumer(
                new DelegatingProgressBarConsumer(line -> err.append(line + ending).flush(), WIDTH))
            .build();
  }

  void step() {
    bar.step();
  }

  @Override
  public void close() {
    bar.close();
    if (terminal) {
      err.append(" ".repeat(WIDTH) + "\r").flush();
    }
  }
}
