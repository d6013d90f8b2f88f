package org.bikesim.experiments.internal.service;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.geom.Path2D;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bikesim.optimizer.internal.problem.Fields;
import org.bikesim.optimizer.internal.problem.JsonFile;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;

/** A named part of the city, and the stations in it. */
public record Zone(String name, List<Integer> stations) {
  private static final String OUTSIDE = "Outside every zone";
  private static final List<String> NAME_KEYS =
      List.of("name", "zone", "district", "neighbourhood", "neighborhood", "id");

  /**
   * Reads the polygons of a GeoJSON file. Features of one name are one zone, a station counts in
   * each zone that holds it, and those in none make a last zone. Zones with none are left out.
   */
  public static List<Zone> read(Path file, Network network) {
    return JsonFile.read(file, "GeoJSON file", root -> of(root, network));
  }

  private static List<Zone> of(Fields root, Network network) {
    List<Fields> features = root.has("geometry") ? List.of(root) : root.get("features").items();
    Map<String, BitSet> members = new LinkedHashMap<>();
    BitSet outside = new BitSet();
    outside.set(0, network.size());
    for (int i = 0; i < features.size(); i++) {
      BitSet inside = members.computeIfAbsent(name(features.get(i), i), name -> new BitSet());
      for (Path2D polygon : polygons(features.get(i).get("geometry"))) {
        IntStream.range(0, network.size())
            .filter(s -> polygon.contains(network.station(s).lon(), network.station(s).lat()))
            .forEach(inside::set);
      }
      outside.andNot(inside);
    }
    if (outside.cardinality() == network.size()) {
      throw new BadInputException(
          "No station lies in any zone. GeoJSON gives the longitude first, as in [%s, %s]."
              .formatted(network.station(0).lon(), network.station(0).lat()));
    }
    members.computeIfAbsent(OUTSIDE, name -> new BitSet()).or(outside);
    return members.entrySet().stream()
        .filter(zone -> !zone.getValue().isEmpty())
        .map(zone -> new Zone(zone.getKey(), zone.getValue().stream().boxed().toList()))
        .toList();
  }

  private static String name(Fields feature, int index) {
    Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    for (Map.Entry<String, JsonNode> each : feature.node().path("properties").properties()) {
      properties.put(each.getKey(), each.getValue().asText(""));
    }
    return Stream.concat(
            NAME_KEYS.stream().map(key -> properties.getOrDefault(key, "")),
            Stream.of(feature.node().path("id").asText("")))
        .map(name -> name.replaceAll("\\p{Cc}", " ").strip())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("Zone " + (index + 1));
  }

  private static List<Path2D> polygons(Fields geometry) {
    return switch (geometry.get("type").text()) {
      case "Polygon" -> List.of(polygon(geometry.get("coordinates")));
      case "MultiPolygon" ->
          geometry.get("coordinates").items().stream().map(Zone::polygon).toList();
      default -> throw geometry.get("type").wrong("a Polygon or a MultiPolygon");
    };
  }

  private static Path2D polygon(Fields rings) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (Fields ring : rings.items()) {
      List<Fields> corners = ring.items();
      if (corners.size() < 3) {
        throw ring.wrong("a ring of three corners or more");
      }
      for (int i = 0; i < corners.size(); i++) {
        List<Fields> position = corners.get(i).items();
        if (position.size() < 2) {
          throw corners.get(i).wrong("a longitude and a latitude");
        }
        double lon = position.get(0).number(-180, 180);
        double lat = position.get(1).number(-90, 90);
        if (i == 0) {
          path.moveTo(lon, lat);
        } else {
          path.lineTo(lon, lat);
        }
      }
      path.closePath();
    }
    return path;
  }
}
