package org.bikesim.scenarios.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Words for input and output faults, whose own messages are often just a path. */
public final class FileFaults {
  private FileFaults() {}

  public static String reason(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = fault instanceof FileSystemException on ? on.getReason() : fault.getMessage();
    return reason != null ? reason : fault.toString();
  }
}
