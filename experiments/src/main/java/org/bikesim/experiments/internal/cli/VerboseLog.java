package org.bikesim.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/**
 * Shows what the modules log through {@link System.Logger}, until it is closed. Only --verbose
 * loads this class, so other starts do not pay for setting up java.util.logging.
 */
final class VerboseLog extends Handler {
  private final Logger bikesim = Logger.getLogger("org.bikesim");
  private final long started = System.nanoTime();
  private final PrintWriter err;

  private VerboseLog(PrintWriter err) {
    this.err = err;
  }

  static VerboseLog to(PrintWriter err) {
    VerboseLog log = new VerboseLog(err);
    log.setFormatter(new SimpleFormatter());
    log.bikesim.setUseParentHandlers(false);
    log.bikesim.addHandler(log);
    log.bikesim.setLevel(Level.FINE);
    return log;
  }

  @Override
  public void publish(LogRecord entry) {
    String source = entry.getLoggerName();
    err.println(
        String.format(
            Locale.ROOT,
            "[%7.3f s] %s: %s",
            (System.nanoTime() - started) / 1e9,
            source.substring(source.lastIndexOf('.') + 1),
            getFormatter().formatMessage(entry)));
    if (entry.getThrown() != null) {
      entry.getThrown().printStackTrace(err);
    }
    flush();
  }

  @Override
  public void flush() {
    err.flush();
  }

  @Override
  public void close() {
    bikesim.setLevel(null);
    bikesim.removeHandler(this);
    bikesim.setUseParentHandlers(true);
  }
}
