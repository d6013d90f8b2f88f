package org.bikesim.scenarios.internal.importing;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Consumer;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.FileFaults;

/** Records of whole numbers in a temporary file, so that the heap need not hold a year of rows. */
final class Spool implements Closeable {
  private static final int RECORDS_IN_BUFFER = 4096;

  private final int width;
  private final FileChannel file;
  private final ByteBuffer buffer;

  Spool(int width) throws IOException {
    this.width = width;
    this.buffer = ByteBuffer.allocate(RECORDS_IN_BUFFER * width * Integer.BYTES);
    this.file =
        FileChannel.open(
            Files.createTempFile("bikesim", ".rows"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Times from 1990 to 2099 fit an int when they are counted from the middle of that span. */
  static int pack(long time) {
    return (int) (time - Integer.MAX_VALUE);
  }

  static long unpack(int time) {
    return (long) time + Integer.MAX_VALUE;
  }

  void add(int... record) {
    if (!buffer.hasRemaining()) {
      flush();
    }
    for (int field : record) {
      buffer.putInt(field);
    }
  }

  /** Hands over the records in order, each in the same array. */
  void forEach(Consumer<int[]> action) throws IOException {
    flush();
    int[] record = new int[width];
    for (long position = 0; position < file.size(); buffer.compact()) {
      position += file.read(buffer, position);
      buffer.flip();
      while (buffer.remaining() >= width * Integer.BYTES) {
        Arrays.setAll(record, i -> buffer.getInt());
        action.accept(record);
      }
    }
  }

  private void flush() {
    buffer.flip();
    try {
      while (buffer.hasRemaining()) {
        file.write(buffer);
      }
    } catch (IOException e) {
      throw new BadInputException(
          "Cannot write to the temporary folder: %s. Choose another with JAVA_OPTS=-Djava.io.tmpdir=DIR."
              .formatted(FileFaults.reason(e)),
          e);
    }
    buffer.clear();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
