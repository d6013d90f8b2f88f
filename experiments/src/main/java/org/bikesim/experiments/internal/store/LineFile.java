package org.bikesim.experiments.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.FileFaults;

/**
 * Text files that only grow, by whole lines, under one writer. A line counts once its line break is
 * on disk; what a killed process or a full disk left of another is dropped.
 */
public final class LineFile {
  private LineFile() {}

  /** Creates the file, or drops its unfinished last line. */
  public static void recover(Path path) {
    append(path, "");
  }

  /** Puts lines, each with its line break, on disk. If that fails, it takes all of them back. */
  public static void append(Path path, String lines) {
    // Unlike a channel, it is not closed when the thread is interrupted.
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
      long end = endOfLastLine(file);
      try {
        file.setLength(end);
        file.seek(end);
        file.write(lines.getBytes(UTF_8));
        file.getFD().sync();
      } catch (IOException e) {
        file.setLength(end);
        throw e;
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot write %s: %s. What is saved is whole, and the same command carries on from it."
              .formatted(path, FileFaults.reason(e)),
          e);
    }
  }

  private static long endOfLastLine(RandomAccessFile file) throws IOException {
    long end = file.length();
    for (; end > 0; end--) {
      file.seek(end - 1);
      if (file.read() == '\n') {
        break;
      }
    }
    return end;
  }
}
