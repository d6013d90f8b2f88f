package org.bikesim.benchmarks.internal.censoring;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bikesim.experiments.internal.cli.Main;
import org.bikesim.scenarios.internal.store.ScenarioFolder;

/** Runs {@code bikesim import}, so that a proof covers the readers and the stored files too. */
public final class Imports {
  private Imports() {}

  public static ScenarioFolder run(Path folder, List<Object> flags) {
    String[] words =
        Stream.concat(Stream.of("import", "--out", folder), flags.stream())
            .map(Object::toString)
            .toArray(String[]::new);
    StringWriter log = new StringWriter();
    if (Main.execute(new PrintWriter(log), new PrintWriter(log), words) != 0) {
      throw new IllegalStateException(log.toString());
    }
    return ScenarioFolder.open(folder);
  }
}
