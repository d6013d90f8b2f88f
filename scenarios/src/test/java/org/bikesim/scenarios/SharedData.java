package org.bikesim.scenarios;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party files that tests read from outside the repository. */
public final class SharedData {
  private SharedData() {}

  /** Returns the file, or skips the test without it. Under CI its absence is a failure. */
  public static Path path(String relative) {
    Path path = Path.of(System.getProperty("bikesim.shared", "../../shared"), relative).normalize();
    String reason = "third-party data is absent: " + path;
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(Files.exists(path), reason);
    }
    assumeTrue(Files.exists(path), reason);
    return path;
  }
}
