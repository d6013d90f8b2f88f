package org.bikesim.experiments.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  @TempDir Path dir;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void aSecondWriterIsRefusedUntilTheFirstEnds() throws IOException {
    try (FolderLock first = FolderLock.take(dir, "sweep", warnings::add)) {
      assertThatThrownBy(() -> FolderLock.take(dir, "sweep", warnings::add))
          .hasMessageContaining("Another sweep is writing");
    }
    FolderLock.take(dir, "sweep", warnings::add).close();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aFileSystemWithoutLocksIsAWarning() throws IOException {
    FolderLock.Locker unsupported =
        file -> {
          throw new IOException("No locks available");
        };
    FolderLock.take(dir, "sweep", warnings::add, unsupported).close();
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("cannot be locked (No locks available)");
  }
}
