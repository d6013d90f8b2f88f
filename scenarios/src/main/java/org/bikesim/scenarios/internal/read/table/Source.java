package org.bikesim.scenarios.internal.read.table;

import java.io.Closeable;
import java.util.Map;
import org.bikesim.scenarios.internal.read.column.Kind;

/** An open file whose kind is known. */
public sealed interface Source extends Closeable permits DataTable, GbfsFeed {
  Kind kind();

  String name();

  /** Returns the heading taken for each role. */
  Map<String, String> headings();
}
