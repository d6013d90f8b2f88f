package org.bikesim.experiments.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text that is packed in the jar. */
public final class Resources {
  private Resources() {}

  /** Returns this release's version. */
  public static String version() {
    return text(Resources.class, "version.txt").strip();
  }

  /** Returns the file that lies in the package of this class. */
  public static String text(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
