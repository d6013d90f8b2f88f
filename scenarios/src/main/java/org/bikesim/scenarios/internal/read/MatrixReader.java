package org.bikesim.scenarios.internal.read;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.column.Heading;
import org.bikesim.scenarios.internal.read.column.Meaning;
import org.bikesim.scenarios.internal.read.file.InputFiles;
import org.bikesim.scenarios.internal.read.file.TextDecoder;
import org.bikesim.scenarios.internal.read.rows.CsvRows;
import org.bikesim.scenarios.internal.read.rows.RawRow;
import org.bikesim.scenarios.internal.read.rows.Rows;
import org.bikesim.scenarios.internal.read.table.Sources;

/**
 * Reads road distances or driving times: a row for each pair, or a square with ids on two sides.
 */
public final class MatrixReader {
  /** What a matrix holds, with the words for its units and their size in kilometres or minutes. */
  public enum Measure {
    DISTANCE("distance|dist|length|distancia|entfernung"),
    TIME("time|duration|duree|dauer|tiempo");

    private static final Map<String, Double> KILOMETRES =
        Map.of("km|kilomet(er|re)s?", 1.0, "m|met(er|re)s?", 0.001, "mi|miles?", 1.609344);
    private static final Map<String, Double> MINUTES =
        Map.of("mins?|minutes?", 1.0, "s|secs?|seconds?", 1 / 60.0, "h|hours?", 60.0);

    private final String noun;

    Measure(String noun) {
      this.noun = noun;
    }

    private Optional<Double> unitIn(String heading) {
      Map<String, Double> units = this == DISTANCE ? KILOMETRES : MINUTES;
      return units.entrySet().stream()
          .filter(unit -> hasWord(heading, unit.getKey()))
          .map(Map.Entry::getValue)
          .findFirst();
    }

    private boolean isIn(String heading) {
      return unitIn(heading).isPresent() || hasWord(heading, noun);
    }

    private static boolean hasWord(String heading, String pattern) {
      return Heading.words(heading).anyMatch(word -> Cells.fold(word).matches(pattern));
    }
  }

  /** Receives a value in kilometres or minutes. */
  public interface Visitor {
    void visit(String from, String to, double value, Supplier<Line> line);
  }

  private final String file;
  private final Rows rows;
  private final List<String> header;
  private final Measure measure;
  private final Visitor visitor;

  private MatrixReader(String file, CsvRows rows, Measure measure, Visitor visitor) {
    this.file = file;
    this.rows = rows;
    this.measure = measure;
    this.visitor = visitor;
    RawRow first = rows.next();
    while (first != null && isTitle(first)) {
      first = rows.next();
    }
    if (first == null) {
      throw new BadInputException(
          file + " is no matrix. Give it the columns from,to,km or from,to,minutes.");
    }
    this.header = first.fields().stream().map(Cells::clean).toList();
  }

  private static boolean isTitle(RawRow row) {
    return row.size() < 3 || row.fields().stream().filter(field -> !field.isBlank()).count() < 2;
  }

  public static void read(Path path, Measure measure, Reading reading, Visitor visitor) {
    InputFiles.forEach(
        List.of(path),
        file -> {
          try (BufferedReader text =
              TextDecoder.open(file, reading.options().encoding(), reading::warn)) {
            String head = Sources.head(text);
            CsvRows rows = new CsvRows(file.name(), text, head, separator(head), 0);
            new MatrixReader(file.name(), rows, measure, visitor).readAll();
          }
        });
  }

  /** Commas come last, since they may be decimal marks. */
  private static char separator(String head) {
    for (char separator : new char[] {'\t', ';', '|'}) {
      if (head.lines().limit(5).anyMatch(l -> l.chars().filter(c -> c == separator).count() > 1)) {
        return separator;
      }
    }
    return ',';
  }

  private void readAll() {
    int from = column(text -> Heading.of(text).says(Meaning.START) && !measure.isIn(text));
    int to = column(text -> Heading.of(text).says(Meaning.END) && !measure.isIn(text));
    int value = column(measure::isIn);
    boolean pairs = value > 1 || (from >= 0 && to > 0 && from != to && header.size() < 10);
    if (pairs && value < 0) {
      throw new BadInputException(
          "%s has no column of %s among %s."
              .formatted(
                  file, measure == Measure.TIME ? "minutes or seconds" : "km or metres", header));
    }
    double unit = measure.unitIn(header.get(pairs ? value : 0)).orElse(1.0);
    for (RawRow row = rows.next(); row != null; row = rows.next()) {
      if (pairs) {
        boolean named = from >= 0 && to >= 0;
        visit(row, row.cell(named ? from : 0), row.cell(named ? to : 1), value, unit);
      } else {
        for (int column = 1; column < header.size(); column++) {
          visit(row, row.cell(0), header.get(column), column, unit);
        }
      }
    }
  }

  private int column(Predicate<String> test) {
    return IntStream.range(0, Math.min(header.size(), 20))
        .filter(i -> test.test(header.get(i)))
        .findFirst()
        .orElse(-1);
  }

  private void visit(RawRow row, String from, String to, int column, double unit) {
    String text = row.cell(column);
    if (text.isEmpty() || (text.equals(header.get(column)) && row.cell(0).equals(header.get(0)))) {
      return;
    }
    Supplier<Line> line = () -> new Line(file, row.line(), text);
    double value = unit * Cells.number(text);
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new BadInputException(
          "%s: \"%s\" is not a number of 0 or more."
              .formatted(line.get().where(), Cells.shortened(text)));
    }
    visitor.visit(from, to, value, line);
  }
}
