package org.bikesim.scenarios.internal.read.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in the temporary folder that lasts until it is closed. */
final class TemporaryFile implements Closeable {
  private final Path path = Files.createTempFile("bikesim", ".part");

  TemporaryFile() throws IOException {}

  /** Replaces the content, and returns the file's path. */
  Path fill(InputStream content) throws IOException {
    try (OutputStream out = overwrite()) {
      content.transferTo(out);
    }
    return path;
  }

  OutputStream overwrite() throws IOException {
    return Files.newOutputStream(path);
  }

  InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public void close() throws IOException {
    Files.delete(path);
  }
}
