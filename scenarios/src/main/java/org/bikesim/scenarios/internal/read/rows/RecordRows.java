package org.bikesim.scenarios.internal.read.rows;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.Tokens;
import org.jspecify.annotations.Nullable;

/** Streams the objects at one path of a JSON or XML document as a header and rows. */
public final class RecordRows extends Rows {
  /** Fields that first turn up later than this get no column. */
  private static final int SAMPLED_RECORDS = 5000;

  private static final int MOST_COLUMNS = 300;

  /** The time of a whole list, which stands above its records. */
  private static final Pattern LIST_TIME =
      Pattern.compile("(?i)last_?updated?|updated?(?:_?at|_?time)?|timestamp|execution_?time");

  private record Numbered(long line, Map<String, String> fields) {}

  private final Tokens tokens;
  private final RecordPaths paths;
  private final String path;
  private final Deque<Numbered> sampled = new ArrayDeque<>();
  private @Nullable List<String> header;
  private String listTime = "";

  public RecordRows(Tokens tokens, String path) {
    this.tokens = tokens;
    this.paths = new RecordPaths(tokens);
    this.path = path;
  }

  @Override
  @Nullable RawRow parse() {
    try {
      if (header == null) {
        header = sample();
        return new RawRow(0, header);
      }
      Numbered record = sampled.isEmpty() ? nextRecord() : sampled.poll();
      if (record == null) {
        return null;
      }
      List<String> fields = new ArrayList<>(header.size());
      header.forEach(name -> fields.add(record.fields().getOrDefault(name, "")));
      return new RawRow(record.line(), fields);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> sample() throws IOException {
    Set<String> names = new LinkedHashSet<>();
    long chars = 0;
    while (sampled.size() < SAMPLED_RECORDS && chars < MOST_CHARS_AHEAD) {
      Numbered record = nextRecord();
      if (record == null) {
        break;
      }
      sampled.add(record);
      names.addAll(record.fields().keySet());
      chars += record.fields().toString().length();
    }
    return names.isEmpty() ? List.of("") : names.stream().limit(MOST_COLUMNS).toList();
  }

  private @Nullable Numbered nextRecord() throws IOException {
    for (long skipped = 0; skipped <= ReadLimits.DOCUMENT_TOKENS; skipped++) {
      String field = paths.field();
      JsonToken token = paths.next();
      if (token == null) {
        return null;
      }
      if (token == JsonToken.START_OBJECT && paths.path().equals(path)) {
        Numbered record = new Numbered(tokens.line(), FlatRecord.read(tokens));
        paths.leave();
        if (path.endsWith("*")) {
          record.fields().putIfAbsent("key", field);
        }
        if (!listTime.isEmpty()) {
          record.fields().putIfAbsent("list updated", listTime);
        }
        return record;
      }
      if (token.isScalarValue() && LIST_TIME.matcher(field).matches()) {
        listTime = tokens.text();
      }
    }
    throw tokens.beyond(ReadLimits.DOCUMENT_TOKENS + " tokens between records");
  }
}
