package org.bikesim.scenarios.internal.read.rows;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.Tokens;

/** Reads one object into named values: {@code position.lat} for a field of a field. */
final class FlatRecord {
  private static final int MOST_FIELDS = 300;

  private final Tokens tokens;
  private long tokensRead;
  private long charsKept;

  private FlatRecord(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Reads to the end of the object that has just opened. */
  static Map<String, String> read(Tokens tokens) throws IOException {
    return new FlatRecord(tokens).object();
  }

  private Map<String, String> object() throws IOException {
    Map<String, String> fields = new LinkedHashMap<>();
    while (next() == JsonToken.FIELD_NAME) {
      String name = tokens.text();
      JsonToken value = next();
      if (value == JsonToken.START_OBJECT) {
        adopt(fields, name, object());
      } else if (value == JsonToken.START_ARRAY) {
        list(fields, name);
      } else {
        put(fields, name, tokens.text());
      }
    }
    return fields;
  }

  /** Of a list, only named properties, a first translation or a pair of coordinates are values. */
  private void list(Map<String, String> fields, String name) throws IOException {
    List<String> numbers = new ArrayList<>();
    int depth = 1;
    while (depth > 0) {
      JsonToken token = next();
      if (token == JsonToken.START_OBJECT) {
        Map<String, String> item = object();
        if (item.containsKey("text")) {
          put(fields, name, item.get("text"));
        } else if (item.containsKey("value")) {
          adopt(fields, name, item);
        } else {
          forget(item);
        }
      } else if (token.isNumeric() && numbers.size() < 4) {
        numbers.add(tokens.text());
      }
      depth += token == JsonToken.START_ARRAY ? 1 : token == JsonToken.END_ARRAY ? -1 : 0;
    }
    if (numbers.size() == 2 || numbers.size() == 3) {
      Stream<String> degrees = numbers.stream().limit(2).map(n -> n.contains(".") ? n : n + ".0");
      put(fields, name, String.join(" ", degrees.toList()));
    }
  }

  private void adopt(Map<String, String> fields, String name, Map<String, String> child) {
    forget(child);
    String key = child.getOrDefault("key", child.get("name"));
    String value = child.getOrDefault("value", child.get(""));
    String coordinates = child.get("coordinates");
    if (key != null && value != null) {
      put(fields, key, value);
    } else if (coordinates != null && "Point".equals(child.get("type"))) {
      put(fields, name, "POINT (" + coordinates + ")");
    } else {
      child.forEach(
          (inner, text) -> put(fields, inner.isEmpty() ? name : name + "." + inner, text));
    }
  }

  private void put(Map<String, String> fields, String name, String value) {
    if (fields.size() < MOST_FIELDS && fields.putIfAbsent(name, value) == null) {
      charsKept += name.length() + value.length();
      if (charsKept > ReadLimits.LINE_CHARS) {
        throw tokens.beyond(ReadLimits.LINE_CHARS + " characters in a record");
      }
    }
  }

  private void forget(Map<String, String> fields) {
    fields.forEach((name, value) -> charsKept -= name.length() + value.length());
  }

  private JsonToken next() throws IOException {
    JsonToken token = tokens.next();
    if (token == null || ++tokensRead > ReadLimits.DOCUMENT_TOKENS) {
      throw tokens.beyond(ReadLimits.DOCUMENT_TOKENS + " tokens in a record");
    }
    return token;
  }
}
