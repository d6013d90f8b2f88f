package org.bikesim.experiments.internal.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.bikesim.experiments.internal.Json;
import org.bikesim.experiments.internal.export.Itinerary.Waypoint;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.internal.output.AtomicOutput;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.StreetMap;
import org.bikesim.scenarios.internal.streets.TruckPaths;

/** Writes routes as GeoJSON or GPX: along the network's streets, or else in straight lines. */
public final class RouteFiles {
  private final List<Itinerary> routes;
  private final TruckPaths paths;
  private final String credit;

  public RouteFiles(Network network, List<Itinerary> routes) {
    StreetMap map = StreetMap.of(network);
    this.routes = routes;
    this.paths = new TruckPaths(map);
    this.credit = map.credit();
  }

  /** Refuses a file that cannot be written, or whose ending names no format. */
  public static void check(Path file) {
    if (!endsIn(file, ".gpx") && !endsIn(file, ".geojson")) {
      throw new BadInputException(file + " must end in .geojson or .gpx.");
    }
    AtomicOutput.checkFile(file);
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  /** Writes the format that the file's ending names, whole or not at all. */
  public void write(Path file) {
    AtomicOutput.file(file, endsIn(file, ".gpx") ? this::writeGpx : this::writeGeoJson);
  }

  private void writeGeoJson(Writer out) throws IOException {
    ObjectNode root = Json.object().put("type", "FeatureCollection");
    if (!credit.isEmpty()) {
      root.put("credit", credit);
    }
    ArrayNode features = root.putArray("features");
    for (Itinerary route : routes) {
      List<LatLon> line = route.line(paths);
      if (line.size() > 1) {
        addFeature(features, "LineString", line.stream().map(RouteFiles::position).toList())
            .put("truck", route.truck())
            .put("km", Math.round(1000 * route.km()) / 1000.0);
      }
      for (int i = 0; i < route.waypoints().size(); i++) {
        Waypoint stop = route.waypoints().get(i);
        addFeature(features, "Point", position(stop.at()))
            .put("truck", route.truck())
            .put("stop", i)
            .put("station", stop.station())
            .put("name", stop.name())
            .put("time", stop.time())
            .put("pickup", stop.pickup())
            .put("drop", stop.drop())
            .put("load", stop.load());
      }
    }
    out.write(root + "\n");
  }

  private static List<Double> position(LatLon at) {
    return List.of(at.lon(), at.lat());
  }

  /** Returns the new feature's properties. */
  private static ObjectNode addFeature(ArrayNode features, String type, List<?> coordinates) {
    ObjectNode feature = features.addObject().put("type", "Feature");
    feature.putObject("geometry").put("type", type).putPOJO("coordinates", coordinates);
    return feature.putObject("properties");
  }

  /** A device navigates by a truck's {@code rte}, and shows its {@code trk}. */
  private void writeGpx(Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<gpx version=\"1.1\" creator=\"bikesim\"");
    out.write(" xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
    if (!credit.isEmpty()) {
      out.write("<metadata>" + element("desc", credit) + "</metadata>\n");
    }
    for (Itinerary route : routes) {
      out.write("<rte>" + element("name", "Truck " + route.truck()) + "\n");
      for (Waypoint stop : route.waypoints()) {
        String work =
            String.format(
                Locale.ROOT,
                "%s: pick up %d, drop %d, %d on board",
                stop.time(),
                stop.pickup(),
                stop.drop(),
                stop.load());
        out.write("  <rtept " + attributes(stop.at()) + ">");
        out.write(element("name", stop.name()) + element("desc", work) + "</rtept>\n");
      }
      out.write("</rte>\n");
    }
    for (Itinerary route : routes) {
      out.write("<trk>" + element("name", "Truck " + route.truck()) + "<trkseg>\n");
      for (LatLon point : route.line(paths)) {
        out.write("  <trkpt " + attributes(point) + "/>\n");
      }
      out.write("</trkseg></trk>\n");
    }
    out.write("</gpx>\n");
  }

  private static String attributes(LatLon at) {
    return "lat=\"%s\" lon=\"%s\""
        .formatted(
            BigDecimal.valueOf(at.lat()).toPlainString(),
            BigDecimal.valueOf(at.lon()).toPlainString());
  }

  /** XML has no way at all to write control characters, so they become spaces. */
  private static String element(String name, String text) {
    String escaped =
        text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;");
    return "<" + name + ">" + escaped + "</" + name + ">";
  }
}
