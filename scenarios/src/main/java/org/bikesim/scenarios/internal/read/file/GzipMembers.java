package org.bikesim.scenarios.internal.read.file;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks every member of a gzip file, with or without zeros between them. The JDK's stream takes a
 * damaged or padded later member for the end of the file.
 */
final class GzipMembers extends InputStream {
  private final InputStream packed;
  private @Nullable InputStream member;

  GzipMembers(InputStream packed) {
    this.packed = new BufferedInputStream(packed, 1 << 16);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    try {
      while (true) {
        int read = member == null ? -1 : member.read(buffer, offset, length);
        if (read >= 0 || !skipPadding()) {
          return read;
        }
        member = new GzipCompressorInputStream(packed);
      }
    } catch (IOException e) {
      throw InputFiles.damaged(e);
    }
  }

  /** Returns whether anything follows. */
  private boolean skipPadding() throws IOException {
    int next;
    do {
      packed.mark(1);
      next = packed.read();
    } while (next == 0);
    packed.reset();
    return next > 0;
  }

  @Override
  public void close() throws IOException {
    try (packed) {
      if (member != null) {
        member.close();
      }
    }
  }
}
