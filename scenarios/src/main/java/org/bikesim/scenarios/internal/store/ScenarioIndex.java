package org.bikesim.scenarios.internal.store;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Window;

/** The content of {@code scenario.json}: settings, and an index of the folder's other files. */
record ScenarioIndex(
    int version,
    String name,
    boolean synthetic,
    Window window,
    int stations,
    double detourFactor,
    boolean roadKm,
    boolean roadMinutes,
    List<String> streets,
    Map<String, String> source,
    List<Entry> days) {
  static final String FILE = "scenario.json";
  static final int NOT_STORED = -1;

  private static final String FORMAT = "bikesim-scenario";
  private static final int NEWEST_VERSION = 2;
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  /**
   * One day, with the rows in each of its files, by which a truncated file is noticed. A list of
   * moves or later trips may be empty and still tell something, so one that is not stored is {@link
   * #NOT_STORED}.
   */
  record Entry(
      LocalDate date,
      boolean training,
      int trips,
      int docks,
      int stock,
      int status,
      int flows,
      int moves,
      int kinds,
      int kindMoves,
      int laterTrips) {}

  void write(Path folder) throws IOException {
    ObjectNode root = JSON.createObjectNode().put("format", FORMAT).put("version", version);
    root.put("name", name).put("synthetic", synthetic).put("window", window.toString());
    root.put("stations", stations).put("detourFactor", detourFactor);
    root.put("roadKm", roadKm).put("roadMinutes", roadMinutes);
    if (!streets.isEmpty()) {
      streets.forEach(root.putArray("streets")::add);
    }
    ObjectNode notes = root.putObject("source");
    new TreeMap<>(source).forEach(notes::put);
    ArrayNode list = root.putArray("days");
    for (Entry day : days) {
      ObjectNode node = list.addObject().put("date", day.date().toString());
      node.put("role", day.training() ? "training" : "test").put("trips", day.trips());
      putUnlessZero(node, "docks", day.docks());
      putUnlessZero(node, "stock", day.stock());
      putUnlessZero(node, "status", day.status());
      putUnlessZero(node, "flows", day.flows());
      putUnlessZero(node, "kinds", day.kinds());
      putUnlessZero(node, "kind_moves", day.kindMoves());
      if (day.laterTrips() != NOT_STORED) {
        node.put("later-trips", day.laterTrips());
      }
      if (day.moves() != NOT_STORED) {
        node.put("moves", day.moves());
      }
    }
    DefaultIndenter lines = new DefaultIndenter("  ", "\n");
    DefaultPrettyPrinter layout =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(lines);
    Files.writeString(folder.resolve(FILE), JSON.writer(layout).writeValueAsString(root) + "\n");
  }

  private static void putUnlessZero(ObjectNode node, String field, int rows) {
    if (rows > 0) {
      node.put(field, rows);
    }
  }

  static ScenarioIndex read(Path folder) {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      String cause =
          Files.isDirectory(folder)
              ? " is not a scenario: it has no " + FILE + "."
              : Files.exists(folder) ? " is a file, not a scenario folder." : " does not exist.";
      throw new BadInputException(
          folder + cause + " Name a folder made by bikesim import or bikesim generate.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return parse(JSON.readTree(in));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new BadInputException(
          "%s:%d: this is not valid JSON. Restore it, or make the scenario again."
              .formatted(file, at == null ? 1 : Math.max(1, at.getLineNr())),
          e);
    } catch (IOException e) {
      throw CsvInput.cannotRead(file, e);
    } catch (BadInputException e) {
      throw new BadInputException(file + ": " + e.getMessage(), e);
    }
  }

  private static ScenarioIndex parse(JsonNode root) {
    field(root, "format", node -> FORMAT.equals(node.textValue()), '"' + FORMAT + '"');
    int version = field(root, "version", n -> n.isInt() && n.intValue() >= 1, "1 or 2").intValue();
    if (version > NEWEST_VERSION) {
      throw new BadInputException(
          "this is format version %d, and this bikesim reads up to version %d. Use a newer bikesim."
              .formatted(version, NEWEST_VERSION));
    }
    Map<String, String> source = new TreeMap<>();
    root.path("source").properties().forEach(e -> source.put(e.getKey(), e.getValue().asText()));
    List<Entry> days = new ArrayList<>();
    for (JsonNode day : field(root, "days", JsonNode::isArray, "a list of days")) {
      try {
        days.add(entry(day));
      } catch (BadInputException e) {
        throw new BadInputException("day " + (days.size() + 1) + ": " + e.getMessage(), e);
      }
    }
    return new ScenarioIndex(
        version,
        field(root, "name", JsonNode::isTextual, "text").textValue(),
        flag(root, "synthetic"),
        Window.parse(
            field(root, "window", JsonNode::isTextual, "\"06:00-12:00\" or the like").textValue()),
        count(root, "stations"),
        field(root, "detourFactor", JsonNode::isNumber, "a number").doubleValue(),
        flag(root, "roadKm"),
        flag(root, "roadMinutes"),
        root.has("streets") ? streets(root) : List.of(),
        source,
        days);
  }

  private static List<String> streets(JsonNode root) {
    Predicate<JsonNode> known = part -> StreetFiles.PARTS.contains(part.asText());
    return field(
            root,
            "streets",
            n -> n.isArray() && n.valueStream().allMatch(known),
            "some of " + StreetFiles.PARTS)
        .valueStream()
        .map(JsonNode::asText)
        .toList();
  }

  private static Entry entry(JsonNode day) {
    JsonNode role =
        field(day, "role", n -> n.asText().matches("training|test"), "\"training\" or \"test\"");
    return new Entry(
        LocalDate.parse(
            field(day, "date", ScenarioIndex::isDate, "a date such as \"2024-04-01\"").asText()),
        role.asText().equals("training"),
        count(day, "trips"),
        day.has("docks") ? count(day, "docks") : 0,
        day.has("stock") ? count(day, "stock") : 0,
        day.has("status") ? count(day, "status") : 0,
        day.has("flows") ? count(day, "flows") : 0,
        day.has("moves") ? count(day, "moves") : NOT_STORED,
        day.has("kinds") ? count(day, "kinds") : 0,
        day.has("kind_moves") ? count(day, "kind_moves") : 0,
        day.has("later-trips") ? count(day, "later-trips") : NOT_STORED);
  }

  private static boolean isDate(JsonNode node) {
    try {
      return LocalDate.parse(node.asText()).toString().equals(node.asText());
    } catch (DateTimeParseException e) {
      return false;
    }
  }

  private static boolean flag(JsonNode parent, String name) {
    return field(parent, name, JsonNode::isBoolean, "true or false").booleanValue();
  }

  private static int count(JsonNode parent, String name) {
    return field(parent, name, n -> n.isInt() && n.intValue() >= 0, "a whole number of 0 or more")
        .intValue();
  }

  private static JsonNode field(
      JsonNode parent, String name, Predicate<JsonNode> valid, String expected) {
    JsonNode node = parent.path(name);
    if (!valid.test(node)) {
      String found =
          node.isMissingNode()
              ? "missing"
              : CsvInput.quoted(node.isTextual() ? node.textValue() : node.toString());
      throw new BadInputException("\"%s\" is %s; give %s.".formatted(name, found, expected));
    }
    return node;
  }

  static void checkRows(Path file, int found, int listed, String field) {
    if (found != listed) {
      throw new BadInputException(
          "%s has %d rows where %s lists %d. Restore the file or, if you edited it, correct \"%s\" there."
              .formatted(file, found, FILE, listed, field));
    }
  }
}
