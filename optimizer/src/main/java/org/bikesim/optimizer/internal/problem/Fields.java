package org.bikesim.optimizer.internal.problem;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.BadInputException;

/** A JSON value and the path to it, so that every complaint names its field. */
public record Fields(JsonNode node, String path) {
  private static final int LONGEST_QUOTE = 40;

  public boolean has(String name) {
    return node.hasNonNull(name);
  }

  public Fields get(String name) {
    if (!node.isObject()) {
      throw wrong("an object in { }");
    }
    String child = path.isEmpty() ? name : path + "." + name;
    if (!has(name)) {
      throw new BadInputException("Field " + child + " is missing.");
    }
    return new Fields(node.get(name), child);
  }

  public List<Fields> items() {
    if (!node.isArray()) {
      throw wrong("a list in [ ]");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Fields(node.get(i), path + "[" + i + "]"))
        .toList();
  }

  public String text() {
    if (!(node.isTextual() || node.isIntegralNumber()) || node.asText().isBlank()) {
      throw wrong("a name in quotes");
    }
    return node.asText();
  }

  public double number(int least, int most) {
    if (!node.isNumber() || !(node.doubleValue() >= least && node.doubleValue() <= most)) {
      throw wrong("a number from " + least + " to " + most);
    }
    return node.doubleValue();
  }

  public int whole(int least, int most) {
    double value = node.doubleValue();
    if (!node.isNumber() || value != Math.rint(value) || value < least || value > most) {
      throw wrong("a whole number from " + least + " to " + most);
    }
    return (int) value;
  }

  /** Refuses a document of a later format. One that states no version is of the first. */
  public void checkVersion(int latest) {
    if (has("version") && get("version").whole(1, Integer.MAX_VALUE) > latest) {
      throw get("version").wrong("version " + latest + ", or use a newer bikesim");
    }
  }

  public BadInputException wrong(String wanted) {
    String text = node.toString();
    String quote = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    String subject = path.isEmpty() ? "The document" : "Field " + path;
    return new BadInputException(subject + " is " + quote + "; give " + wanted + ".");
  }
}
