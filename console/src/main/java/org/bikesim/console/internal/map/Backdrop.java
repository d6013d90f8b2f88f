package org.bikesim.console.internal.map;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.output.FileFaults;
import sim.util.Double2D;

/** The lines and areas of a GeoJSON file, to be drawn under the stations. Immutable. */
public final class Backdrop {
  public static final Backdrop NONE = new Backdrop(List.of());

  private static final int MAX_MEGABYTES = 50;
  private static final Color AREA = new Color(0xE3E8E4);
  private static final Color LINE = new Color(0xCFCCC2);

  private record Figure(Shape km, Rectangle2D bounds, boolean area, Color fill, Color stroke) {}

  private final List<Figure> figures;

  private Backdrop(List<Figure> figures) {
    this.figures = figures;
  }

  /** Reads a file; one with nothing to draw near the city is bad input. */
  public static Backdrop read(Path file, CityLayout city) {
    Reader reader = new Reader(file, city);
    JsonNode root = parse(file);
    reader.read(root, root.path("properties"));
    if (reader.figures.isEmpty()) {
      throw new BadInputException(file + " holds no GeoJSON lines or polygons.");
    }
    Rectangle2D around =
        new Rectangle2D.Double(
            -city.widthKm(), -city.heightKm(), 2 * city.widthKm(), 2 * city.heightKm());
    if (reader.figures.stream().noneMatch(figure -> figure.bounds().intersects(around))) {
      throw new BadInputException(
          file + " has nothing near the stations. GeoJSON puts longitude before latitude.");
    }
    return new Backdrop(List.copyOf(reader.figures));
  }

  private static JsonNode parse(Path file) {
    try {
      if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
        throw new BadInputException(
            file + " is over " + MAX_MEGABYTES + " MB. Simplify it, or cut it to the city.");
      }
      return new ObjectMapper().readTree(Files.readAllBytes(file));
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new BadInputException(file + line + ": not valid JSON, so not a GeoJSON file.", e);
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ": " + FileFaults.reason(e) + ".", e);
    }
  }

  boolean isEmpty() {
    return figures.isEmpty();
  }

  /** Returns the colours in use, the first seen first. */
  List<Color> colours() {
    return figures.stream().map(f -> f.area() ? f.fill() : f.stroke()).distinct().toList();
  }

  void draw(Graphics2D g, Camera camera) {
    AffineTransform toPixels = camera.toPixels();
    Rectangle2D shown = camera.shownKm();
    g.setStroke(Look.line(1));
    for (Figure figure : figures) {
      if (figure.bounds().intersects(shown)) {
        Shape shape = toPixels.createTransformedShape(figure.km());
        if (figure.area()) {
          Glyphs.fill(g, shape, figure.fill());
        }
        g.setColor(figure.stroke());
        g.draw(shape);
      }
    }
  }

  private static final class Reader {
    private final Path file;
    private final CityLayout city;
    private final List<Figure> figures = new ArrayList<>();

    Reader(Path file, CityLayout city) {
      this.file = file;
      this.city = city;
    }

    void read(JsonNode node, JsonNode style) {
      JsonNode coordinates = node.path("coordinates");
      switch (node.path("type").asText()) {
        case "FeatureCollection" -> node.path("features").forEach(part -> read(part, style));
        case "Feature" -> read(node.path("geometry"), node.path("properties"));
        case "GeometryCollection" -> node.path("geometries").forEach(part -> read(part, style));
        case "LineString" -> add(List.of(coordinates), false, style);
        case "MultiLineString" -> add(coordinates, false, style);
        case "Polygon" -> add(coordinates, true, style);
        case "MultiPolygon" -> coordinates.forEach(polygon -> add(polygon, true, style));
        default -> {
          // Points would be mistaken for stations, and a feature may lack a geometry.
        }
      }
    }

    private void add(Iterable<JsonNode> lines, boolean area, JsonNode style) {
      Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);
      for (JsonNode line : lines) {
        for (int i = 0; i < line.size(); i++) {
          Double2D km = place(line.path(i));
          if (i == 0) {
            path.moveTo(km.x, km.y);
          } else {
            path.lineTo(km.x, km.y);
          }
        }
      }
      if (path.getCurrentPoint() != null) {
        Rectangle2D bounds = Camera.padded(path.getBounds2D());
        figures.add(
            new Figure(
                path, bounds, area, colour(style, "fill", AREA), colour(style, "stroke", LINE)));
      }
    }

    private Double2D place(JsonNode position) {
      JsonNode lon = position.path(0);
      JsonNode lat = position.path(1);
      if (!lon.isNumber() || !lat.isNumber()) {
        throw new BadInputException(file + " has a position that is not [longitude, latitude].");
      }
      if (Math.abs(lon.asDouble()) > 360 || Math.abs(lat.asDouble()) > 90) {
        throw new BadInputException(
            "%s has the position [%s, %s]. Export it as longitude and latitude (EPSG:4326)."
                .formatted(file, lon, lat));
      }
      return city.place(lat.asDouble(), lon.asDouble());
    }

    private static Color colour(JsonNode style, String key, Color usual) {
      String hex = style.path(key).asText().replaceFirst("^#(.)(.)(.)$", "#$1$1$2$2$3$3");
      return hex.matches("#\\p{XDigit}{6}") ? Color.decode(hex) : usual;
    }
  }
}
