package org.bikesim.scenarios.internal.read.table;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import org.bikesim.scenarios.internal.read.cell.Cells;

/**
 * A row of CSV text.
 *
 * @param line where it starts in its file, from 1
 * @param parsed its fields
 */
public record CsvRow(long line, CsvRecord parsed) {
  public int size() {
    return parsed.getFieldCount();
  }

  String field(int index) {
    return parsed.getField(index);
  }

  public List<String> fields() {
    return parsed.getFields();
  }

  /** Returns the clean cell, which is empty if the row is too short to have it. */
  public String cell(int index) {
    return index < size() ? Cells.clean(field(index)) : "";
  }
}
