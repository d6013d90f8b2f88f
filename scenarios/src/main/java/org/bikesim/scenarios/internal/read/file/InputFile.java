package org.bikesim.scenarios.internal.read.file;

import java.io.IOException;
import java.io.InputStream;

/**
 * The unpacked bytes of one file. It can be opened any number of times while it is being visited.
 *
 * @param name its path, followed by its path inside any archive
 * @param named whether the user named it, as opposed to its folder or archive
 * @param bytes opens it
 */
public record InputFile(String name, boolean named, Opener bytes) {
  /** Opens a fresh stream. */
  interface Opener {
    InputStream open() throws IOException;
  }
}
