package org.bikesim.scenarios.internal.read.rows;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A cursor over rows, ragged or not, that can look ahead. */
public abstract class Rows {
  /** Keeps a look ahead at very long rows within the heap. */
  static final int MOST_CHARS_AHEAD = 4 << 20;

  private final Deque<RawRow> ahead = new ArrayDeque<>();

  /** Returns the next row of the text, or null at its end and ever after. */
  abstract @Nullable RawRow parse();

  public final @Nullable RawRow next() {
    return ahead.isEmpty() ? parse() : ahead.poll();
  }

  public final @Nullable RawRow peek() {
    if (ahead.isEmpty()) {
      readAhead();
    }
    return ahead.peek();
  }

  /** Returns the next rows, up to this many, without passing them. */
  public final List<RawRow> peek(int rows) {
    long chars = 0;
    while (ahead.size() < rows && chars < MOST_CHARS_AHEAD && readAhead()) {
      chars += ahead.getLast().fields().stream().mapToInt(field -> field.length() + 8).sum();
    }
    return ahead.stream().limit(rows).toList();
  }

  /** Returns the fields of the next rows without passing them. */
  public final List<List<String>> peekFields(int rows) {
    return peek(rows).stream().map(RawRow::fields).toList();
  }

  private boolean readAhead() {
    RawRow row = parse();
    return row != null && ahead.add(row);
  }
}
