package org.bikesim.experiments.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.options.PluginJars;
import org.bikesim.scenarios.internal.Sha256;

/** SHA-256 sums that tell whether a study's inputs or results are the same as before. */
public final class Checksums {
  private Checksums() {}

  /** Returns each plugin's file name by its checksum. */
  public static Map<String, String> ofPlugins(List<Path> plugins) throws IOException {
    SortedMap<String, String> names = new TreeMap<>();
    for (Path entry : PluginJars.classPath(plugins)) {
      Sha256 digest = new Sha256();
      try (Stream<Path> tree = Files.walk(entry.toRealPath())) {
        for (Path file : tree.filter(Files::isRegularFile).sorted().toList()) {
          digest.addBytes(Files.readAllBytes(file));
        }
      }
      names.put(digest.hex(), String.valueOf(entry.getFileName()));
    }
    return names;
  }

  static String ofText(String text) {
    return Sha256.ofText(text);
  }
}
