package org.bikesim.scenarios.internal.streets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bikesim.scenarios.internal.Earth;
import org.bikesim.scenarios.internal.streets.StreetGraph.Arc;
import org.bikesim.scenarios.internal.streets.StreetMap.Lane;

/** Finds the streets that a truck takes, to draw or export them. Safe to share. */
public final class TruckPaths {
  /** A place further than this from every street is not joined to them. */
  public static final int REACH_METRES = 1000;

  private static final int REMEMBERED_PATHS = 20_000;

  private record Drive(LatLon from, LatLon to) {}

  private final List<Lane> lanes;
  private final List<LatLon> junctions = new ArrayList<>();
  private final StreetGraph.Search search;
  private final Map<LatLon, Integer> nearestJunctions = new HashMap<>();
  private final Map<Drive, List<LatLon>> paths = new HashMap<>();

  public TruckPaths(StreetMap map) {
    lanes = map.lanes();
    Map<LatLon, Integer> numbers = new HashMap<>();
    List<Arc> arcs = new ArrayList<>();
    for (int i = 0; i < lanes.size(); i++) {
      Lane lane = lanes.get(i);
      int start = number(lane.line().get(0), numbers);
      int end = number(lane.line().get(lane.line().size() - 1), numbers);
      if (lane.forwardMillis() >= 0) {
        arcs.add(new Arc(start, end, lane.forwardMillis(), 0, i));
      }
      if (lane.backwardMillis() >= 0) {
        arcs.add(new Arc(end, start, lane.backwardMillis(), 0, i));
      }
    }
    search = new StreetGraph(junctions.size(), arcs).new Search();
  }

  private int number(LatLon junction, Map<LatLon, Integer> numbers) {
    if (numbers.putIfAbsent(junction, junctions.size()) == null) {
      junctions.add(junction);
      return junctions.size() - 1;
    }
    return numbers.getOrDefault(junction, 0);
  }

  /** Returns the way, both ends included. It is a straight line where no streets join them. */
  public synchronized List<LatLon> between(LatLon from, LatLon to) {
    if (paths.size() == REMEMBERED_PATHS) {
      paths.clear();
    }
    return paths.computeIfAbsent(new Drive(from, to), drive -> find(from, to));
  }

  private List<LatLon> find(LatLon from, LatLon to) {
    int source = nearestJunctions.computeIfAbsent(from, this::nearestJunction);
    int target = nearestJunctions.computeIfAbsent(to, this::nearestJunction);
    if (source < 0 || target < 0 || source == target) {
      return List.of(from, to);
    }
    search.run(source, target);
    if (!search.reached(target)) {
      return List.of(from, to);
    }
    List<LatLon> path = new ArrayList<>(List.of(to, junctions.get(target)));
    for (int at = target; at != source; at = search.arcInto(at).from()) {
      List<LatLon> line = new ArrayList<>(lanes.get(search.arcInto(at).label()).line());
      if (!line.get(0).equals(junctions.get(at))) {
        Collections.reverse(line);
      }
      path.addAll(line.subList(1, line.size()));
    }
    path.add(from);
    Collections.reverse(path);
    return List.copyOf(path);
  }

  /** The import splits a street where a station joins it, so the nearest junction is that place. */
  private int nearestJunction(LatLon place) {
    double narrowing = Math.cos(Math.toRadians(place.lat()));
    double least = Math.pow(REACH_METRES / 1000.0 / Earth.KM_PER_DEGREE, 2);
    int nearest = -1;
    for (int j = 0; j < junctions.size(); j++) {
      double north = junctions.get(j).lat() - place.lat();
      double east = (junctions.get(j).lon() - place.lon()) * narrowing;
      if (north * north + east * east < least) {
        least = north * north + east * east;
        nearest = j;
      }
    }
    return nearest;
  }
}
