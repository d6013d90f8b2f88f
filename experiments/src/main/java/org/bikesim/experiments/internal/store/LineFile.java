package org.bikesim.experiments.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/**
 * A text file that only grows, by whole lines. A line counts once its line break is on disk; what a
 * killed process or a full disk left of another is dropped.
 */
public final class LineFile implements Closeable {
  // Unlike a channel, it is not closed when a thread that uses it is interrupted.
  private final RandomAccessFile file;

  private LineFile(RandomAccessFile file) {
    this.file = file;
  }

  /** Opens or creates a file that no other process is writing. */
  public static LineFile open(Path path) throws IOException {
    LineFile lines = new LineFile(new RandomAccessFile(path.toFile(), "rw"));
    try {
      lines.dropUnfinishedLine();
      return lines;
    } catch (IOException e) {
      lines.close();
      throw e;
    }
  }

  private long dropUnfinishedLine() throws IOException {
    long end = file.length();
    for (; end > 0; end--) {
      file.seek(end - 1);
      if (file.read() == '\n') {
        break;
      }
    }
    if (end < file.length()) {
      file.setLength(end);
    }
    return end;
  }

  public boolean isEmpty() throws IOException {
    return file.length() == 0;
  }

  /** Puts lines, each with its line break, on disk. If that fails, it takes all of them back. */
  public void append(String lines) throws IOException {
    long end = dropUnfinishedLine();
    try {
      file.seek(end);
      file.write(lines.getBytes(UTF_8));
      file.getFD().sync();
    } catch (IOException e) {
      file.setLength(end);
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
