package org.bikesim.scenarios.internal.read.rows;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.jspecify.annotations.Nullable;

/** The rows of CSV text, ragged or not, within the limit on line length. */
public final class CsvRows extends Rows {
  public static final String SEPARATORS = ",;\t|";

  private final String file;
  private final char separator;
  private final long linesAbove;
  private final CsvReader.CsvReaderBuilder parser;
  private final Iterator<CsvRecord> records;
  private final boolean singleQuoted;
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
    this.singleQuoted = isSingleQuoted(head, separator);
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

  @Override
  @Nullable RawRow parse() {
    try {
      if (!records.hasNext()) {
        return null;
      }
      CsvRecord record = records.next();
      lastLine = linesAbove + record.getStartingLineNumber();
      List<String> fields = unwrapped(record).getFields();
      return new RawRow(lastLine, singleQuoted ? withoutSingleQuotes(fields) : fields);
    } catch (CsvParseException e) {
      // The parser also wraps what the stream below it throws.
      throw e.getCause() instanceof BadInputException cause ? cause : tooLong(file, lastLine + 1);
    }
  }

  private static boolean isSingleQuoted(String head, char separator) {
    Pattern field = Pattern.compile("(?:^|\\%1$c) ?'[^']*'(?:\\%1$c|$)".formatted(separator));
    List<String> lines = head.lines().filter(line -> !line.isBlank()).limit(10).toList();
    return 2 * lines.stream().filter(line -> field.matcher(line).find()).count()
        >= Math.max(1, lines.size());
  }

  /**
   * Joins what separators have parted between single quotes. Those cannot be left to the parser,
   * since apostrophes within names are seldom escaped.
   */
  private List<String> withoutSingleQuotes(List<String> parts) {
    List<String> fields = new ArrayList<>(parts.size());
    int unclosedFrom = parts.size();
    int at = 0;
    while (at < parts.size()) {
      String first = parts.get(at).strip();
      boolean opens = first.startsWith("'") && at < unclosedFrom;
      int last = first.length() == 1 ? at + 1 : at;
      while (opens && last < parts.size() && !parts.get(last).stripTrailing().endsWith("'")) {
        last++;
      }
      if (opens && last < parts.size()) {
        String quoted = String.join("" + separator, parts.subList(at, last + 1)).strip();
        fields.add(quoted.substring(1, quoted.length() - 1).replace("''", "'").replace("\\'", "'"));
        at = last + 1;
      } else {
        unclosedFrom = opens ? at : unclosedFrom;
        fields.add(parts.get(at++));
      }
    }
    return fields;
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

  public static BadInputException tooLong(String file, long line) {
    return new BadInputException(
        "%s:%d: the line is beyond the limit of %d characters or 16384 fields, or a quote opens"
                .formatted(file, line, ReadLimits.LINE_CHARS)
            + " here and never closes.");
  }
}
