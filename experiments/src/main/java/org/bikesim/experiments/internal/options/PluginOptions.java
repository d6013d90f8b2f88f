package org.bikesim.experiments.internal.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bikesim.sim.Catalogue;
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

  private @Nullable Catalogue catalogue;

  public List<Path> paths() {
    return List.copyOf(paths);
  }

  /** Returns what is built in and what the plugins add. */
  public Catalogue catalogue() {
    if (catalogue == null) {
      catalogue = Flags.naming("--plugins", () -> Catalogue.load(classLoader()));
    }
    return catalogue;
  }

  /** Returns a new loader that sees bikesim and the plugins. */
  public ClassLoader classLoader() {
    return PluginJars.open(paths);
  }
}
