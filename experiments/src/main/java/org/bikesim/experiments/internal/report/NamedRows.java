package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.study.Estimate;
import org.bikesim.scenarios.internal.output.CsvOutput;

/**
 * Rows of named values, which are the same in JSON and in CSV. NaN is null in one, empty in the
 * other.
 */
public record NamedRows(List<Map<String, Object>> rows) {
  /** Adds a figure under its name, and its interval's ends under that name with Low and High. */
  public static void put(Map<String, Object> row, String name, Estimate estimate) {
    row.put(name, estimate.value());
    row.put(name + "Low", estimate.low());
    row.put(name + "High", estimate.high());
  }

  public ArrayNode json() {
    ArrayNode array = Json.MAPPER.createArrayNode();
    for (Map<String, Object> row : rows) {
      ObjectNode object = array.addObject();
      row.forEach(
          (name, value) ->
              object.set(name, value.equals(Double.NaN) ? null : Json.MAPPER.valueToTree(value)));
    }
    return array;
  }

  /** Writes no file where there are no rows. */
  public void writeCsv(Path file) throws IOException {
    if (!rows.isEmpty()) {
      CsvOutput.writeStaged(
          file,
          List.copyOf(rows.get(0).keySet()),
          csv -> rows.forEach(row -> csv.row(row.values().toArray())));
    }
  }
}
