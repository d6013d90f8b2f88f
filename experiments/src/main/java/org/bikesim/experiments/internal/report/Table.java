package org.bikesim.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A table for the terminal or a page.
 *
 * @param caption what it shows
 * @param header the columns' names
 * @param rows the cells
 */
public record Table(String caption, List<Cell> header, List<List<Cell>> rows) {
  /** A cell. Numbers are set to the right. */
  public record Cell(String text, boolean number) {}

  /** Starts a table with a row for each item. */
  public static <T> Builder<T> of(String caption, List<T> items) {
    return new Builder<>(caption, items);
  }

  /** Returns a table of names and their values. */
  public static Table ofValues(String caption, Map<String, String> values) {
    return of(caption, List.copyOf(values.entrySet()))
        .label("Name", Map.Entry::getKey)
        .label("Value", Map.Entry::getValue)
        .build();
  }

  /** Returns it as aligned lines of text. */
  public String text() {
    List<List<Cell>> lines = new ArrayList<>(rows);
    lines.add(0, header);
    int[] widths =
        IntStream.range(0, header.size())
            .map(c -> lines.stream().mapToInt(row -> row.get(c).text().length()).max().orElse(0))
            .toArray();
    StringBuilder text = new StringBuilder(caption).append(System.lineSeparator());
    for (List<Cell> row : lines) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        Cell cell = row.get(c);
        String padding = " ".repeat(widths[c] - cell.text().length());
        line.append("  ").append(cell.number() ? padding + cell.text() : cell.text() + padding);
      }
      text.append(line.toString().stripTrailing()).append(System.lineSeparator());
    }
    return text.toString();
  }

  /** Adds columns from left to right. */
  public static final class Builder<T> {
    private final String caption;
    private final List<T> items;
    private final List<Cell> header = new ArrayList<>();
    private final List<Function<T, Cell>> columns = new ArrayList<>();

    private Builder(String caption, List<T> items) {
      this.caption = caption;
      this.items = items;
    }

    public Builder<T> label(String name, Function<T, String> value) {
      return column(name, value, false);
    }

    public Builder<T> number(String name, Function<T, String> value) {
      return column(name, value, true);
    }

    private Builder<T> column(String name, Function<T, String> value, boolean number) {
      header.add(new Cell(name, number));
      // A line break or an escape code in a name would disturb the terminal.
      columns.add(item -> new Cell(value.apply(item).replaceAll("\\p{Cc}", " "), number));
      return this;
    }

    public Table build() {
      List<List<Cell>> rows =
          items.stream()
              .map(item -> columns.stream().map(column -> column.apply(item)).toList())
              .toList();
      return new Table(caption, List.copyOf(header), rows);
    }
  }
}
