package org.bikesim.scenarios.internal.read.file;

import java.io.FilterInputStream;
import java.io.IOException;
import org.bikesim.scenarios.BadInputException;

/** Bounds all that comes out of one archive, however its members nest or misstate their sizes. */
final class UnpackingBudget {
  private final String archive;
  private final long allowed;
  private long spent;

  UnpackingBudget(String archive, long packedBytes) {
    this.archive = archive;
    long byRatio =
        Math.max(ReadLimits.ALWAYS_UNPACKED_BYTES, packedBytes * ReadLimits.PACKING_RATIO);
    this.allowed = Math.min(ReadLimits.UNPACKED_BYTES, byRatio);
  }

  void checkDeclared(double bytes) {
    if (spent + bytes > allowed) {
      throw new BadInputException(
          "%s unpacks to more than %d MB, beyond the limit of %d times its size and %d GB."
                  .formatted(
                      archive,
                      allowed >> 20,
                      ReadLimits.PACKING_RATIO,
                      ReadLimits.UNPACKED_BYTES >> 30)
              + " If it is sound, unpack it yourself.");
    }
  }

  void charge(long bytes) {
    spent += bytes;
    checkDeclared(0);
  }

  /** Returns an opener whose bytes are charged once, however often they are read. */
  InputFile.Opener metered(InputFile.Opener opener) {
    long[] furthest = {0};
    return () ->
        new FilterInputStream(opener.open()) {
          private long position;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            position += Math.max(0, read);
            if (position > furthest[0]) {
              charge(position - furthest[0]);
              furthest[0] = position;
            }
            return read;
          }
        };
  }
}
