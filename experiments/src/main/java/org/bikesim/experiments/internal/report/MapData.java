package org.bikesim.experiments.internal.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.bikesim.agents.internal.Projection;
import org.bikesim.experiments.internal.Json;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Scenario;
import org.bikesim.scenarios.internal.streets.LatLon;
import org.bikesim.scenarios.internal.streets.StreetMap;
import org.bikesim.scenarios.internal.streets.StreetMap.Cover;
import org.bikesim.scenarios.internal.streets.TruckPaths;
import sim.util.Double2D;

/**
 * What all maps of a page share: the backdrop, and the streets of each drive. Lines are SVG paths,
 * in whole metres east and south of the first station.
 */
final class MapData {
  /** Keeps the page of a very large city to a few megabytes. */
  private static final int MOST_BACKDROP_CHARS = 1_500_000;

  /** Where not everything fits, this comes first. */
  private static final List<Cover> BY_IMPORTANCE =
      List.of(
          Cover.WATER, Cover.RIVER, Cover.MAIN, Cover.STREET, Cover.TUNNEL, Cover.PARK, Cover.PATH);

  private final Network network;
  private final StreetMap map;
  private final Projection projection;
  private final Double2D origin;

  private MapData(Scenario scenario) {
    network = scenario.network();
    map = StreetMap.of(scenario);
    projection = new Projection(network);
    origin = projection.place(network.station(0).lat(), network.station(0).lon());
  }

  static ObjectNode of(Scenario scenario, List<Chart> charts) {
    MapData data = new MapData(scenario);
    ObjectNode json = Json.object().put("credit", data.map.credit());
    data.addLayers(json.putArray("layers"));
    data.addDrives(json.putObject("drives"), charts);
    return json;
  }

  private void addLayers(ArrayNode layers) {
    Map<Cover, List<String>> paths = new EnumMap<>(Cover.class);
    int room = MOST_BACKDROP_CHARS;
    for (StreetMap.Figure figure :
        map.figures().stream()
            .sorted(Comparator.comparingInt(figure -> BY_IMPORTANCE.indexOf(figure.cover())))
            .toList()) {
      List<String> kept = new ArrayList<>();
      for (List<LatLon> line : figure.cover().isArea() ? figure.lines() : centreFirst(figure)) {
        if (room > 0) {
          String path = path(line);
          room -= path.length();
          kept.add(path);
        }
      }
      paths.computeIfAbsent(figure.cover(), any -> new ArrayList<>()).add(String.join("", kept));
    }
    paths.forEach(
        (cover, figures) -> {
          ObjectNode layer = layers.addObject().put("kind", cover.name());
          layer.put("colour", "#%06x".formatted(cover.rgb)).put("metres", cover.widthMetres);
          figures.forEach(layer.put("pixels", cover.leastPixels).putArray("paths")::add);
        });
  }

  private List<List<LatLon>> centreFirst(StreetMap.Figure figure) {
    Double2D centre = new Double2D(projection.widthKm() / 2, projection.heightKm() / 2);
    return figure.lines().stream()
        .sorted(Comparator.comparingDouble(line -> place(line.get(0)).distance(centre)))
        .toList();
  }

  private void addDrives(ObjectNode drives, List<Chart> charts) {
    TruckPaths paths = new TruckPaths(map);
    for (Chart chart : charts) {
      if (chart instanceof Chart.RouteMap routes) {
        for (List<Chart.Call> calls : routes.trucks()) {
          for (int i = 1; i < calls.size(); i++) {
            int from = calls.get(i - 1).station();
            int to = calls.get(i).station();
            drives.put(from + "-" + to, path(paths.between(at(from), at(to))));
          }
          LatLon depot = routes.depot();
          if (depot != null && !calls.isEmpty()) {
            int first = calls.get(0).station();
            int last = calls.get(calls.size() - 1).station();
            drives.put("depot-" + first, path(paths.between(depot, at(first))));
            drives.put(last + "-depot", path(paths.between(at(last), depot)));
          }
        }
      }
    }
  }

  private LatLon at(int station) {
    return LatLon.of(network.station(station));
  }

  private Double2D place(LatLon point) {
    return projection.place(point.lat(), point.lon());
  }

  private String path(List<LatLon> line) {
    StringBuilder path = new StringBuilder();
    long x = 0;
    long y = 0;
    for (int i = 0; i < line.size(); i++) {
      Double2D metres = place(line.get(i)).subtract(origin).multiply(1000);
      path.append(i == 0 ? 'M' : i == 1 ? 'l' : ' ');
      path.append(Math.round(metres.x) - x).append(' ').append(Math.round(metres.y) - y);
      x = Math.round(metres.x);
      y = Math.round(metres.y);
    }
    return path.toString().replace(" -", "-");
  }
}
