package org.bikesim.spark.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.Scenarios;

/** The scenario and the plugins in one archive, so that executors need no shared disk. */
final class InputArchive implements Closeable {
  static final String NAME = "bikesim-inputs.zip";
  private static final String SCENARIO = "scenario";
  private static final String PLUGIN = "plugin-";

  private final Path scratch;

  private InputArchive(Path scratch) {
    this.scratch = scratch;
  }

  static InputArchive pack(Scenario scenario, List<Path> plugins) throws IOException {
    InputArchive inputs = new InputArchive(Files.createTempDirectory("bikesim-spark"));
    try (FileSystem zip = FileSystems.newFileSystem(inputs.archive(), Map.of("create", "true"))) {
      Scenarios.save(scenario, inputs.scratch.resolve(SCENARIO));
      copy(inputs.scratch.resolve(SCENARIO), zip.getPath(SCENARIO));
      for (int i = 0; i < plugins.size(); i++) {
        copy(plugins.get(i).toRealPath(), zip.getPath(PLUGIN + i));
      }
    } catch (IOException | RuntimeException e) {
      inputs.close();
      throw e;
    }
    return inputs;
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path path : tree(from)) {
      Files.copy(path, to.resolve(from.relativize(path).toString()));
    }
  }

  /** Returns the files and folders from here down, each folder before what it holds. */
  private static List<Path> tree(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths.toList();
    }
  }

  Path archive() {
    return scratch.resolve(NAME);
  }

  static Scenario scenario(Path unpacked) {
    return Scenarios.load(unpacked.resolve(SCENARIO));
  }

  static List<Path> plugins(Path unpacked) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> unpacked.resolve(PLUGIN + i))
        .takeWhile(Files::exists)
        .toList();
  }

  @Override
  public void close() throws IOException {
    List<Path> paths = tree(scratch);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.delete(paths.get(i));
    }
  }
}
