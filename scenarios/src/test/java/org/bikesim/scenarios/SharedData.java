package org.bikesim.scenarios;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party files that tests read from outside the repository. */
public final class SharedData {
  private SharedData() {}

  /** Returns the file, which the test needs. */
  public static Path path(String relative) {
    Path path = Path.of(System.getProperty("bikesim.shared", "../../shared"), relative).normalize();
    TestNeeds.require(Files.exists(path), "third-party data is absent: " + path);
    return path;
  }
}
