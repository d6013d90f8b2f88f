package org.bikesim.scenarios.internal.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A hidden name for unfinished output, removed on closing or when the program is interrupted. */
final class Staging implements AutoCloseable {
  private static final String PREFIX = ".bikesim-unfinished-";
  private static final int REMOVAL_ATTEMPTS = 5;
  private static final Set<Staging> OPEN = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Staging::close)));
  }

  private final Path path;

  private Staging(Path path) {
    this.path = path;
  }

  static Staging in(Path folder) {
    // Not Files.createTempFile, whose owner-only permissions would outlive the rename.
    Staging staging = new Staging(folder.resolve(PREFIX + UUID.randomUUID()));
    OPEN.add(staging);
    return staging;
  }

  static boolean isStaging(Path path) {
    return path.getFileName().toString().startsWith(PREFIX);
  }

  Path path() {
    return path;
  }

  /** Puts the content on the disk, or a power cut after the rename could leave empty files. */
  void sync() throws IOException {
    for (Path entry : deepestFirst()) {
      if (Files.isRegularFile(entry)) {
        try (FileChannel channel = FileChannel.open(entry, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
      }
    }
  }

  @Override
  public void close() {
    // On an interrupt the writer is still running, and may add a file behind our back.
    int attempts = 0;
    while (Files.exists(path) && !remove() && attempts < REMOVAL_ATTEMPTS) {
      attempts++;
    }
    OPEN.remove(this);
  }

  private boolean remove() {
    try {
      for (Path entry : deepestFirst()) {
        Files.deleteIfExists(entry);
      }
      return true;
    } catch (IOException | UncheckedIOException e) {
      return false;
    }
  }

  private List<Path> deepestFirst() throws IOException {
    try (Stream<Path> entries = Files.walk(path)) {
      return entries.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
