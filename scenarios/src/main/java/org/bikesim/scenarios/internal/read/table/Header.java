package org.bikesim.scenarios.internal.read.table;

import java.io.StringReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.scenarios.internal.read.column.Layout;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.UnrecognisedFile;
import org.bikesim.scenarios.internal.read.rows.CsvRows;
import org.jspecify.annotations.Nullable;

/**
 * Where a table starts in its file and how it is laid out.
 *
 * @param linesAbove the lines of titles and notes above it
 * @param height how many rows the headings take
 * @param separator what parts its fields
 * @param layout its columns
 */
record Header(int linesAbove, int height, char separator, Layout layout) {
  private static final int MOST_STACKED_ROWS = 6;
  private static final Pattern JSON_FIELD = Pattern.compile("\"(?:data|last_updated|ttl)\"\\s*:");

  /** Finds the first line of delimited text that, under some separator, heads a wanted table. */
  static Header find(String file, String head, Recognition recognition) {
    List<String> lines =
        head.lines().limit(ReadLimits.LINES_ABOVE_HEADER + Recognition.SAMPLE_ROWS + 1).toList();
    int lastAbove = Math.min(lines.size() - 1, ReadLimits.LINES_ABOVE_HEADER);
    Header fallback = null;
    for (int above = 0; above <= lastAbove && !recognition.foundOtherKind(); above++) {
      if (lines.get(above).length() > ReadLimits.LINE_CHARS) {
        throw CsvRows.tooLong(file, above + 1L);
      }
      if (JSON_FIELD.matcher(lines.get(above)).find()) {
        throw new UnrecognisedFile(
            "%s:%d: JSON starts after other text. Remove what stands around it."
                .formatted(file, above + 1));
      }
      for (char separator : CsvRows.SEPARATORS.toCharArray()) {
        List<List<String>> rows = rowsFrom(file, lines, above, separator);
        if (rows.isEmpty() || rows.get(0).size() < 2) {
          continue;
        }
        Header plain = of(above, 1, separator, rows, recognition);
        int height = stackedHeight(rows);
        Header best =
            height < 2 ? plain : better(plain, of(above, height, separator, rows, recognition));
        // A title may be stacked on a header too, so a plain header further down comes first.
        if (best != null && plain != null && plain.layout.isWhole()) {
          return fallback != null && fallback.layout.merit() > best.layout.merit()
              ? fallback
              : best;
        }
        fallback = better(fallback, best);
      }
    }
    if (fallback == null) {
      throw recognition.refusal(
          " is not a table with commas, semicolons, tabs or bars between its fields.");
    }
    return fallback;
  }

  /** Returns the one with more roles, and of equals the first. */
  static @Nullable Header better(@Nullable Header first, @Nullable Header second) {
    return first == null || (second != null && second.rank() > first.rank()) ? second : first;
  }

  private int rank() {
    return layout.merit() + (layout.isWhole() ? 100 : 0);
  }

  /** Reads the first rows as headings, each column's from top to bottom. */
  static @Nullable Header of(
      int above, int height, char separator, List<List<String>> rows, Recognition recognition) {
    List<List<String>> stack = rows.subList(0, height);
    List<String> headings =
        IntStream.range(0, stack.stream().mapToInt(List::size).max().orElse(0))
            .mapToObj(
                column ->
                    stack.stream()
                        .filter(row -> column < row.size() && !row.get(column).isBlank())
                        .map(row -> row.get(column))
                        .collect(Collectors.joining(" ")))
            .toList();
    Layout layout = recognition.read(headings, rows.subList(height, rows.size()));
    return layout == null ? null : new Header(above, height, separator, layout);
  }

  /** Counts the rows above the first that has a number. Merged cells leave gaps in each. */
  private static int stackedHeight(List<List<String>> rows) {
    if (rows.get(0).stream().filter(cell -> !cell.isBlank()).count() < 2) {
      return 0;
    }
    int height =
        (int)
            rows.stream()
                .takeWhile(row -> row.stream().noneMatch(cell -> cell.matches("(?s)\\s*-?\\d.*")))
                .count();
    boolean gaps =
        rows.stream()
            .limit(height)
            .skip(1)
            .allMatch(
                row -> row.stream().anyMatch(String::isBlank) || row.size() < rows.get(0).size());
    return gaps && height <= MOST_STACKED_ROWS && height < rows.size() ? height : 0;
  }

  private static List<List<String>> rowsFrom(
      String file, List<String> lines, int above, char separator) {
    // A line that opens a quote may go on, with its separators, in the next.
    if (lines.get(above).indexOf(separator) < 0 && !lines.get(above).startsWith("\"")) {
      return List.of();
    }
    String text = String.join("\n", lines.subList(above, lines.size()));
    return new CsvRows(file, new StringReader(text), text, separator, above)
        .peekFields(1 + Recognition.SAMPLE_ROWS);
  }
}
