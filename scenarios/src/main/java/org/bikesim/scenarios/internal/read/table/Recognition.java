package org.bikesim.scenarios.internal.read.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.UnrecognisedFile;
import org.jspecify.annotations.Nullable;

/** Tries candidate headers of one file, and remembers the nearest miss for the refusal. */
final class Recognition {
  static final int SAMPLE_ROWS = 60;
  private static final int MOST_COLUMNS_EXAMINED = 300;

  private final InputFile file;
  private final List<Kind> wanted;
  private final Map<Role, String> mapped;
  private @Nullable Layout nearest;
  private @Nullable Kind otherKind;

  Recognition(InputFile file, List<Kind> wanted, TableOptions options) {
    this.file = file;
    this.wanted = wanted;
    this.mapped = new HashMap<>(options.mappedColumns());
    mapped.keySet().removeIf(role -> wanted.stream().noneMatch(role::appliesTo));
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

  /** Returns the layout of a wanted kind under this header, be it a sparse one, or null. */
  @Nullable Layout read(List<String> header, List<List<String>> sample) {
    List<Layout> layouts = readings(header, sample, mapped);
    List<Layout> whole = layouts.stream().filter(Layout::isWhole).toList();
    Kind first = whole.isEmpty() ? null : whole.get(0).kind();
    // A station list may also count bikes, but a trip file is nothing else.
    List<Layout> allowed =
        layouts.stream()
            .filter(layout -> wanted.contains(layout.kind()))
            .filter(layout -> first != Kind.TRIPS || layout.kind() == Kind.TRIPS)
            .toList();
    for (Layout layout : allowed) {
      if (layout.isWhole()) {
        return layout;
      }
      nearest = nearest == null || layout.merit() > nearest.merit() ? layout : nearest;
    }
    otherKind = otherKind == null ? first : otherKind;
    return allowed.stream()
        .filter(layout -> passesAsSparse(layout, first))
        .findFirst()
        .orElse(null);
  }

  /**
   * Many a table has ids and names, and many a list counts bikes. They pass for a list without
   * coordinates, or for a status without a time, only where the user means them to.
   */
  private boolean passesAsSparse(Layout layout, @Nullable Kind wholeKind) {
    if (!layout.isSparse() || !file.named()) {
      return false;
    }
    return layout.kind() == Kind.STATIONS ? wholeKind == null : wanted.size() == 1;
  }

  /** Returns whether some candidate was a whole table of a kind that is not wanted. */
  boolean foundOtherKind() {
    return otherKind != null;
  }

  /** Returns why the file is refused, given what to say if nothing in it resembled a table. */
  BadInputException refusal(String noTable) {
    String remedy = " Name the columns with --columns ROLE=HEADING,... (see --help for the roles).";
    if (otherKind != null) {
      String lacks =
          nearest == null || nearest.merit() < 2 || otherKind == Kind.TRIPS
              ? ""
              : " As %s it has no %s.%s"
                  .formatted(nearest.kind(), nearest.missingInWords(), remedy);
      return new UnrecognisedFile(Sources.wrongKind(file.name(), otherKind, wanted) + lacks);
    }
    if (nearest == null) {
      return new UnrecognisedFile(file.name() + noTable);
    }
    String headings =
        Cells.shortened(
            nearest.columns().stream()
                .map(column -> column.heading().text())
                .collect(Collectors.joining(", ")));
    if (nearest.merit() < Math.min(2, wanted.size())) {
      String kinds = wanted.stream().map(Kind::toString).collect(Collectors.joining(" or "));
      return new UnrecognisedFile(
          "%s has no header for %s in its first %d lines; it starts \"%s\".%s"
              .formatted(file.name(), kinds, ReadLimits.LINES_ABOVE_HEADER, headings, remedy));
    }
    String message =
        "%s cannot be read as %s: among \"%s\" there is no %s.%s"
            .formatted(file.name(), nearest.kind(), headings, nearest.missingInWords(), remedy);
    // Passing over such a file in a folder would lose a month of trips.
    return nearest.resemblesTrips()
        ? new BadInputException(message)
        : new UnrecognisedFile(message);
  }
}
