package org.bikesim.scenarios.internal.read.file;

import org.bikesim.scenarios.BadInputException;

/** A file that does not hold what was asked for. In a folder or an archive it is passed over. */
public final class UnrecognisedFile extends BadInputException {
  private static final long serialVersionUID = 1L;

  public UnrecognisedFile(String message) {
    super(message);
  }
}
