package org.bikesim.scenarios.internal.read.column;

import static org.bikesim.scenarios.internal.read.column.Meaning.AVAILABLE;
import static org.bikesim.scenarios.internal.read.column.Meaning.BIKE;
import static org.bikesim.scenarios.internal.read.column.Meaning.BROKEN;
import static org.bikesim.scenarios.internal.read.column.Meaning.CAPACITY;
import static org.bikesim.scenarios.internal.read.column.Meaning.DOCK;
import static org.bikesim.scenarios.internal.read.column.Meaning.ELECTRIC;
import static org.bikesim.scenarios.internal.read.column.Meaning.END;
import static org.bikesim.scenarios.internal.read.column.Meaning.ID;
import static org.bikesim.scenarios.internal.read.column.Meaning.NAME;
import static org.bikesim.scenarios.internal.read.column.Meaning.OTHER;
import static org.bikesim.scenarios.internal.read.column.Meaning.START;
import static org.bikesim.scenarios.internal.read.column.Meaning.STATE;
import static org.bikesim.scenarios.internal.read.column.Meaning.STATION;
import static org.bikesim.scenarios.internal.read.column.Meaning.TOTAL;

import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.bikesim.scenarios.internal.read.cell.Cells;

/** Recognises the columns that count bikes and docks, and tells free docks from all docks. */
final class StockRules {
  /** Among this many stations, free docks are sure to be fewer than the bikes at some. */
  private static final int CONVINCING_ROWS = 20;

  private StockRules() {}

  static void counts(Layout layout) {
    layout.pick(Role.BIKES, StockRules::countsBikes, c -> c.says(AVAILABLE) ? 1 : 0);
    layout.pick(Role.FREE_DOCKS, StockRules::countsFreeDocks);
    layout.pick(Role.BROKEN_BIKES, c -> c.says(BROKEN) && c.says(BIKE) && c.holdsCounts());
    layout.pick(Role.BROKEN_DOCKS, c -> c.says(BROKEN) && c.says(DOCK) && c.holdsCounts());
  }

  private static boolean countsBikes(Column column) {
    Heading leaf = column.heading().leaf();
    if (column.says(DOCK) && column.says(AVAILABLE) && leaf.says(BIKE) && leaf.saysOnly(BIKE)) {
      return column.holdsCounts();
    }
    // The French "nombre" is a count, though the Spanish is a name.
    return column.says(BIKE)
        && !column.holdsNames()
        && (column.says(AVAILABLE)
            ? column.saysOnly(BIKE, AVAILABLE, ID, NAME, START)
            : column.saysOnly(BIKE, ID, NAME) && !namesBike(column));
  }

  /** "Has e-bikes" counts nothing, and "electric docks" counts something else. */
  static boolean countsEbikes(Column column) {
    Heading leaf = column.heading().leaf();
    return leaf.says(ELECTRIC)
        && !leaf.says(DOCK, BROKEN, CAPACITY)
        && Heading.words(leaf.text()).noneMatch(word -> word.matches("(?i)has|is"))
        && column.holdsCounts();
  }

  /** "Number of bikes" counts them; "bike number" names one. */
  private static boolean namesBike(Column column) {
    return column.says(ID, NAME) && !Cells.fold(column.heading().text()).matches("n.*s");
  }

  /** "Available return bikes" are places for them. */
  private static boolean countsFreeDocks(Column column) {
    return column.says(AVAILABLE)
        && column.says(DOCK, END)
        && column.saysOnly(DOCK, END, AVAILABLE, ID, NAME, BIKE)
        && column.holdsCounts()
        && !countsBikes(column);
  }

  /** Finds a list's capacity among the columns that suit, once its counts are known. */
  static void capacity(Layout layout, Predicate<Column> suits) {
    if (layout.has(Role.CAPACITY)) {
      return;
    }
    Predicate<Column> docks =
        suits.and(
            c -> c.says(CAPACITY, DOCK) && !c.says(AVAILABLE, STATE, OTHER) && !c.holdsNames());
    layout.pick(
        Role.CAPACITY,
        docks,
        c -> (c.says(CAPACITY) ? 2 : 0) + (c.says(TOTAL) ? 1 : 0) - (c.says(STATION) ? 1 : 0));
    if (layout.has(Role.BIKES)) {
      layout.pick(Role.CAPACITY, c -> c.says(TOTAL) && c.saysOnly() && c.holdsCounts());
    }
    Column capacity = layout.column(Role.CAPACITY);
    if (capacity == null) {
      return;
    }
    layout.pick(Role.MORE_CAPACITY, docks.and(other -> fillEachOthersGaps(capacity, other)));
    Column bikes = layout.column(Role.BIKES);
    if (bikes != null && !layout.has(Role.FREE_DOCKS) && !capacity.says(CAPACITY, TOTAL)) {
      suspectFreeDocks(layout, capacity, bikes);
    }
  }

  private static boolean fillEachOthersGaps(Column one, Column other) {
    long rows =
        IntStream.range(0, one.cells().size())
            .filter(row -> !(one.cells().get(row) + other.cells().get(row)).isEmpty())
            .count();
    return !one.says(TOTAL)
        && one.heading().meanings().equals(other.heading().meanings())
        && 2L * (one.sample().size() + other.sample().size()) <= 3 * rows;
  }

  /** No station holds more bikes than it has docks, but many hold more than they have free. */
  private static void suspectFreeDocks(Layout layout, Column docks, Column bikes) {
    long overfull =
        IntStream.range(0, docks.cells().size())
            .filter(
                row -> Cells.number(bikes.cells().get(row)) > Cells.number(docks.cells().get(row)))
            .count();
    String heading = docks.heading().text();
    if (overfull > 0 && 10 * overfull >= docks.sample().size()) {
      layout.reassign(Role.CAPACITY, Role.FREE_DOCKS);
      layout
          .doubts()
          .add(
              ("\"%s\" is often less than \"%s\", so it is read as the free docks, and their sum as the"
                      + " capacity. If it is the capacity, pass --columns capacity=%1$s.")
                  .formatted(heading, bikes.heading().text()));
    } else if (overfull > 0 || docks.sample().size() < CONVINCING_ROWS) {
      layout
          .doubts()
          .add(
              "\"%s\" is read as the capacity. If it counts the free docks, pass --columns free-docks=%1$s."
                  .formatted(heading));
    }
  }
}
