package org.bikesim.experiments.internal.options;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;

/** Opens the paths given to {@code --plugins}. */
public final class PluginJars {
  private static final String SERVICES = "META-INF/services/";

  private PluginJars() {}

  /** Returns a loader over them. It stays open, since plugins load classes as they run. */
  public static ClassLoader open(List<Path> plugins) {
    ClassLoader parent = PluginJars.class.getClassLoader();
    if (plugins.isEmpty()) {
      return parent;
    }
    List<URL> urls = new ArrayList<>();
    boolean offersAnything = false;
    for (Path entry : classPath(plugins)) {
      try {
        offersAnything |= listsService(entry);
        urls.add(entry.toUri().toURL());
      } catch (IOException e) {
        throw new BadInputException(entry + " is not a readable jar: " + e.getMessage(), e);
      }
    }
    if (!offersAnything) {
      throw new BadInputException(
          "%s holds no plugin. List your class in a file such as %s%s."
              .formatted(plugins.get(0), SERVICES, "org.bikesim.optimizer.PolicyProvider"));
    }
    return new URLClassLoader("plugins", urls.toArray(URL[]::new), parent);
  }

  /** Returns the jars and class folders that the paths stand for. */
  public static List<Path> classPath(List<Path> plugins) {
    List<Path> entries = new ArrayList<>();
    for (Path path : plugins) {
      if (!Files.exists(path)) {
        throw new BadInputException(path + " does not exist. Give a jar or a folder of jars.");
      }
      if (!Files.isDirectory(path) || Files.isDirectory(path.resolve(SERVICES))) {
        entries.add(path);
        continue;
      }
      try (Stream<Path> files = Files.list(path)) {
        files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
      } catch (IOException e) {
        throw new BadInputException(path + " cannot be read: " + e, e);
      }
    }
    return entries;
  }

  private static boolean listsService(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      return true;
    }
    try (JarFile jar = new JarFile(entry.toFile())) {
      return jar.stream().anyMatch(file -> file.getName().startsWith(SERVICES + "org.bikesim."));
    }
  }
}
