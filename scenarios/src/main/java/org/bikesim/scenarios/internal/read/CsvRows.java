package org.bikesim.scenarios.internal.read;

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
import org.jspecify.annotations.Nullable;

/** The rows of CSV text, ragged or not, within the limit on line length and with lookahead. */
final class CsvRows {
  static final String SEPARATORS = ",;\t|";

  private final String file;
  private final long linesAbove;
  private final Iterator<CsvRecord> records;
  private final Deque<CsvRecord> ahead = new ArrayDeque<>();
  private long lastLine;

  /** Starts on text that begins as {@code head} does. */
  CsvRows(String file, Reader text, String head, char separator, long linesAbove) {
    // The parser that allows spaces before a quote is the slower one, so it is taken only at need.
    boolean padded =
        separator != '\t'
            && Pattern.compile("\\" + separator + " +\"[^\\" + separator + "\\r\\n]")
                .matcher(head)
                .find();
    this.file = file;
    this.linesAbove = linesAbove;
    this.lastLine = linesAbove;
    this.records =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(!padded)
            .trimWhitespacesAroundQuotes(padded)
            .maxBufferSize(2 * Limits.LINE_CHARS)
            .build(
                CsvRecordHandler.builder()
                    .maxFieldSize(Limits.LINE_CHARS)
                    .maxRecordSize(Limits.LINE_CHARS)
                    .build(),
                text)
            .iterator();
  }

  @Nullable CsvRecord next() {
    return peek() == null ? null : ahead.poll();
  }

  @Nullable CsvRecord peek() {
    fill(1);
    return ahead.peek();
  }

  /** Returns the fields of the next rows without passing them. */
  List<List<String>> peek(int rows) {
    fill(rows);
    return ahead.stream().limit(rows).map(CsvRecord::getFields).toList();
  }

  long lineOf(CsvRecord record) {
    return linesAbove + record.getStartingLineNumber();
  }

  private void fill(int rows) {
    try {
      while (ahead.size() < rows && records.hasNext()) {
        CsvRecord record = records.next();
        lastLine = lineOf(record);
        ahead.add(record);
      }
    } catch (CsvParseException e) {
      throw tooLong(file, lastLine + 1);
    }
  }

  static BadInputException tooLong(String file, long line) {
    return new BadInputException(
        "%s:%d: the line is beyond the limit of %d characters or 16384 fields, or a quote opens"
                .formatted(file, line, Limits.LINE_CHARS)
            + " here and never closes.");
  }
}
