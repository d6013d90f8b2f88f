package org.bikesim.scenarios.internal.read.column;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.cell.StampParser;

/**
 * A column's heading and first values, which together tell what it is for.
 *
 * @param index its position, from 0
 * @param heading its heading
 * @param cells its first values, one for each row
 * @param sample those that are not empty
 */
public record Column(int index, Heading heading, List<String> cells, List<String> sample) {
  public static Column of(int index, Heading heading, List<List<String>> rows) {
    List<String> cells =
        rows.stream()
            .map(row -> index < row.size() ? Cells.clean(row.get(index)) : "")
            .map(cell -> Cells.hasDigit(cell) || !cell.equals(heading.text()) ? cell : "")
            .toList();
    return new Column(index, heading, cells, cells.stream().filter(c -> !c.isEmpty()).toList());
  }

  /** Returns the column with one more meaning. */
  Column meaning(Meaning more) {
    Set<Meaning> meanings = EnumSet.of(more);
    meanings.addAll(heading.meanings());
    int unknown = Math.max(0, heading.unknownWords() - 1);
    return new Column(index, new Heading(heading.text(), meanings, unknown), cells, sample);
  }

  public boolean says(Meaning... anyOf) {
    return heading.says(anyOf);
  }

  public boolean saysOnly(Meaning... allowed) {
    return heading.saysOnly(allowed);
  }

  /** A bare number is a date only under a heading that speaks of time, or if it is an epoch. */
  boolean holdsDates() {
    return mostly(
        cell -> {
          Stamp stamp = StampParser.parse(cell);
          return stamp != null
              && stamp.form() != Stamp.Form.NO_DATE
              && (says(Meaning.TIME) || !Cells.isWhole(cell) || stamp.offset() == 0);
        });
  }

  boolean holdsClocksAlone() {
    return mostly(
        cell -> {
          boolean loose = says(Cells.isWhole(cell) ? Meaning.HOUR : Meaning.TIME);
          Stamp stamp = loose ? StampParser.parseClock(cell) : StampParser.parse(cell);
          return stamp != null && stamp.form() == Stamp.Form.NO_DATE;
        });
  }

  /** Returns whether any value has a time of day at or after this second. */
  public boolean hasClockFrom(int second) {
    return sample.stream()
        .map(StampParser::parse)
        .filter(Objects::nonNull)
        .anyMatch(stamp -> stamp.clock() >= second);
  }

  /** Returns whether it holds whole numbers, or nothing so far. */
  boolean holdsCounts() {
    return sample.isEmpty() || mostly(cell -> Cells.count(cell) >= 0);
  }

  public boolean holdsNames() {
    return mostly(Column::looksLikeName);
  }

  public static boolean looksLikeName(String cell) {
    return !Cells.hasDigit(cell) || Cells.ungrouped(cell).indexOf(' ') > 0;
  }

  private boolean mostly(Predicate<String> test) {
    return 2 * sample.stream().filter(test).count() > sample.size();
  }
}
