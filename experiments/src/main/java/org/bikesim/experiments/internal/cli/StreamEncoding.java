package org.bikesim.experiments.internal.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;

/** The encoding that the terminal or the user expects on standard output or standard error. */
final class StreamEncoding {
  private StreamEncoding() {}

  /**
   * Returns a stream's encoding.
   *
   * @param stream "stdout" or "stderr"
   */
  static Charset of(String stream, Properties system) {
    // Before Java 19 the property has the prefix, and is set only on a terminal.
    Charset expected =
        named(system, stream + ".encoding")
            .or(() -> named(system, "sun." + stream + ".encoding"))
            .or(() -> named(system, "file.encoding"))
            .orElse(UTF_8);
    // ASCII that comes from the locale means a bare container, whose logs are read as UTF-8.
    boolean noLocale = named(system, "native.encoding").equals(Optional.of(US_ASCII));
    return expected.equals(US_ASCII) && noLocale ? UTF_8 : expected;
  }

  private static Optional<Charset> named(Properties system, String property) {
    try {
      return Optional.ofNullable(system.getProperty(property)).map(Charset::forName);
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }
}
