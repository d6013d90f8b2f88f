package org.bikesim.experiments.internal.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;

/** A progress bar: redrawn in place on a terminal, and a line now and then in a log. */
final class Progress implements AutoCloseable {
  private static final int WIDTH = 78;
  private static final int CELLS = 40;
  private static final int TERMINAL_MILLIS = 200;
  private static final int LOG_MILLIS = 10_000;

  private final boolean terminal;
  private final PrintWriter err;
  private final ProgressBar bar;

  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
  Progress(PrintWriter err, String task, long steps) {
    this(err, task, steps, System.console() != null);
  }

  Progress(PrintWriter err, String task, long steps, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
    this.bar =
        new ProgressBarBuilder()
            .setTaskName(task)
            .setInitialMax(steps)
            .setUpdateIntervalMillis(terminal ? TERMINAL_MILLIS : LOG_MILLIS)
            .continuousUpdate()
            // The library's own renderer needs JLine, and without it fails in silence.
            .setRenderer((state, width) -> line(state, terminal))
            .setConsumer(new DelegatingProgressBarConsumer(line -> err.append(line).flush(), WIDTH))
            .build();
  }

  /** A log hears nothing of quick work. */
  private static String line(ProgressState state, boolean terminal) {
    Duration taken = state.getTotalElapsed();
    if (!terminal && taken.toMillis() < LOG_MILLIS) {
      return "";
    }
    int filled = (int) (CELLS * Math.min(1, state.getNormalizedProgress()));
    return String.format(
        Locale.ROOT,
        "%s [%s] %d/%d, %d:%02d%s",
        state.getTaskName(),
        "=".repeat(filled) + " ".repeat(CELLS - filled),
        state.getCurrent(),
        state.getMax(),
        taken.toMinutes(),
        taken.toSecondsPart(),
        terminal ? "\r" : System.lineSeparator());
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
