package org.bikesim.scenarios.internal.read.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.StampParser;
import org.bikesim.scenarios.internal.read.column.Column;
import org.bikesim.scenarios.internal.read.column.ColumnRules;
import org.bikesim.scenarios.internal.read.column.Heading;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.column.Layout;
import org.bikesim.scenarios.internal.read.column.Role;
import org.bikesim.scenarios.internal.read.file.InputFile;
import org.bikesim.scenarios.internal.read.rows.RawRow;
import org.bikesim.scenarios.internal.read.rows.Rows;

/** A cursor over the data rows of a table. Blank rows, notes and further headers are not data. */
public final class DataTable implements Source {
  /** Stands for the separator of records, which are all data and cannot be misparted. */
  static final char NO_SEPARATOR = 0;

  private static final Set<String> TOTALS = Set.of("total", "totals", "grandtotal", "sum");

  private final InputFile file;
  private final Closeable text;
  private final TableOptions options;
  private final char separator;
  private final Rows rows;
  private Layout layout;
  private List<String> foldedHeader;
  private RawRow row;

  DataTable(InputFile file, Closeable text, Rows rows, Header header, TableOptions options) {
    this.file = file;
    this.text = text;
    this.options = options;
    this.separator = header.separator();
    this.rows = rows;
    this.layout = header.layout();
    this.row = Objects.requireNonNull(rows.peek());
    this.foldedHeader = folded(row);
    // With columns mapped by position there may be no header at all.
    Role number = kind() == Kind.TRIPS ? Role.START : kind() == Kind.STATUS ? Role.TIME : Role.LAT;
    String heading = row().get(number);
    if (StampParser.parse(heading) == null && Double.isNaN(Cells.number(heading))) {
      for (int i = 0; i < header.height(); i++) {
        List<String> headings = folded(Objects.requireNonNull(rows.next()));
        foldedHeader = headings.size() > foldedHeader.size() ? headings : foldedHeader;
      }
    }
    noteMappedColumns();
  }

  private void noteMappedColumns() {
    options
        .mappedColumns()
        .forEach(
            (role, name) -> {
              if (role.appliesTo(kind()) && ColumnRules.find(layout.columns(), name).isPresent()) {
                options.foundColumn().accept(role);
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

  public InputFile file() {
    return file;
  }

  public Layout layout() {
    return layout;
  }

  /** Moves to the next data row, and returns false if there is none. */
  public boolean next() {
    for (RawRow next = rows.next(); next != null; next = rows.next()) {
      row = next;
      if (separator == NO_SEPARATOR) {
        return true;
      }
      RawRow after = rows.peek();
      if (after == null || after.line() > row.line() + 1) {
        refuseOpenQuote();
      }
      if (!isNote() && (hasDigit() ? !isTotalsOrHeader() : !isBlankOrHeader())) {
        return true;
      }
    }
    return false;
  }

  /** A stray quote would swallow the rows below it into one field. */
  private void refuseOpenQuote() {
    for (String field : row.fields()) {
      int lineBreak = Math.max(field.indexOf('\n'), field.indexOf('\r'));
      if (lineBreak >= 0
          && field.chars().filter(c -> c == separator).count() >= foldedHeader.size() - 1) {
        throw new BadInputException(
            row().line().where()
                + ": a quote opens here and runs on into the rows below. Close it.");
      }
    }
  }

  /** A comment, or a sentence alone on its row. */
  private boolean isNote() {
    String first = row.field(0);
    if (first.startsWith("#")) {
      return row.size() < foldedHeader.size();
    }
    return first.indexOf(' ') > 0
        && Character.isLetter(first.charAt(0))
        && !startsWithName()
        && row.fields().stream().skip(1).allMatch(String::isBlank);
  }

  private boolean startsWithName() {
    Column name = layout.column(Role.NAME);
    return name != null && name.index() == 0;
  }

  private boolean hasDigit() {
    for (int i = 0; i < row.size(); i++) {
      if (Cells.hasDigit(row.field(i))) {
        return true;
      }
    }
    return false;
  }

  /** Looks at the first field of every row, so it must be quick. */
  private boolean isTotalsOrHeader() {
    String first = row.field(0);
    if (first.isEmpty() || Cells.isDigit(first.charAt(0)) || first.length() > 40) {
      return false;
    }
    if (row.size() >= foldedHeader.size() && Cells.hasDigit(first)) {
      return false;
    }
    String word = Cells.fold(first);
    return word.equals(foldedHeader.get(0))
        ? folded(row).equals(foldedHeader) && row.line() > 1
        : TOTALS.contains(word) && row.fields().stream().anyMatch(String::isBlank);
  }

  private boolean isBlankOrHeader() {
    List<String> folded = folded(row);
    if (folded.equals(foldedHeader)
        || folded.size() == 1
        || folded.stream().allMatch(String::isEmpty)) {
      return true;
    }
    if (row.fields().stream().filter(f -> !Heading.of(f).meanings().isEmpty()).count() < 3) {
      return false;
    }
    // Files of different years, joined end to end, change their columns on the way.
    for (Layout other :
        Recognition.readings(
            row.fields(), rows.peekFields(Recognition.SAMPLE_ROWS), options.mappedColumns())) {
      if (other.kind() == kind() && other.isWhole()) {
        layout = other;
        foldedHeader = folded;
        noteMappedColumns();
        return true;
      }
    }
    return false;
  }

  private static List<String> folded(RawRow record) {
    return record.fields().stream().map(Cells::fold).toList();
  }

  /** Returns the current row. */
  public TableRow row() {
    return view(row);
  }

  /** Returns up to this many of the rows below the current one, data or not. */
  public List<TableRow> peek(int count) {
    return rows.peek(count).stream().map(this::view).toList();
  }

  private TableRow view(RawRow raw) {
    return new TableRow(file.name(), separator, layout, foldedHeader.size(), raw);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
