package org.bikesim.scenarios.internal.read;

import java.io.Closeable;
import java.util.Map;

/** An open file whose kind is known. */
sealed interface Source extends Closeable permits CsvTable, GbfsFeed {
  Kind kind();

  String name();

  /** Returns the heading taken for each role. */
  Map<String, String> headings();
}
