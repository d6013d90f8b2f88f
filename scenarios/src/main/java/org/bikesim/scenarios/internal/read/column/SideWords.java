package org.bikesim.scenarios.internal.read.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Stamp;
import org.bikesim.scenarios.internal.read.cell.StampParser;
import org.jspecify.annotations.Nullable;

/**
 * What marks a trip's start and end in the headings of a language that is not known. The earlier of
 * two times is the start, and what sets its heading apart also marks the start station.
 *
 * @param start the mark of the start, folded
 * @param end the mark of the end, folded
 */
public record SideWords(String start, String end) {
  /** Returns the columns with the meanings that this adds, or as they are if it adds none. */
  public static List<Column> learn(List<Column> columns, List<List<String>> rows) {
    List<Column> times = columns.stream().filter(c -> c.holdsDates() && c.hasClockFrom(1)).toList();
    SideWords sides = times.size() == 2 ? of(times.get(0), times.get(1), rows) : null;
    return sides == null
        ? columns
        : sides.withStations(columns.stream().map(sides::withSide).toList());
  }

  private static @Nullable SideWords of(Column left, Column right, List<List<String>> rows) {
    int[] orders =
        rows.stream().mapToInt(row -> compare(left, right, row)).filter(o -> o != 0).toArray();
    int lead = Arrays.stream(orders).sum();
    if (lead == 0 || 5 * Math.abs(lead) < 4 * orders.length) {
      return null;
    }
    String first = (lead < 0 ? left : right).heading().text();
    String second = (lead < 0 ? right : left).heading().text();
    SideWords sides = new SideWords(difference(first, second), difference(second, first));
    return Stream.of(sides.start, sides.end).allMatch(word -> word.matches("\\p{L}{2,}|\\p{IsHan}"))
        ? sides
        : null;
  }

  /** Compares a row's times if they fall on one date, so that the date order cannot matter. */
  private static int compare(Column left, Column right, List<String> row) {
    if (right.index() >= row.size()) {
      return 0;
    }
    Stamp a = StampParser.parse(Cells.clean(row.get(left.index())));
    Stamp b = StampParser.parse(Cells.clean(row.get(right.index())));
    if (a == null || b == null || !a.withTime(0, 0).equals(b.withTime(0, 0))) {
      return 0;
    }
    return Long.signum((long) a.clock() - b.clock());
  }

  /** Returns the heading without the beginning and the ending that the other shares. */
  private static String difference(String heading, String other) {
    String a = Cells.fold(heading);
    String b = Cells.fold(other);
    int shorter = Math.min(a.length(), b.length());
    int before = 0;
    while (before < shorter && a.charAt(before) == b.charAt(before)) {
      before++;
    }
    int after = 0;
    while (before + after < shorter
        && a.charAt(a.length() - 1 - after) == b.charAt(b.length() - 1 - after)) {
      after++;
    }
    return a.substring(before, a.length() - after);
  }

  private Column withSide(Column column) {
    String text = Cells.fold(column.heading().text());
    boolean starts = text.contains(start) && (!text.contains(end) || start.contains(end));
    boolean ends = text.contains(end) && (!text.contains(start) || end.contains(start));
    if (starts == ends || column.says(Meaning.START, Meaning.END)) {
      return column;
    }
    return column.meaning(starts ? Meaning.START : Meaning.END);
  }

  /** A lone pair of ids, or of names, on the two sides must be the stations. */
  private List<Column> withStations(List<Column> columns) {
    List<Column> marked = new ArrayList<>(columns);
    for (boolean names : new boolean[] {false, true}) {
      Predicate<Column> suits = c -> c.holdsNames() == names && mayBeStation(c);
      List<Column> from = columns.stream().filter(suits.and(c -> c.says(Meaning.START))).toList();
      List<Column> to = columns.stream().filter(suits.and(c -> c.says(Meaning.END))).toList();
      if (from.size() == 1 && to.size() == 1) {
        Stream.of(from.get(0), to.get(0))
            .forEach(c -> marked.set(c.index(), c.meaning(Meaning.STATION)));
      }
    }
    return marked;
  }

  private static boolean mayBeStation(Column column) {
    return column.saysOnly(Meaning.START, Meaning.END, Meaning.ID, Meaning.NAME)
        && !column.sample().isEmpty()
        && !column.holdsDates()
        && column.sample().stream().noneMatch(cell -> cell.matches("-?\\d+[.,]\\d{3,}"));
  }
}
