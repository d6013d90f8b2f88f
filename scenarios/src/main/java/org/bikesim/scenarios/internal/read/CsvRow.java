package org.bikesim.scenarios.internal.read;

import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;

/**
 * A row of CSV text.
 *
 * @param line where it starts in its file, from 1
 * @param parsed its fields
 */
record CsvRow(long line, CsvRecord parsed) {
  int size() {
    return parsed.getFieldCount();
  }

  String field(int index) {
    return parsed.getField(index);
  }

  List<String> fields() {
    return parsed.getFields();
  }

  /** Returns the clean cell, which is empty if the row is too short to have it. */
  String cell(int index) {
    return index < size() ? Cells.clean(field(index)) : "";
  }
}
