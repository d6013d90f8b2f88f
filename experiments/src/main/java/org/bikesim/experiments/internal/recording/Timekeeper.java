package org.bikesim.experiments.internal.recording;

import java.time.Duration;
import java.time.Instant;

/** The time and the waiting of a recording, which tests speed up. */
public interface Timekeeper {
  Timekeeper SYSTEM =
      new Timekeeper() {
        @Override
        public Instant now() {
          return Instant.now();
        }

        @Override
        public void sleep(Duration time) throws InterruptedException {
          Thread.sleep(time.toMillis() + 1);
        }
      };

  Instant now();

  void sleep(Duration time) throws InterruptedException;
}
