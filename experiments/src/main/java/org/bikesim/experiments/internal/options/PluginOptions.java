package org.bikesim.experiments.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The user's own jars. */
public final class PluginOptions {
  @Option(
      names = "--plugins",
      paramLabel = "JAR",
      split = ",",
      order = 400,
      description = "Jars, or folders of them, with your own policies, solvers or behaviours.")
  private List<Path> paths = new ArrayList<>();

  private @Nullable ClassLoader loader;

  public List<Path> paths() {
    return List.copyOf(paths);
  }

  /** Returns the loader that sees bikesim and the plugins. */
  public ClassLoader classLoader() {
    if (loader == null) {
      loader = Flags.naming("--plugins", () -> PluginJars.open(paths, getClass().getClassLoader()));
    }
    return loader;
  }
}
