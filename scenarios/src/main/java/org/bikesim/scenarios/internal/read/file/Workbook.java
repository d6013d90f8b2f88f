package org.bikesim.scenarios.internal.read.file;

import com.fasterxml.jackson.core.JsonToken;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Streams each visible sheet of an xlsx file into CSV, with a line for each row. */
final class Workbook {
  private static final int MOST_ROWS = 1 << 20;
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Z]{0,3}\\$?\\d{1,7}");

  /** Quoted text, escapes, colours and locales, whose letters are no part of a date's pattern. */
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[(?![hms]+])[^]]*]");

  /** What a number is shown as. */
  private enum Shown {
    NUMBER,
    DATE,
    TIME
  }

  private final ReadableWorkbook book;
  private final UnpackingBudget budget;
  private final Map<Integer, Shown> formats = new HashMap<>();

  private Workbook(ReadableWorkbook book, UnpackingBudget budget) {
    this.book = book;
    this.budget = budget;
  }

  /** Holds a part to the limits, since the library trusts what it reads. */
  static void checkPart(InputFile part) throws IOException {
    String name = part.name().toLowerCase(Locale.ROOT);
    if (!name.endsWith(".xml") && !name.endsWith(".rels")) {
      return;
    }
    long chars = name.contains("sheets/") ? Long.MAX_VALUE : ReadLimits.WORKBOOK_STRINGS_BYTES;
    try (Tokens xml = Tokens.ofXml(part.name(), TextDecoder.open(part, null, w -> {}), chars)) {
      int cells = 0;
      for (JsonToken token = xml.next(); token != null; token = xml.next()) {
        String field = token == JsonToken.FIELD_NAME ? xml.text() : "";
        cells = field.equals("row") ? 0 : cells + (field.equals("c") ? 1 : 0);
        boolean farAway =
            field.equals("r")
                && xml.next() == JsonToken.VALUE_STRING
                && chars == Long.MAX_VALUE
                && !CELL_ADDRESS.matcher(xml.text()).matches();
        if (farAway || (cells > ReadLimits.FIELDS && chars == Long.MAX_VALUE)) {
          throw new BadInputException(
              "%s: a row is beyond the limit of %d cells."
                  .formatted(part.name(), ReadLimits.FIELDS));
        }
      }
    }
  }

  static void forEachSheet(
      InputFile file, Path onDisk, UnpackingBudget budget, InputFiles.Visitor visitor)
      throws IOException {
    try (ReadableWorkbook book = open(onDisk);
        TemporaryFile csv = new TemporaryFile()) {
      List<Sheet> sheets =
          book.getSheets().filter(s -> s.getVisibility() == SheetVisibility.VISIBLE).toList();
      Workbook workbook = new Workbook(book, budget);
      boolean alone = sheets.size() == 1;
      for (Sheet sheet : sheets) {
        if (workbook.write(sheet, csv) || alone) {
          String name = alone ? file.name() : file.name() + "/" + Cells.clean(sheet.getName());
          visitor.visit(new InputFile(name, alone && file.named(), csv::open));
        }
      }
    }
  }

  private static ReadableWorkbook open(Path onDisk) throws IOException {
    try {
      return new ReadableWorkbook(onDisk.toFile(), new ReadingOptions(true, true));
    } catch (IOException | RuntimeException e) {
      throw InputFiles.damaged(e);
    }
  }

  /** Returns whether the sheet has any rows. */
  private boolean write(Sheet sheet, TemporaryFile file) throws IOException {
    int written = 0;
    try (OutputStream out = file.overwrite();
        CsvWriter csv = CsvWriter.builder().build(out);
        Stream<Row> stream = sheet.openStream()) {
      out.write("\uFEFF".getBytes(StandardCharsets.UTF_8));
      for (Iterator<Row> rows = stream.iterator(); rows.hasNext(); written++) {
        Row row = rows.next();
        for (; written + 1 < Math.min(MOST_ROWS, row.getRowNum()); written++) {
          csv.writeRecord("");
        }
        List<String> cells = row.stream().map(this::text).toList();
        budget.charge(cells.stream().mapToLong(cell -> cell.length() + 1L).sum());
        csv.writeRecord(cells);
      }
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException e) {
      // The library reports a part that is missing or out of range in many ways.
      throw InputFiles.damaged(e);
    }
    return written > 0;
  }

  private String text(@Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell == null || !(value instanceof BigDecimal number)) {
      return Objects.toString(value, "").replace('\n', ' ').replace('\r', ' ');
    }
    double days = number.doubleValue();
    Integer format = cell.getDataFormatId();
    Shown shown =
        format == null || days < 0 || days > 1e5
            ? Shown.NUMBER
            : formats.computeIfAbsent(format, id -> shown(id, cell.getDataFormatString()));
    if (shown == Shown.NUMBER) {
      BigDecimal rounded = number.round(SHOWN_DIGITS).stripTrailingZeros();
      return Math.abs(rounded.scale()) > 30 ? rounded.toString() : rounded.toPlainString();
    }
    long seconds = Math.round(days * 86_400);
    if (days < 1000) {
      return String.format(
          Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }
    long daysTo1970 = book.isDate1904() ? 24_107 : 25_569;
    LocalDateTime time =
        LocalDateTime.ofEpochSecond(seconds - daysTo1970 * 86_400, 0, ZoneOffset.UTC);
    return (shown == Shown.DATE && seconds % 86_400 == 0 ? time.toLocalDate() : time).toString();
  }

  /** The ids are those that the file format reserves for dates and times. */
  private static Shown shown(int id, @Nullable String pattern) {
    String letters =
        LITERALS.matcher(Objects.toString(pattern, "").toLowerCase(Locale.ROOT)).replaceAll("");
    if (letters.matches(".*[hs].*") || (id >= 18 && id <= 22) || (id >= 45 && id <= 47)) {
      return Shown.TIME;
    }
    boolean reserved = (id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
    return reserved || letters.matches(".*[dy].*") ? Shown.DATE : Shown.NUMBER;
  }
}
