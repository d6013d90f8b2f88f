package org.bikesim.scenarios.internal.read.rows;

import java.util.List;
import org.bikesim.scenarios.internal.read.cell.Cells;

/**
 * A row as it is written.
 *
 * @param line where it starts in its file, from 1
 * @param fields its fields
 */
public record RawRow(long line, List<String> fields) {
  public int size() {
    return fields.size();
  }

  public String field(int index) {
    return fields.get(index);
  }

  /** Returns the clean cell, which is empty if the row is too short to have it. */
  public String cell(int index) {
    return index < size() ? Cells.clean(field(index)) : "";
  }
}
