package org.bikesim.scenarios.internal.streets;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.streets.StreetMap.Cover;
import org.bikesim.scenarios.internal.streets.StreetMap.Figure;
import org.bikesim.scenarios.internal.streets.StreetMap.Lane;
import org.jspecify.annotations.Nullable;

/** A {@link StreetMap} as GeoJSON, laid out as docs/streets.md describes. */
public final class StreetMapJson {
  private static final String LANES = "lanes";
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private record Document(@Nullable String credit, @Nullable List<Feature> features) {}

  private record Feature(@Nullable Tags properties, @Nullable Geometry geometry) {}

  private record Tags(
      @Nullable String kind,
      @Nullable List<Integer> forwardMillis,
      @Nullable List<Integer> backwardMillis) {}

  private record Geometry(@Nullable List<double[][]> coordinates) {}

  private StreetMapJson() {}

  public static String write(StreetMap map) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(text)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeStringField("credit", map.credit());
      json.writeArrayFieldStart("features");
      for (Figure figure : map.figures()) {
        startFeature(json, figure.cover().key());
        endFeature(json, figure.cover().isArea() ? "Polygon" : "MultiLineString", figure.lines());
      }
      startFeature(json, LANES);
      json.writePOJOField("forwardMillis", map.lanes().stream().map(Lane::forwardMillis).toList());
      json.writePOJOField(
          "backwardMillis", map.lanes().stream().map(Lane::backwardMillis).toList());
      endFeature(json, "MultiLineString", map.lanes().stream().map(Lane::line).toList());
      json.writeEndArray();
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void startFeature(JsonGenerator json, String kind) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", "Feature");
    json.writeObjectFieldStart("properties");
    json.writeStringField("kind", kind);
  }

  private static void endFeature(JsonGenerator json, String type, List<List<LatLon>> lines)
      throws IOException {
    json.writeEndObject();
    json.writeObjectFieldStart("geometry");
    json.writeStringField("type", type);
    json.writeArrayFieldStart("coordinates");
    for (List<LatLon> line : lines) {
      json.writeStartArray();
      for (LatLon point : line) {
        json.writeArray(new double[] {point.rounded().lon(), point.rounded().lat()}, 0, 2);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndObject();
  }

  public static StreetMap parse(String text) {
    Document document;
    try {
      document = present(JSON.readValue(text, Document.class), "features");
    } catch (JsonProcessingException e) {
      throw new BadInputException("The backdrop is not GeoJSON of lines and polygons.", e);
    }
    List<Figure> figures = new ArrayList<>();
    List<Lane> lanes = new ArrayList<>();
    for (Feature feature : present(document.features(), "features")) {
      Tags tags = present(present(feature, "feature").properties(), "properties");
      List<List<LatLon>> lines =
          present(present(feature.geometry(), "geometry").coordinates(), "coordinates").stream()
              .map(StreetMapJson::line)
              .toList();
      if (LANES.equals(tags.kind())) {
        for (int i = 0; i < lines.size(); i++) {
          lanes.add(
              new Lane(
                  lines.get(i), millis(tags.forwardMillis(), i), millis(tags.backwardMillis(), i)));
        }
      } else {
        figures.add(new Figure(cover(present(tags.kind(), "kind")), lines));
      }
    }
    return new StreetMap(Objects.toString(document.credit(), ""), figures, lanes);
  }

  private static Cover cover(String kind) {
    return Stream.of(Cover.values())
        .filter(cover -> cover.key().equals(kind))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "The backdrop has a feature of an unknown kind; give one of %s."
                        .formatted(Stream.of(Cover.values()).map(Cover::key).toList())));
  }

  private static int millis(@Nullable List<Integer> times, int lane) {
    return present(times == null || lane >= times.size() ? null : times.get(lane), "lane's time");
  }

  private static List<LatLon> line(double @Nullable [][] positions) {
    if (positions == null || positions.length < 2) {
      throw new BadInputException("The backdrop has a line of fewer than two positions.");
    }
    return Arrays.stream(positions).map(StreetMapJson::position).toList();
  }

  private static LatLon position(double @Nullable [] at) {
    if (at == null || at.length < 2 || !(Math.abs(at[0]) <= 360 && Math.abs(at[1]) <= 90)) {
      throw new BadInputException("The backdrop has a position that is not [longitude, latitude].");
    }
    return new LatLon(at[1], at[0]);
  }

  private static <T> T present(@Nullable T value, String what) {
    if (value == null) {
      throw new BadInputException("The backdrop lacks its " + what + " somewhere.");
    }
    return value;
  }
}
