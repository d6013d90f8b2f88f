package org.bikesim.scenarios.internal.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.output.AtomicOutput.Content;
import org.jspecify.annotations.Nullable;

/**
 * CSV that is safe to open in a spreadsheet. A {@code String} is text and is guarded by {@link
 * SpreadsheetText}; anything else (numbers, dates, times, booleans) is written as it prints. Null
 * and NaN are empty.
 */
public final class CsvOutput {
  private static final int BUFFER_CHARS = 8192;
  private static final int REMEMBERED_TEXTS = 20_000;

  /** Spreadsheets in many locales split at semicolons, which could lay a formula bare. */
  private static final QuoteStrategy OTHER_SEPARATORS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private final CsvWriter csv;
  private final Map<String, String> guarded = new HashMap<>();

  /** Writes straight through to a writer, which the caller buffers and closes. */
  public CsvOutput(Writer writer) {
    this(writer, 0);
  }

  private CsvOutput(Writer writer, int bufferSize) {
    csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(OTHER_SEPARATORS)
            .bufferSize(bufferSize)
            .build(writer);
  }

  /** Writes a whole table atomically. */
  public static void write(Path file, List<String> header, Content<CsvOutput> rows) {
    AtomicOutput.file(file, writer -> table(writer, header, rows));
  }

  /** Writes a table inside a folder that {@link AtomicOutput#folder} is staging. */
  public static void writeStaged(Path file, List<String> header, Content<CsvOutput> rows)
      throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    try (Writer writer = Files.newBufferedWriter(file)) {
      table(writer, header, rows);
    }
  }

  private static void table(Writer writer, List<String> header, Content<CsvOutput> rows)
      throws IOException {
    CsvOutput table = new CsvOutput(writer, BUFFER_CHARS);
    table.row(header.toArray());
    rows.writeTo(table);
    table.csv.flush();
  }

  /** Writes one row. A failure to write is an {@link java.io.UncheckedIOException}. */
  public void row(@Nullable Object... values) {
    String[] fields = new String[values.length];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = field(values[i]);
    }
    csv.writeRecord(fields);
  }

  private String field(@Nullable Object value) {
    if (value instanceof String text) {
      if (guarded.size() == REMEMBERED_TEXTS) {
        guarded.clear();
      }
      return guarded.computeIfAbsent(text, SpreadsheetText::guard);
    }
    if (value instanceof Double number) {
      return decimal(number);
    }
    return value == null ? "" : value.toString();
  }

  private static String decimal(double number) {
    if (!Double.isFinite(number)) {
      return Double.isNaN(number) ? "" : Double.toString(number);
    }
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}
