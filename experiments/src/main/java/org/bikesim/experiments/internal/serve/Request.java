package org.bikesim.experiments.internal.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.bikesim.experiments.internal.Json;
import org.bikesim.scenarios.BadInputException;

/** A value in a request, with the path by which errors name it. */
record Request(JsonNode node, String path) {
  static Request parse(String line) {
    try {
      JsonNode root = Json.MAPPER.readTree(line);
      if (!root.isObject()) {
        throw new BadInputException("A request is one JSON object, such as {\"op\":\"reset\"}.");
      }
      return new Request(root, "");
    } catch (JsonProcessingException e) {
      throw new BadInputException("The line is not valid JSON: " + e.getOriginalMessage(), e);
    }
  }

  /** Refuses any other field, since a misspelt one would silently take its default. */
  void allow(List<String> names) {
    for (var field : expect(JsonNode::isObject, "an object").properties()) {
      if (!names.contains(field.getKey())) {
        throw new BadInputException(
            "\"%s\" is not a field here; there are %s."
                .formatted(get(field.getKey()).path, String.join(", ", names)));
      }
    }
  }

  boolean has(String name) {
    return node.hasNonNull(name);
  }

  Request get(String name) {
    return new Request(node.path(name), path.isEmpty() ? name : path + "." + name);
  }

  List<Request> items() {
    List<Request> items = new ArrayList<>();
    for (JsonNode item : expect(JsonNode::isArray, "a list")) {
      items.add(new Request(item, path + "[" + items.size() + "]"));
    }
    return items;
  }

  String text() {
    return expect(value -> value.isTextual() && !value.asText().isBlank(), "text").asText();
  }

  int integer() {
    return expect(JsonNode::isInt, "a whole number of 32 bits").intValue();
  }

  int integerOr(String name, int absent) {
    return has(name) ? get(name).integer() : absent;
  }

  long longInteger() {
    return expect(value -> value.isInt() || value.isLong(), "a whole number of 64 bits").asLong();
  }

  LocalDate date() {
    try {
      return LocalDate.parse(text());
    } catch (DateTimeParseException e) {
      throw new BadInputException("\"" + path + "\" must be a date such as 2012-07-31.", e);
    }
  }

  private JsonNode expect(Predicate<JsonNode> fits, String kind) {
    if (!fits.test(node)) {
      throw new BadInputException(
          "\"%s\" %s %s."
              .formatted(path, node.isMissingNode() ? "is missing; give" : "must be", kind));
    }
    return node;
  }
}
