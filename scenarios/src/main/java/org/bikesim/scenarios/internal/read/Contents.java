package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Tells what kind of rows a file, an archive or a folder holds. */
public final class Contents {
  private Contents() {}

  /** Returns the kinds that the files can be read as. It reads no more than their heads. */
  public static Set<Kind> of(List<Path> paths, ReadOptions options) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    Sources.forEach(
        paths,
        List.of(Kind.values()),
        Reading.asWritten(options),
        source -> kinds.add(source.kind()));
    return kinds;
  }
}
