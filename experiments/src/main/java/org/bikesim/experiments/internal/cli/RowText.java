package org.bikesim.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.bikesim.scenarios.internal.read.FileSummary;
import org.bikesim.scenarios.internal.read.cell.Line;

/** Prints what became of a file's rows. */
final class RowText {
  private static final int MOST_LAYOUTS = 6;

  private RowText() {}

  static void count(PrintWriter out, long count, String what) {
    out.printf(Locale.ROOT, "%,13d  %s%n", count, what);
  }

  static void skipped(PrintWriter out, Map<String, Long> counts, Map<String, Line> examples) {
    counts.forEach(
        (reason, count) -> {
          count(out, count, "skipped: " + reason);
          out.printf("%15s  as in %s%n", "", examples.get(reason));
        });
  }

  /** Prints each distinct choice of columns once, with the first file that it was made for. */
  static void columns(PrintWriter out, List<FileSummary> files) {
    Map<Map<String, String>, String> layouts = new LinkedHashMap<>();
    files.stream()
        .filter(file -> !file.columns().isEmpty())
        .forEach(file -> layouts.putIfAbsent(file.columns(), file.file()));
    layouts.entrySet().stream()
        .limit(MOST_LAYOUTS)
        .forEach(
            layout ->
                out.printf(
                    "  Columns%s: %s%n",
                    layouts.size() > 1 ? " of " + layout.getValue() : "",
                    layout.getKey().entrySet().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(", "))));
  }

  static void warnings(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("Warning: " + warning));
  }
}
