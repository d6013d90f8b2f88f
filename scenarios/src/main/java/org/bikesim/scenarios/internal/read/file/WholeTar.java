package org.bikesim.scenarios.internal.read.file;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** A tar file that is refused if a header is damaged, or if it is cut short between two members. */
final class WholeTar extends TarArchiveInputStream {
  private final InputStream packed;
  private boolean endMarked;

  WholeTar(InputStream packed) {
    super(packed, "UTF-8");
    this.packed = packed;
  }

  /** Moves to the next member that is a file of its own, and returns null after the last. */
  @Nullable TarArchiveEntry nextFile() throws IOException {
    try {
      for (TarArchiveEntry entry = getNextEntry(); entry != null; entry = getNextEntry()) {
        if (!entry.isCheckSumOK()) {
          throw new ZipException("wrong checksum");
        }
        if (entry.isFile() && !entry.isLink() && !entry.isSymbolicLink()) {
          return entry;
        }
      }
      if (!endMarked) {
        throw new EOFException();
      }
      // The checksum of a gzip file around it comes last.
      packed.transferTo(OutputStream.nullOutputStream());
      return null;
    } catch (IOException | IllegalArgumentException e) {
      throw InputFiles.damaged(e);
    }
  }

  @Override
  protected boolean isEOFRecord(byte @Nullable [] record) {
    boolean end = super.isEOFRecord(record);
    endMarked |= end && record != null;
    return end;
  }
}
