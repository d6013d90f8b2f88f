package org.bikesim.scenarios.internal.read.table;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.column.Column;
import org.bikesim.scenarios.internal.read.column.ColumnRules;
import org.bikesim.scenarios.internal.read.column.Heading;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Layout;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.column.SideWords;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.UnrecognisedFile;
import org.jspecify.annotations.Nullable;

/**
 * Where a CSV file's table starts and how it is laid out.
 *
 * @param linesAbove the lines of titles and notes above it
 * @param separator what parts its fields
 * @param layout its columns
 */
record Header(int linesAbove, char separator, Layout layout) {
  static final int SAMPLE_ROWS = 60;
  private static final int MOST_COLUMNS_EXAMINED = 300;
  private static final Pattern JSON_FIELD = Pattern.compile("\"(?:data|last_updated|ttl)\"\\s*:");

  /** Finds the first line that, under some separator, heads a table of a wanted kind. */
  static Header find(String file, String head, List<Kind> wanted, TableOptions options) {
    List<String> lines =
        head.lines().limit(ReadLimits.LINES_ABOVE_HEADER + SAMPLE_ROWS + 1).toList();
    Map<Role, String> mapped = new HashMap<>(options.mappedColumns());
    mapped.keySet().removeIf(role -> !wanted.contains(role.kind));
    Layout nearest = null;
    for (int above = 0;
        above < Math.min(lines.size(), ReadLimits.LINES_ABOVE_HEADER + 1);
        above++) {
      if (lines.get(above).length() > ReadLimits.LINE_CHARS) {
        throw CsvRows.tooLong(file, above + 1L);
      }
      if (JSON_FIELD.matcher(lines.get(above)).find() && nearest == null) {
        throw new UnrecognisedFile(
            "%s:%d: JSON starts after other text. Remove what stands around it."
                .formatted(file, above + 1));
      }
      for (char separator : CsvRows.SEPARATORS.toCharArray()) {
        List<List<String>> rows = rowsFrom(file, lines, above, separator);
        if (rows.isEmpty() || rows.get(0).size() < 2) {
          continue;
        }
        List<Layout> layouts = readings(rows.get(0), rows.subList(1, rows.size()), mapped);
        Layout layout = choose(file, layouts, wanted);
        if (layout != null) {
          return new Header(above, separator, layout);
        }
        for (Layout near : layouts) {
          if (wanted.contains(near.kind()) && (nearest == null || merit(near) > merit(nearest))) {
            nearest = near;
          }
        }
      }
    }
    throw unrecognised(file, nearest, wanted);
  }

  private static List<List<String>> rowsFrom(
      String file, List<String> lines, int above, char separator) {
    if (lines.get(above).indexOf(separator) < 0) {
      return List.of();
    }
    String text = String.join("\n", lines.subList(above, lines.size()));
    return new CsvRows(file, new StringReader(text), text, separator, above).peek(1 + SAMPLE_ROWS);
  }

  /** Returns the row read as the header of each kind of table. */
  static List<Layout> readings(
      List<String> header, List<List<String>> sample, Map<Role, String> mapped) {
    List<Column> columns =
        IntStream.range(0, Math.min(header.size(), MOST_COLUMNS_EXAMINED))
            .mapToObj(i -> Column.of(i, Heading.of(header.get(i)), sample))
            .toList();
    List<Layout> layouts = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Layout layout = ColumnRules.apply(kind, columns, mapped);
      if (kind == Kind.TRIPS && !layout.missing().isEmpty()) {
        Layout learnt = ColumnRules.apply(kind, SideWords.learn(columns, sample), mapped);
        learnt.markInferred();
        layout = learnt.missing().isEmpty() ? learnt : layout;
      }
      layouts.add(layout);
    }
    return layouts;
  }

  private static @Nullable Layout choose(String file, List<Layout> layouts, List<Kind> wanted) {
    List<Layout> whole = layouts.stream().filter(layout -> layout.missing().isEmpty()).toList();
    if (whole.isEmpty()) {
      return null;
    }
    Kind first = whole.get(0).kind();
    // A station list may also count bikes, but a trip file is nothing else.
    return whole.stream()
        .filter(layout -> wanted.contains(layout.kind()))
        .filter(layout -> first != Kind.TRIPS || layout.kind() == Kind.TRIPS)
        .findFirst()
        .orElseThrow(() -> Sources.wrongKind(file, first, wanted));
  }

  private static int merit(Layout layout) {
    return layout.headings().size();
  }

  private static BadInputException unrecognised(
      String file, @Nullable Layout nearest, List<Kind> wanted) {
    String remedy = " Name the columns with --columns ROLE=HEADING,... (see --help for the roles).";
    if (nearest == null) {
      return new UnrecognisedFile(
          file + " is not a table with commas, semicolons, tabs or bars between its fields.");
    }
    String headings =
        Cells.shortened(
            nearest.columns().stream()
                .map(column -> column.heading().text())
                .collect(Collectors.joining(", ")));
    if (merit(nearest) < Math.min(2, wanted.size())) {
      String kinds = wanted.stream().map(Kind::toString).collect(Collectors.joining(" or "));
      return new UnrecognisedFile(
          "%s has no header for %s in its first %d lines; it starts \"%s\".%s"
              .formatted(file, kinds, ReadLimits.LINES_ABOVE_HEADER, headings, remedy));
    }
    String message =
        "%s cannot be read as %s: among \"%s\" there is no %s.%s"
            .formatted(
                file, nearest.kind(), headings, String.join(" and no ", nearest.missing()), remedy);
    // Passing over such a file in a folder would lose a month of trips.
    return nearest.resemblesTrips()
        ? new BadInputException(message)
        : new UnrecognisedFile(message);
  }
}
