package org.bikesim.scenarios.internal.read;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.bikesim.scenarios.internal.read.cell.Line;

/** Rows that were left out, counted by reason, with an example of each. */
public final class Skips {
  private final Map<String, Long> counts = new TreeMap<>();
  private final Map<String, Line> examples = new TreeMap<>();

  public void add(String reason, Supplier<Line> example) {
    add(reason, 1, example);
  }

  public void add(String reason, long rows, Supplier<Line> example) {
    if (counts.merge(reason, rows, Long::sum) == rows) {
      examples.put(reason, example.get());
    }
  }

  public long total() {
    return counts.values().stream().mapToLong(Long::longValue).sum();
  }

  public Map<String, Long> counts() {
    return new TreeMap<>(counts);
  }

  public Map<String, Line> examples() {
    return new TreeMap<>(examples);
  }
}
