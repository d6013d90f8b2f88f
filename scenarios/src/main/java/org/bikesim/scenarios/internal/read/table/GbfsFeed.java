package org.bikesim.scenarios.internal.read.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.read.cell.Cells;
import org.bikesim.scenarios.internal.read.cell.Line;
import org.bikesim.scenarios.internal.read.column.Kind;
import org.bikesim.scenarios.internal.read.file.ReadLimits;
import org.bikesim.scenarios.internal.read.file.Tokens;
import org.bikesim.scenarios.internal.read.file.UnrecognisedFile;

/** A GBFS station_information or station_status file, of version 1.0 to 3.0. */
public final class GbfsFeed implements Source {
  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
              .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(ReadLimits.NESTING_DEPTH)
                      .maxDocumentLength(ReadLimits.DOCUMENT_CHARS)
                      .maxTokenCount(ReadLimits.DOCUMENT_TOKENS)
                      .build())
              .build());

  /** Docks in versions 3 and 2, then parking places in versions 3 and 2. */
  private static final List<String> CAPACITY_BY_TYPE =
      List.of(
          "vehicle_docks_capacity",
          "vehicle_type_capacity",
          "vehicle_types_capacity",
          "vehicle_capacity");

  private static final Pattern FILE_OF_FEED =
      Pattern.compile(
          "(?:^|[/\\\\])(?:gbfs|manifest|system_|station_(?:information|status)|free_bike_status"
              + "|vehicle_(?:status|types|availability)|geofencing_zones)[\\w-]*\\.json[^/\\\\]*$");

  /** Keeps sums of absurd counts from overflowing. */
  private static final int MOST_COUNTED = 10_000;

  /** One element of {@code data.stations}, with the feed's {@code last_updated}. */
  public record Entry(String file, long line, JsonNode station, String lastUpdated) {
    /** Returns a field as clean text; of a version 3 list of translations, the first. */
    public String text(String field) {
      JsonNode value = station.path(field);
      return textOf(value.isArray() ? value.path(0).path("text") : value);
    }

    /** Returns a field's text in each of its languages. */
    public List<String> texts(String field) {
      List<String> texts = new ArrayList<>(List.of(text(field)));
      station.path(field).forEach(translation -> texts.add(textOf(translation.path("text"))));
      return texts.stream().filter(text -> !text.isEmpty()).distinct().toList();
    }

    /** Version 3 renamed the count. */
    public String bikes() {
      return text(
          station.has("num_bikes_available") ? "num_bikes_available" : "num_vehicles_available");
    }

    /** Returns the docks that broken bikes fill or that are broken themselves. */
    public int docksOutOfUse() {
      return brokenBikes() + sum("num_docks_disabled");
    }

    public int brokenBikes() {
      return sum("num_bikes_disabled", "num_vehicles_disabled");
    }

    private int sum(String... fields) {
      return Stream.of(fields)
          .mapToInt(field -> Math.min(MOST_COUNTED, Math.max(0, Cells.count(text(field)))))
          .sum();
    }

    /**
     * Returns the capacity as itemised by vehicle type, or -1. Version 3's counts add up, while
     * version 2's may count one dock under several types.
     */
    public int capacityByType() {
      for (String field : CAPACITY_BY_TYPE) {
        JsonNode types = station.path(field);
        int capacity = 0;
        for (JsonNode type : types) {
          int count =
              Math.min(
                  MOST_COUNTED, Cells.count(textOf(types.isArray() ? type.path("count") : type)));
          capacity = types.isArray() ? capacity + Math.max(0, count) : Math.max(capacity, count);
        }
        if (capacity > 0) {
          return capacity;
        }
      }
      return -1;
    }

    public Line asLine() {
      return new Line(file, line, Cells.shortened(Cells.clean(station.toString())));
    }
  }

  private final String file;
  private final List<Entry> entries = new ArrayList<>();

  private GbfsFeed(String file) {
    this.file = file;
  }

  /** Returns whether JSON is of a GBFS feed, as opposed to a list with some fields of that name. */
  static boolean recognises(String file, String head) {
    Predicate<String> has = field -> head.contains('"' + field + '"');
    if (!has.test("station_id")) {
      boolean envelope = has.test("ttl") || has.test("feeds") || isFileOfFeed(file);
      // A snapshot may be empty, or cut short before its first station.
      return has.test("stations")
          ? has.test("ttl") && head.length() < 200
          : envelope && (has.test("data") || head.length() < 200);
    }
    boolean counts = has.test("num_bikes_available") || has.test("num_vehicles_available");
    if (has.test("data") && (has.test("stations") || has.test("ttl") || isFileOfFeed(file))) {
      return counts || !has.test("latitude");
    }
    boolean bare = has.test("stations") || head.stripLeading().startsWith("[");
    return bare
        && (counts
            ? has.test("last_reported") || has.test("last_updated")
            : has.test("lat") && has.test("lon") && head.contains("capacity\""));
  }

  /** Returns whether the file has one of the names that the standard gives. */
  static boolean isFileOfFeed(String file) {
    return FILE_OF_FEED.matcher(file).find();
  }

  /** Reads one snapshot, or several that were appended to one file. */
  public static GbfsFeed read(String file, Reader text, List<Kind> wanted) throws IOException {
    GbfsFeed feed = new GbfsFeed(file);
    try (JsonParser json = JSON.createParser(text)) {
      while (json.nextToken() != null) {
        int first = feed.entries.size();
        String updated = feed.readValue(json);
        feed.entries
            .subList(first, feed.entries.size())
            .replaceAll(entry -> new Entry(file, entry.line(), entry.station(), updated));
      }
    } catch (StreamConstraintsException e) {
      throw new BadInputException(
          "%s is beyond the limits for JSON: nesting %d deep, %d MB and %d values."
              .formatted(
                  file,
                  ReadLimits.NESTING_DEPTH,
                  ReadLimits.DOCUMENT_CHARS >> 20,
                  ReadLimits.DOCUMENT_TOKENS),
          e);
    } catch (JsonProcessingException e) {
      // One failed download among thousands of snapshots is passed over.
      throw new UnrecognisedFile(Objects.toString(Tokens.damaged(file, "JSON", e).getMessage()));
    }
    if (feed.entries.stream().noneMatch(entry -> entry.station().has("station_id"))) {
      throw new UnrecognisedFile(
          file
              + " is not GBFS station_information or station_status: it lists no station_id under"
              + " data.stations.");
    }
    if (wanted.stream().noneMatch(feed::holds)) {
      throw new UnrecognisedFile(Sources.wrongKind(file, feed.kind(), wanted));
    }
    return feed;
  }

  /** Reads any other file of a feed, within the same limits. */
  public static JsonNode tree(Reader text) throws IOException {
    return JSON.readTree(text);
  }

  /** Collects the stations, each with its line, and returns the time that stands beside them. */
  private String readValue(JsonParser json) throws IOException {
    String updated = "";
    if (json.currentToken() == JsonToken.START_ARRAY) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        long line = json.currentTokenLocation().getLineNr();
        entries.add(new Entry(file, line, JSON.readTree(json), ""));
      }
    } else if (json.currentToken() == JsonToken.START_OBJECT) {
      for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
        json.nextToken();
        switch (field) {
          case "data", "stations" -> readValue(json);
          case "last_updated" -> updated = textOf(JSON.readTree(json));
          default -> json.skipChildren();
        }
      }
    }
    return updated;
  }

  private static String textOf(JsonNode value) {
    if (value.isDouble() && Double.isFinite(value.doubleValue())) {
      return value.decimalValue().toPlainString();
    }
    return value.isValueNode() ? Cells.clean(value.asText()) : "";
  }

  /** Returns whether it can be read as this kind; some archives merge the two files. */
  boolean holds(Kind kind) {
    return kind == kind()
        || (kind == Kind.STATIONS && entries.stream().anyMatch(e -> e.station().has("lat")));
  }

  @Override
  public Kind kind() {
    return entries.stream().anyMatch(entry -> !entry.bikes().isEmpty())
        ? Kind.STATUS
        : Kind.STATIONS;
  }

  @Override
  public String name() {
    return file;
  }

  @Override
  public Map<String, String> headings() {
    return Map.of();
  }

  public List<Entry> entries() {
    return entries;
  }

  @Override
  public void close() {}
}
