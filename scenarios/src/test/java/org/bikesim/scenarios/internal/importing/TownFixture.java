package org.bikesim.scenarios.internal.importing;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a town of its own. */
abstract class TownFixture {
  @TempDir Path folder;
  Town town;

  @BeforeEach
  void writeCleanFiles() {
    town = new Town(folder);
  }
}
