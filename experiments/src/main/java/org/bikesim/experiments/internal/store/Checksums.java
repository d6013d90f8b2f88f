package org.bikesim.experiments.internal.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.options.PluginJars;

/** SHA-256 sums that tell whether a study's inputs or results are the same as before. */
public final class Checksums {
  private Checksums() {}

  /** Returns each plugin's file name by its checksum. */
  public static Map<String, String> ofPlugins(List<Path> plugins) throws IOException {
    SortedMap<String, String> names = new TreeMap<>();
    for (Path entry : PluginJars.classPath(plugins)) {
      MessageDigest digest = sha256();
      try (Stream<Path> tree = Files.walk(entry.toRealPath())) {
        for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
          digest.update(Files.readAllBytes(file));
        }
      }
      names.put(HexFormat.of().formatHex(digest.digest()), String.valueOf(entry.getFileName()));
    }
    return names;
  }

  static String ofText(String text) {
    return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
