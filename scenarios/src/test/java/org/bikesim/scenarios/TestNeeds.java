package org.bikesim.scenarios;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** Tools and data that some tests need and a machine may lack. */
public final class TestNeeds {
  private TestNeeds() {}

  /** Skips the test if its need is not met, or fails it under BIKESIM_SKIP_NO_TESTS=true. */
  public static void require(boolean met, String whatIsAbsent) {
    if (Boolean.parseBoolean(System.getenv("BIKESIM_SKIP_NO_TESTS"))) {
      assertTrue(met, whatIsAbsent);
    }
    assumeTrue(met, whatIsAbsent);
  }
}
