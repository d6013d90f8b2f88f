package org.bikesim.streets.internal;

import static org.bikesim.streets.internal.Shores.GEOMETRY;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.StreetMap;
import org.bikesim.scenarios.internal.streets.StreetMap.Cover;
import org.bikesim.scenarios.internal.streets.StreetMap.Figure;
import org.bikesim.scenarios.internal.streets.StreetMap.Lane;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Keeps a light map of an extract: what is worth drawing, and the lanes that trucks use. */
final class Cartographer {
  private static final String CREDIT = "© OpenStreetMap contributors";

  /** About 2 m, in degrees. */
  private static final double TOLERANCE = 2e-5;

  /** About a 30 m square, in square degrees. */
  private static final double LEAST_AREA = 1e-7;

  private static final int MOST_STREET_SAMPLES = 20_000;

  private final Extract extract;
  private final StreetRules rules;
  private final Envelope frame;
  private final Map<Cover, List<LineString>> lines = new EnumMap<>(Cover.class);
  private final List<Figure> figures = new ArrayList<>();
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Coordinate> streetPoints = new ArrayList<>();

  private Cartographer(Extract extract, StreetRules rules, Envelope box) {
    this.extract = extract;
    this.rules = rules;
    frame = box.intersection(extract.extent);
  }

  static StreetMap map(
      Extract extract, StreetRules rules, Envelope box, Access trucks, Matrices drives) {
    Cartographer map = new Cartographer(extract, rules, box);
    map.addStreets(trucks, drives);
    map.addLandmarks();
    map.lines.forEach(
        (cover, pieces) ->
            map.figures.add(
                new Figure(
                    cover, Shores.merged(pieces).stream().map(Cartographer::thinned).toList())));
    map.figures.sort(Comparator.comparing(Figure::cover));
    return new StreetMap(CREDIT, map.figures, map.lanes);
  }

  private void addStreets(Access trucks, Matrices drives) {
    EdgeExplorer explorer = trucks.graph.createEdgeExplorer();
    int stride = 1 + trucks.graph.getEdges() / MOST_STREET_SAMPLES;
    for (int junction = 0; junction < trucks.graph.getNodes(); junction++) {
      for (EdgeIterator edge = explorer.setBaseNode(junction); edge.next(); ) {
        if (junction < edge.getAdjNode()) {
          LineString line = line(edge);
          boolean driven = drives.uses(edge.getEdge());
          if (driven) {
            lanes.add(
                new Lane(
                    thinned(line),
                    Matrices.millis(rules, Travel.TRUCK, edge, false),
                    Matrices.millis(rules, Travel.TRUCK, edge, true)));
          }
          rules.cover(edge, driven).ifPresent(cover -> addLine(cover, line));
          if (edge.getEdge() % stride == 0) {
            streetPoints.add(line.getCentroid().getCoordinate());
          }
        }
      }
    }
  }

  private static LineString line(EdgeIteratorState edge) {
    PointList points = edge.fetchWayGeometry(FetchMode.ALL);
    return GEOMETRY.createLineString(
        IntStream.range(0, points.size())
            .mapToObj(i -> new Coordinate(points.getLon(i), points.getLat(i)))
            .toArray(Coordinate[]::new));
  }

  private void addLine(Cover cover, LineString line) {
    lines.computeIfAbsent(cover, any -> new ArrayList<>()).add(line);
  }

  private void addLandmarks() {
    Shores shores = new Shores(frame, streetPoints);
    shores.sea(lines(extract.coast)).forEach(sea -> addArea(Cover.WATER, sea));
    for (Extract.Landmark landmark : extract.landmarks) {
      List<LineString> outline = lines(landmark.ways());
      switch (landmark.cover()) {
        case RIVER -> outline.forEach(line -> addLine(Cover.RIVER, line));
        case WATER -> shores.water(outline).forEach(area -> addArea(Cover.WATER, area));
        default -> Shores.enclosed(outline).forEach(area -> addArea(landmark.cover(), area));
      }
    }
  }

  private List<LineString> lines(List<ReaderWay> ways) {
    return ways.stream()
        .flatMap(way -> extract.runs(way).stream())
        .map(run -> Arrays.stream(run).mapToObj(extract::place).toArray(Coordinate[]::new))
        .map(GEOMETRY::createLineString)
        .toList();
  }

  private void addArea(Cover cover, Polygon whole) {
    Geometry cut =
        frame.contains(whole.getEnvelopeInternal())
            ? whole
            : OverlayNGRobust.overlay(whole, GEOMETRY.toGeometry(frame), OverlayNG.INTERSECTION);
    Geometry thin = DouglasPeuckerSimplifier.simplify(cut, TOLERANCE);
    for (int part = 0; part < thin.getNumGeometries(); part++) {
      if (thin.getGeometryN(part) instanceof Polygon area && area.getArea() >= LEAST_AREA) {
        List<List<LatLon>> rings = new ArrayList<>(List.of(points(area.getExteriorRing())));
        for (int hole = 0; hole < area.getNumInteriorRing(); hole++) {
          rings.add(points(area.getInteriorRingN(hole)));
        }
        figures.add(new Figure(cover, rings));
      }
    }
  }

  private static List<LatLon> thinned(LineString line) {
    Geometry thin = DouglasPeuckerSimplifier.simplify(line, TOLERANCE);
    return points(thin.getNumPoints() < 2 ? line : thin);
  }

  private static List<LatLon> points(Geometry line) {
    return Arrays.stream(line.getCoordinates()).map(at -> new LatLon(at.y, at.x)).toList();
  }
}
