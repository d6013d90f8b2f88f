package org.bikesim.scenarios.internal.read;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.table.Sources;

/** Tells what kind of rows a file, an archive or a folder holds. */
public final class Contents {
  private Contents() {}

  /** Returns the kinds that the files can be read as. It reads no more than their heads. */
  public static Set<Kind> of(List<Path> paths, ReadOptions options) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    Sources.forEach(
        paths,
        List.of(Kind.values()),
        Reading.asWritten(options).tables(),
        source -> kinds.add(source.kind()));
    return kinds;
  }
}
