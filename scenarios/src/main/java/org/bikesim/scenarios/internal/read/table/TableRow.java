package org.bikesim.scenarios.internal.read.table;

import java.util.List;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.cell.Place;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.cell.StampParser;
import org.bikesim.scenarios.internal.read.column.Column;
import org.bikesim.scenarios.internal.read.column.Layout;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.rows.RawRow;
import org.jspecify.annotations.Nullable;

/**
 * A data row, whose cells are asked for by role.
 *
 * @param file its file's name
 * @param separator what parts its fields
 * @param layout the roles of its columns
 * @param headerSize how many fields its header has
 * @param row its fields
 */
public record TableRow(String file, char separator, Layout layout, int headerSize, RawRow row) {
  /** Returns the clean cell, which is empty if the row or the table lacks it. */
  public String get(Role role) {
    Column column = layout.column(role);
    return column == null ? "" : row.cell(column.index());
  }

  /** Returns the total of these counts, or -1 if the row has none of them. */
  public int sum(Role... counts) {
    long sum = -1;
    for (Role role : counts) {
      int count = layout.has(role) ? Cells.count(get(role)) : -1;
      sum = count < 0 ? sum : Math.max(0, sum) + count;
    }
    return (int) Math.min(Integer.MAX_VALUE, sum);
  }

  /** Returns the further names, such as a station's in a second language. */
  public List<String> unusedNames() {
    return layout.columns().stream()
        .filter(
            column ->
                column.says(Meaning.NAME)
                    && column.saysOnly(Meaning.NAME, Meaning.STATION)
                    && column.holdsNames())
        .map(column -> row.cell(column.index()))
        .toList();
  }

  /** Returns the further ids, such as the operator's own in an aggregator's list. */
  public List<String> unusedIds() {
    return layout.otherIds().stream().map(column -> row.cell(column.index())).toList();
  }

  /** Returns the coordinates in two columns or in one. */
  public @Nullable Place place(Role lat, Role lon, Role position) {
    return layout.has(position)
        ? Place.parse(get(position))
        : Place.of(Cells.number(get(lat)), Cells.number(get(lon)));
  }

  /** Returns the date in one column with the time of day in another, if the table has that. */
  public @Nullable Stamp stamp(Role dateRole, Role clockRole) {
    Stamp date = StampParser.parse(get(dateRole));
    if (date == null || !layout.has(clockRole)) {
      return date;
    }
    Stamp clock = StampParser.parseClock(get(clockRole));
    return clock == null || clock.clock() == Stamp.NONE
        ? null
        : date.withTime(clock.clock(), clock.offset());
  }

  /**
   * Returns whether an unquoted separator has pushed a name into one of these columns. Extra fields
   * at the end of a row are harmless.
   */
  public boolean isShifted(Role... idRoles) {
    if (row.size() > headerSize) {
      for (Role role : idRoles) {
        Column column = layout.column(role);
        String cell = get(role);
        if (column != null
            && !cell.isEmpty()
            && Column.looksLikeName(cell)
            && !column.holdsNames()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns whether unquoted decimal commas have cut coordinates into whole numbers. */
  public boolean hasSplitDecimals(Role lat, Role lon) {
    return separator == ','
        && row.size() >= headerSize + 2
        && !row.field(row.size() - 1).isBlank()
        && Stream.of(lat, lon).allMatch(role -> Cells.isWhole(get(role).replace("-", "")));
  }

  public Line line() {
    String joined = String.join(separator < ' ' ? " | " : "" + separator, row.fields());
    return new Line(file, row.line(), Cells.shortened(Cells.clean(joined)));
  }
}
