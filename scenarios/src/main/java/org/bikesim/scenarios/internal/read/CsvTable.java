package org.bikesim.scenarios.internal.read;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the data rows of a CSV file. Blank rows, notes and further headers are not data.
 */
final class CsvTable implements Source {
  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

  private final InputFile file;
  private final BufferedReader text;
  private final Reading reading;
  private final char separator;
  private final CsvRows rows;
  private Layout layout;
  private List<String> foldedHeader;
  private CsvRecord row;

  CsvTable(InputFile file, BufferedReader text, Header header, Reading reading) throws IOException {
    this.file = file;
    this.text = text;
    this.reading = reading;
    this.separator = header.separator();
    for (int i = 0; i < header.linesAbove(); i++) {
      text.readLine();
    }
    this.rows = new CsvRows(file.name(), text, Sources.head(text), separator, header.linesAbove());
    this.layout = header.layout();
    this.row = Objects.requireNonNull(rows.peek());
    this.foldedHeader = folded(row);
    // With columns mapped by position there may be no header at all.
    Role number = kind() == Kind.TRIPS ? Role.START : kind() == Kind.STATUS ? Role.TIME : Role.LAT;
    if (StampParser.parse(get(number)) == null && Double.isNaN(Cells.number(get(number)))) {
      rows.next();
    }
    noteMappedColumns();
  }

  private void noteMappedColumns() {
    reading
        .mappedColumns()
        .forEach(
            (role, name) -> {
              if (role.kind == kind() && ColumnRules.find(layout.columns(), name).isPresent()) {
                reading.foundColumn(role);
              }
            });
  }

  @Override
  public Kind kind() {
    return layout.kind();
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public Map<String, String> headings() {
    return layout.headings();
  }

  InputFile file() {
    return file;
  }

  char separator() {
    return separator;
  }

  Layout layout() {
    return layout;
  }

  /** Moves to the next data row, and returns false if there is none. */
  boolean next() {
    for (CsvRecord next = rows.next(); next != null; next = rows.next()) {
      row = next;
      CsvRecord after = rows.peek();
      if (after == null || after.getStartingLineNumber() > row.getStartingLineNumber() + 1) {
        refuseOpenQuote();
      }
      if (hasDigit() ? !isTotalsOrHeader() : !isBlankOrHeader()) {
        return true;
      }
    }
    return false;
  }

  /** A stray quote would swallow the rows below it into one field. */
  private void refuseOpenQuote() {
    for (String field : row.getFields()) {
      int lineBreak = Math.max(field.indexOf('\n'), field.indexOf('\r'));
      if (lineBreak >= 0
          && field.chars().filter(c -> c == separator).count() >= foldedHeader.size() - 1) {
        throw new BadInputException(
            line().where() + ": a quote opens here and runs on into the rows below. Close it.");
      }
    }
  }

  private boolean hasDigit() {
    for (int i = 0; i < row.getFieldCount(); i++) {
      if (Cells.hasDigit(row.getField(i))) {
        return true;
      }
    }
    return false;
  }

  /** Looks at the first field of every row, so it must be quick. */
  private boolean isTotalsOrHeader() {
    String first = row.getField(0);
    if (first.isEmpty() || Cells.isDigit(first.charAt(0)) || first.length() > 40) {
      return false;
    }
    if (row.getFieldCount() >= foldedHeader.size() && Cells.hasDigit(first)) {
      return false;
    }
    String word = Cells.fold(first);
    return word.equals(foldedHeader.get(0))
        ? folded(row).equals(foldedHeader) && rows.lineOf(row) > 1
        : TOTALS.contains(word) && row.getFields().stream().anyMatch(String::isBlank);
  }

  private boolean isBlankOrHeader() {
    List<String> folded = folded(row);
    if (folded.equals(foldedHeader)
        || folded.size() == 1
        || folded.stream().allMatch(String::isEmpty)) {
      return true;
    }
    if (row.getFields().stream().filter(f -> !Heading.of(f).meanings().isEmpty()).count() < 3) {
      return false;
    }
    // Files of different years, joined end to end, change their columns on the way.
    for (Layout other :
        Header.readings(row.getFields(), rows.peek(Header.SAMPLE_ROWS), reading.mappedColumns())) {
      if (other.kind() == kind() && other.missing().isEmpty()) {
        layout = other;
        foldedHeader = folded;
        noteMappedColumns();
        return true;
      }
    }
    return false;
  }

  private static List<String> folded(CsvRecord record) {
    return record.getFields().stream().map(Cells::fold).toList();
  }

  /** Returns the current row's clean cell, which is empty if the row or the table lacks it. */
  String get(Role role) {
    Column column = layout.column(role);
    return column == null || column.index() >= row.getFieldCount()
        ? ""
        : Cells.clean(row.getField(column.index()));
  }

  /** Returns the current row's further names, such as a station's in a second language. */
  List<String> unusedNames() {
    return layout.columns().stream()
        .filter(
            column -> column.says(Meaning.NAME) && column.saysOnly(Meaning.NAME, Meaning.STATION))
        .filter(column -> column.index() < row.getFieldCount())
        .map(column -> Cells.clean(row.getField(column.index())))
        .toList();
  }

  /** Returns the date in one column with the time of day in another, if the table has that. */
  @Nullable Stamp stamp(Role dateRole, Role clockRole) {
    Stamp date = StampParser.parse(get(dateRole));
    if (date == null || !layout.has(clockRole)) {
      return date;
    }
    Stamp clock = StampParser.parse(get(clockRole));
    return clock == null || clock.clock() == Stamp.NONE
        ? null
        : date.withTime(clock.clock(), clock.offset());
  }

  /**
   * Returns whether an unquoted separator has pushed a name into one of these columns. Extra fields
   * at the end of a row are harmless.
   */
  boolean isShifted(Role... idRoles) {
    if (row.getFieldCount() > foldedHeader.size()) {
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

  Line line() {
    String joined = String.join(separator == '\t' ? " | " : "" + separator, row.getFields());
    return new Line(file.name(), rows.lineOf(row), Cells.shortened(Cells.clean(joined)));
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
