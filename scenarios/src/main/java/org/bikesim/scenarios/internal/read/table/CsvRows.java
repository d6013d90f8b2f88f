package org.bikesim.scenarios.internal.read.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.jspecify.annotations.Nullable;

/** The rows of CSV text, ragged or not, within the limit on line length and with lookahead. */
public final class CsvRows {
  static final String SEPARATORS = ",;\t|";

  private final String file;
  private final char separator;
  private final long linesAbove;
  private final CsvReader.CsvReaderBuilder parser;
  private final Iterator<CsvRecord> records;
  private final Deque<CsvRow> ahead = new ArrayDeque<>();
  private long lastLine;

  /** Starts on text that begins as {@code head} does. */
  public CsvRows(String file, Reader text, String head, char separator, long linesAbove) {
    // The parser that allows spaces before a quote is the slower one, so it is taken only at need.
    boolean padded =
        separator != '\t'
            && Pattern.compile("\\" + separator + " +\"[^\\" + separator + "\\r\\n]")
                .matcher(head)
                .find();
    this.file = file;
    this.linesAbove = linesAbove;
    this.lastLine = linesAbove;
    this.separator = separator;
    this.parser =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!padded)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(2 * ReadLimits.LINE_CHARS);
    this.records =
        parser
            .build(
                CsvRecordHandler.builder()
                    .maxFieldSize(ReadLimits.LINE_CHARS)
                    .maxRecordSize(ReadLimits.LINE_CHARS)
                    .build(),
                text)
            .iterator();
  }

  public @Nullable CsvRow next() {
    return peek() == null ? null : ahead.poll();
  }

  @Nullable CsvRow peek() {
    fill(1);
    return ahead.peek();
  }

  /** Returns the fields of the next rows without passing them. */
  List<List<String>> peek(int rows) {
    fill(rows);
    return ahead.stream().limit(rows).map(CsvRow::fields).toList();
  }

  private void fill(int rows) {
    try {
      while (ahead.size() < rows && records.hasNext()) {
        CsvRecord record = records.next();
        lastLine = linesAbove + record.getStartingLineNumber();
        ahead.add(new CsvRow(lastLine, unwrapped(record)));
      }
    } catch (CsvParseException e) {
      // The parser also wraps what the stream below it throws.
      throw e.getCause() instanceof BadInputException cause ? cause : tooLong(file, lastLine + 1);
    }
  }

  /** A spreadsheet that expects another separator saves a whole row as one quoted field. */
  private CsvRecord unwrapped(CsvRecord record) {
    if (record.getFieldCount() > 1) {
      return record;
    }
    String field = record.getField(0);
    boolean holdsRow =
        field.indexOf(separator) < field.lastIndexOf(separator) && field.lines().count() == 1;
    return holdsRow ? parser.ofCsvRecord(field).iterator().next() : record;
  }

  static BadInputException tooLong(String file, long line) {
    return new BadInputException(
        "%s:%d: the line is beyond the limit of %d characters or 16384 fields, or a quote opens"
                .formatted(file, line, ReadLimits.LINE_CHARS)
            + " here and never closes.");
  }
}
