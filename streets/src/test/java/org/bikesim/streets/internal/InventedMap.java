package org.bikesim.streets.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.internal.streets.LatLon;

/** An .osm file drawn in metres east and north, with an editor's negative ids and ways first. */
final class InventedMap {
  private static final double METRES_PER_DEGREE = 111_195;

  private final Map<LatLon, Integer> nodes = new LinkedHashMap<>();
  private final Map<LatLon, String> nodeTags = new LinkedHashMap<>();
  private final StringBuilder ways = new StringBuilder();
  private final List<Station> stations = new ArrayList<>();
  private int wayCount;

  /**
   * Two banks, a road bridge in the east and a footbridge in the west.
   *
   * <pre>
   *  500  +-----------------+
   *  200  A -&gt;-&gt;-&gt; C -&gt;-&gt;-&gt; +     one way, eastwards
   *    0 ~:~~~~~~~~~~~~~~~~~|~
   * -200  B-----------------+
   *       0       500      1000
   * </pre>
   */
  static InventedMap riverTown() {
    return new InventedMap()
        .way("highway=residential oneway=yes", 0, 200, 1000, 200)
        .way("highway=residential", 1000, 200, 1000, 500, 0, 500, 0, 200)
        .way("highway=residential bridge=yes", 1000, 200, 1000, -200)
        .way("highway=residential", 1000, -200, 0, -200)
        .way("highway=footway bridge=yes", 0, -200, 0, 200)
        .way("natural=water", -100, -50, 1100, -50, 1100, 50, -100, 50, -100, -50)
        .station("A", 0, 200)
        .station("B", 0, -200)
        .station("C", 500, 200);
  }

  /** On the equator, where a degree is as long either way. */
  static LatLon at(double east, double north) {
    return new LatLon(north / METRES_PER_DEGREE, 20 + east / METRES_PER_DEGREE);
  }

  InventedMap station(String name, double east, double north) {
    LatLon at = at(east, north);
    stations.add(new Station(String.valueOf(stations.size() + 1), name, at.lat(), at.lon(), 10));
    return this;
  }

  InventedMap way(String tags, double... eastAndNorth) {
    ways.append("<way id='-%d'>".formatted(++wayCount));
    for (int i = 0; i < eastAndNorth.length; i += 2) {
      LatLon at = at(eastAndNorth[i], eastAndNorth[i + 1]);
      nodes.putIfAbsent(at, -1 - nodes.size());
      ways.append("<nd ref='%d'/>".formatted(nodes.get(at)));
    }
    ways.append(tags(tags)).append("</way>\n");
    return this;
  }

  /** Makes a lake of the latest ways. */
  InventedMap lake(int members) {
    ways.append("<relation id='%d'>".formatted(wayCount));
    for (int i = 0; i < members; i++) {
      ways.append("<member type='way' ref='-%d' role=''/>".formatted(wayCount - i));
    }
    ways.append(tags("type=multipolygon natural=water")).append("</relation>\n");
    return this;
  }

  InventedMap tag(String tags, double east, double north) {
    nodeTags.put(at(east, north), tags(tags));
    return this;
  }

  private static String tags(String pairs) {
    return pairs.replaceAll("(\\S+)=(\\S+)", "<tag k='$1' v='$2'/>");
  }

  String xml() {
    StringBuilder xml = new StringBuilder("<?xml version='1.0'?>\n<!-- Invented. -->\n<osm>\n");
    xml.append(ways);
    nodes.forEach(
        (at, id) ->
            xml.append(
                "<node id='%d' lat='%s' lon='%s'>%s</node>\n"
                    .formatted(id, at.lat(), at.lon(), nodeTags.getOrDefault(at, ""))));
    return xml + "</osm>\n";
  }

  Network network() {
    return Network.of(stations);
  }

  OsmImport in(Path folder) throws IOException {
    return new OsmImport(Files.writeString(folder.resolve("town.osm"), xml()));
  }
}
