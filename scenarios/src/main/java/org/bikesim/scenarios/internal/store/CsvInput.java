package org.bikesim.scenarios.internal.store;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.output.FileFaults;
import org.bikesim.scenarios.internal.output.SpreadsheetText;

/** Reads a CSV file with known columns strictly, and puts file and line on every fault. */
public final class CsvInput {
  private static final int LONGEST_QUOTE = 60;

  private final List<String> columns;
  private final int required;
  private final int[] positions;
  private List<String> fields = List.of();
  private int width;
  private long line = 1;

  private CsvInput(List<String> columns, int required) {
    this.required = required;
    this.columns = columns;
    positions = new int[columns.size()];
  }

  /**
   * Hands each row to the reader, which asks for fields by their index in {@code columns}. The file
   * may order its columns otherwise, and have more.
   */
  public static void read(Path file, List<String> columns, Consumer<CsvInput> reader) {
    read(file, columns, columns.size(), reader);
  }

  /** Reads a file that may lack all but the first {@code required} columns. */
  static void read(Path file, List<String> columns, int required, Consumer<CsvInput> reader) {
    CsvInput table = new CsvInput(columns, required);
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .detectBomHeader(true)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .ofCsvRecord(file)) {
      for (CsvRecord record : csv) {
        table.accept(record, reader);
      }
      if (table.width == 0) {
        throw new BadInputException("the file is empty; it needs a header at least.");
      }
    } catch (BadInputException e) {
      throw new BadInputException(file + ":" + table.line + ": " + e.getMessage(), e);
    } catch (CsvParseException e) {
      throw new BadInputException(
          file + ":" + (table.line + 1) + ": this is not valid CSV; check its quotes.", e);
    } catch (IOException e) {
      throw cannotRead(file, e);
    } catch (UncheckedIOException e) {
      throw cannotRead(file, Objects.requireNonNull(e.getCause()));
    }
  }

  static BadInputException cannotRead(Path file, IOException cause) {
    return new BadInputException(
        "Cannot read %s: %s. Restore it, or make the scenario again."
            .formatted(file, FileFaults.reason(cause)),
        cause);
  }

  private void accept(CsvRecord record, Consumer<CsvInput> reader) {
    line = record.getStartingLineNumber();
    fields = record.getFields();
    if (width == 0) {
      readHeader();
    } else if (fields.size() != width) {
      throw new BadInputException(
          "the row has %d fields where the header has %d.".formatted(fields.size(), width));
    } else {
      reader.accept(this);
    }
  }

  private void readHeader() {
    width = fields.size();
    List<String> names = fields.stream().map(SpreadsheetText::unguard).toList();
    for (int column = 0; column < positions.length; column++) {
      positions[column] = names.indexOf(columns.get(column));
      if (positions[column] < 0 && column < required) {
        throw new BadInputException(
            "the header has no column %s. Columns are separated by commas."
                .formatted(quoted(columns.get(column))));
      }
    }
  }

  /** Returns whether the file has the column, and this row a value in it. */
  public boolean has(int column) {
    return positions[column] >= 0 && !text(column).isBlank();
  }

  public String text(int column) {
    return SpreadsheetText.unguard(fields.get(positions[column]));
  }

  public int whole(int column, int least, int most) {
    try {
      int value = Integer.parseInt(text(column).strip());
      if (value >= least && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw notWhole(column, least, most);
    }
    throw notWhole(column, least, most);
  }

  private BadInputException notWhole(int column, int least, int most) {
    return fault(
        column,
        most == Integer.MAX_VALUE
            ? "give a whole number of " + least + " or more"
            : "give a whole number from " + least + " to " + most);
  }

  double decimal(int column) {
    try {
      return Double.parseDouble(text(column));
    } catch (NumberFormatException e) {
      throw fault(column, "give a number");
    }
  }

  int station(int column, Network network) {
    int station = network.indexOf(text(column));
    if (station < 0) {
      throw fault(column, "stations.csv has no such id");
    }
    return station;
  }

  public BadInputException fault(int column, String remedy) {
    return new BadInputException(
        (columns.get(column).isEmpty() ? "the station" : columns.get(column))
            + " is "
            + quoted(text(column))
            + "; "
            + remedy
            + ".");
  }

  static String quoted(String text) {
    String head = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + head.replaceAll("\\p{Cntrl}", " ") + '"';
  }
}
