package org.bikesim.console.internal.map;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.StreetMap;
import org.bikesim.scenarios.internal.streets.StreetMap.Cover;
import sim.util.Double2D;

/** A scenario's own streets and water, in pieces so that a close view draws few. Immutable. */
final class StreetPicture {
  private static final double TILE_KM = 0.5;

  /** A street at least this wide on screen is drawn white, between two edges. */
  private static final double CASED_PIXELS = 3;

  private static final double WIDEST_PIXELS_PER_METRE = 1.6;
  private static final double LEAST_PIXELS_PER_KM_FOR_PATHS = 70;

  private record Piece(Path2D km, Rectangle2D bounds) {}

  private final Map<Cover, List<Piece>> pieces = new EnumMap<>(Cover.class);

  StreetPicture(StreetMap map, CityLayout city) {
    for (StreetMap.Figure figure : map.figures()) {
      Map<Point, Path2D> tiles = new LinkedHashMap<>();
      for (List<LatLon> line : figure.lines()) {
        List<Double2D> points = line.stream().map(city::place).toList();
        Double2D start = points.get(0);
        // An area's holes must stay with its outline.
        Point tile =
            figure.cover().isArea()
                ? new Point()
                : new Point((int) (start.x / TILE_KM), (int) (start.y / TILE_KM));
        Path2D path = tiles.computeIfAbsent(tile, any -> new Path2D.Float(Path2D.WIND_EVEN_ODD));
        path.moveTo(start.x, start.y);
        points.stream().skip(1).forEach(point -> path.lineTo(point.x, point.y));
      }
      for (Path2D path : tiles.values()) {
        pieces
            .computeIfAbsent(figure.cover(), any -> new ArrayList<>())
            .add(new Piece(path, Camera.padded(path.getBounds2D())));
      }
    }
  }

  boolean isEmpty() {
    return pieces.isEmpty();
  }

  List<Color> colours() {
    return pieces.keySet().stream().map(cover -> new Color(cover.rgb)).toList();
  }

  void draw(Graphics2D g, Camera camera) {
    double perMetre = Math.min(WIDEST_PIXELS_PER_METRE, camera.pixelsPerKm() / 1000);
    for (Cover cover : pieces.keySet()) {
      if (cover != Cover.PATH || camera.pixelsPerKm() >= LEAST_PIXELS_PER_KM_FOR_PATHS) {
        double width = Math.max(cover.leastPixels, cover.widthMetres * perMetre);
        draw(g, camera, cover, new Color(cover.rgb), width);
      }
    }
    if (Cover.STREET.widthMetres * perMetre >= CASED_PIXELS) {
      for (Cover cover : List.of(Cover.STREET, Cover.MAIN)) {
        draw(g, camera, cover, Color.WHITE, cover.widthMetres * perMetre - 1.6);
      }
    }
  }

  private void draw(Graphics2D g, Camera camera, Cover cover, Color colour, double width) {
    AffineTransform toPixels = camera.toPixels();
    Rectangle2D shown = camera.shownKm();
    g.setColor(colour);
    g.setStroke(Look.line(width));
    for (Piece piece : pieces.getOrDefault(cover, List.of())) {
      if (!piece.bounds().intersects(shown)) {
        continue;
      }
      if (cover.isArea()) {
        g.fill(toPixels.createTransformedShape(piece.km()));
      } else {
        g.draw(toPixels.createTransformedShape(piece.km()));
      }
    }
  }
}
