package org.bikesim.scenarios.internal.read.rows;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.file.Tokens;
import org.jspecify.annotations.Nullable;

/** Follows the path of field names that leads to each object of a document. Lists add nothing. */
public final class RecordPaths {
  private static final int SURVEYED_TOKENS = 300_000;
  private static final int MOST_PATHS = 1000;
  private static final int MOST_CANDIDATES = 12;
  private static final int LONGEST_NAME = 60;

  /**
   * A place where the records may lie.
   *
   * @param path such as {@code /network/stations}
   * @param objects how many were seen there
   */
  public record Candidate(String path, int objects) {}

  private final Tokens tokens;
  private final Deque<String> open = new ArrayDeque<>(List.of(""));
  private String field = "";

  RecordPaths(Tokens tokens) {
    this.tokens = tokens;
  }

  /** Returns where the document's first objects lie: the most numerous first, then the outer. */
  public static List<Candidate> survey(Tokens tokens) throws IOException {
    RecordPaths paths = new RecordPaths(tokens);
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int i = 0; i < SURVEYED_TOKENS && counts.size() < MOST_PATHS; i++) {
      JsonToken token = paths.next();
      if (token == null) {
        break;
      }
      if (token == JsonToken.START_OBJECT) {
        counts.merge(paths.path(), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(count -> new Candidate(count.getKey(), count.getValue()))
        .sorted(Comparator.comparingInt(Candidate::objects).reversed())
        .limit(MOST_CANDIDATES)
        .toList();
  }

  @Nullable JsonToken next() throws IOException {
    JsonToken token = tokens.next();
    if (token == JsonToken.FIELD_NAME) {
      field = tokens.text();
    } else if (token != null && token.isStructStart()) {
      // Objects filed under their ids are a list too.
      String name = Cells.hasDigit(field) || field.length() > LONGEST_NAME ? "*" : field;
      open.push(field.isEmpty() ? path() : path() + "/" + name);
      field = "";
    } else if (token != null) {
      field = "";
      if (token.isStructEnd()) {
        open.pop();
      }
    }
    return token;
  }

  String path() {
    return open.element();
  }

  /** Returns the name of the value that comes next, which is empty within a list. */
  String field() {
    return field;
  }

  /** Notes that the object just opened was read to its end by other means. */
  void leave() {
    open.pop();
  }
}
