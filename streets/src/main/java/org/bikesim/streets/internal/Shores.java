package org.bikesim.streets.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Makes areas of outlines, which an extract has often cut short. */
final class Shores {
  static final GeometryFactory GEOMETRY = new GeometryFactory();

  /** About 10 cm, in degrees. */
  private static final double HAIR = 1e-6;

  /** Water has bridges and piers, but less than this share of the town's density of streets. */
  private static final double WATER_STREET_DENSITY = 0.15;

  private final Envelope frame;
  private final List<Coordinate> streetPoints;

  /** Takes the box at which open water ends, and a sample of the places of streets. */
  Shores(Envelope frame, List<Coordinate> streetPoints) {
    this.frame = frame;
    this.streetPoints = streetPoints;
  }

  /** Returns the sea. By OpenStreetMap's rule it lies to the right of a coastline. */
  List<Polygon> sea(List<LineString> coast) {
    List<Coordinate> wet = beside(coast, -HAIR);
    List<Coordinate> dry = beside(coast, HAIR);
    return faces(merged(coast)).filter(face -> count(wet, face) > count(dry, face)).toList();
  }

  /** Returns the area within closed outlines, less its holes. */
  static List<Polygon> enclosed(List<LineString> outline) {
    Polygonizer polygonizer = new Polygonizer(true);
    polygonizer.add(noded(outline));
    return polygons(polygonizer).toList();
  }

  /** Returns a lake or river. If its shore is cut short, water is the side without streets. */
  List<Polygon> water(List<LineString> outline) {
    List<LineString> shores = merged(outline);
    if (shores.stream().allMatch(LineString::isClosed)) {
      return enclosed(shores);
    }
    double most = WATER_STREET_DENSITY * streetPoints.size() / frame.getArea();
    List<Polygon> islands = enclosed(shores.stream().filter(LineString::isClosed).toList());
    return faces(shores)
        .filter(face -> count(streetPoints, face) < most * face.getArea())
        .filter(face -> islands.stream().noneMatch(land -> land.contains(face.getInteriorPoint())))
        .toList();
  }

  /** Returns the parts into which the shores cut the frame. */
  private Stream<Polygon> faces(List<LineString> shores) {
    if (shores.isEmpty() || !(GEOMETRY.toGeometry(frame) instanceof Polygon box)) {
      return Stream.empty();
    }
    List<LineString> lines = new ArrayList<>(List.of(box.getExteriorRing()));
    shores.forEach(shore -> lines.add(shore.isClosed() ? shore : extended(shore)));
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(noded(lines));
    return polygons(polygonizer)
        .filter(face -> frame.contains(face.getInteriorPoint().getCoordinate()));
  }

  private LineString extended(LineString shore) {
    CoordinateList points = new CoordinateList(shore.getCoordinates());
    points.add(0, beyondFrame(shore.getCoordinateN(0)), false);
    points.add(beyondFrame(shore.getEndPoint().getCoordinate()), false);
    return GEOMETRY.createLineString(points.toCoordinateArray());
  }

  private Coordinate beyondFrame(Coordinate end) {
    return !frame.contains(end)
        ? end
        : Stream.of(
                new Coordinate(frame.getMinX() - HAIR, end.y),
                new Coordinate(frame.getMaxX() + HAIR, end.y),
                new Coordinate(end.x, frame.getMinY() - HAIR),
                new Coordinate(end.x, frame.getMaxY() + HAIR))
            .min(Comparator.comparingDouble(end::distance))
            .orElseThrow();
  }

  private static List<Coordinate> beside(List<LineString> lines, double toTheLeft) {
    List<Coordinate> points = new ArrayList<>();
    for (LineString line : lines) {
      for (int i = 1; i < line.getNumPoints(); i++) {
        LineSegment piece = new LineSegment(line.getCoordinateN(i - 1), line.getCoordinateN(i));
        if (piece.getLength() > 0) {
          points.add(piece.pointAlongOffset(0.5, toTheLeft));
        }
      }
    }
    return points;
  }

  private static long count(List<Coordinate> points, Polygon face) {
    IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(face);
    Envelope bounds = face.getEnvelopeInternal();
    return points.stream()
        .filter(point -> bounds.contains(point) && locator.locate(point) == Location.INTERIOR)
        .count();
  }

  /** Joins lines that meet end to end. */
  static List<LineString> merged(List<LineString> lines) {
    LineMerger merger = new LineMerger();
    merger.add(lines);
    Collection<?> merged = merger.getMergedLineStrings();
    return merged.stream().map(LineString.class::cast).toList();
  }

  private static Geometry noded(List<LineString> lines) {
    return OverlayNGRobust.union(GEOMETRY.createMultiLineString(lines.toArray(LineString[]::new)));
  }

  private static Stream<Polygon> polygons(Polygonizer polygonizer) {
    Collection<?> polygons = polygonizer.getPolygons();
    return polygons.stream().map(Polygon.class::cast);
  }
}
