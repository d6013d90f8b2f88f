package org.bikesim.experiments.internal.serve;

import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/**
 * Ends this process when its parent ends. The end of the input does not always show that: the
 * parent's other children may hold the pipe open, and nothing is read during a comparison.
 */
public final class ParentWatch {
  private static final long EVERY_MILLIS = 1000;

  private final Timer timer = new Timer("parent-watch", true);

  public ParentWatch() {
    Optional<ProcessHandle> parent = ProcessHandle.current().parent();
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            // An orphan gets a new parent at once, while the old one may linger as a zombie.
            if (!ProcessHandle.current().parent().equals(parent)) {
              System.exit(0);
            }
          }
        },
        EVERY_MILLIS,
        EVERY_MILLIS);
  }

  public void cancel() {
    timer.cancel();
  }
}
