package org.bikesim.streets.internal;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.Graph;
import com.graphhopper.storage.index.Snap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Station;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.streets.TruckPaths;

/**
 * Where each station joins the streets, for one way of travel. The main network is that part, with
 * a way from everywhere to everywhere, beside which the most stations stand.
 */
final class Access {
  /** A station further than this from the main network is named to the user. */
  static final int KERB_METRES = 100;

  /** How a station stands to the main network. */
  enum Standing {
    AT_KERB,
    /** Far from any street, and joined to the main network by a straight line. */
    SET_BACK,
    /** Beside streets that lead nowhere, and joined to the main network by a straight line. */
    ISLAND_JOINED,
    /** On streets of its own, too far from the main network to be joined. */
    ISLAND,
    /** Beyond the reach of any street. */
    ADRIFT
  }

  final Travel by;

  /** The streets, split where stations join them. */
  final Graph graph;

  private final List<Snap> snaps = new ArrayList<>();
  private final List<Standing> standings = new ArrayList<>();

  Access(RoadNetwork roads, Travel by, List<Station> stations) {
    this.by = by;
    int[] parts = parts(roads, by);
    EdgeFilter usable =
        edge ->
            parts[edge.getBaseNode()] >= 0
                && parts[edge.getBaseNode()] == parts[edge.getAdjNode()]
                && roads.rules.isAtKerb(by, edge);
    List<Snap> nearest =
        stations.stream().map(s -> roads.index.findClosest(s.lat(), s.lon(), usable)).toList();
    int main = mostJoined(nearest, parts);
    EdgeFilter inMain = edge -> parts[edge.getBaseNode()] == main && usable.accept(edge);
    for (int s = 0; s < stations.size(); s++) {
      Station station = stations.get(s);
      Snap onMain = roads.index.findClosest(station.lat(), station.lon(), inMain);
      snaps.add(isWithinReach(onMain) ? onMain : nearest.get(s));
      standings.add(standing(onMain, nearest.get(s)));
    }
    graph = QueryGraph.create(roads.graph, snaps.stream().filter(Access::isWithinReach).toList());
  }

  /** Numbers the strongly connected components, largest first; -1 for a junction on its own. */
  private static int[] parts(RoadNetwork roads, Travel by) {
    int[] parts = new int[roads.graph.getNodes()];
    Arrays.fill(parts, -1);
    List<int[]> components =
        TarjanSCC.findComponents(roads.graph, edge -> roads.rules.kmh(by, edge, false) > 0, true)
            .getComponents()
            .stream()
            .map(component -> component.toArray())
            .sorted(Comparator.comparingInt(component -> -component.length))
            .toList();
    for (int part = 0; part < components.size(); part++) {
      for (int junction : components.get(part)) {
        parts[junction] = part;
      }
    }
    return parts;
  }

  private static int mostJoined(List<Snap> nearest, int[] parts) {
    int[] joined = new int[parts.length + 1];
    nearest.stream()
        .filter(Access::isWithinReach)
        .forEach(snap -> joined[parts[snap.getClosestEdge().getBaseNode()]]++);
    return IntStream.range(0, joined.length).reduce(0, (a, b) -> joined[b] > joined[a] ? b : a);
  }

  private static boolean isWithinReach(Snap snap) {
    return snap.isValid() && snap.getQueryDistance() <= TruckPaths.REACH_METRES;
  }

  private static Standing standing(Snap onMain, Snap nearest) {
    if (!isWithinReach(onMain)) {
      return isWithinReach(nearest) ? Standing.ISLAND : Standing.ADRIFT;
    }
    if (onMain.getQueryDistance() <= KERB_METRES) {
      return Standing.AT_KERB;
    }
    return nearest.getQueryDistance() <= KERB_METRES ? Standing.ISLAND_JOINED : Standing.SET_BACK;
  }

  Standing standing(int station) {
    return standings.get(station);
  }

  /** Returns the junction of {@link #graph} where a station joins it, or -1 if it is adrift. */
  int junction(int station) {
    return standing(station) == Standing.ADRIFT ? -1 : snaps.get(station).getClosestNode();
  }

  /** Returns the straight way from a station to its junction. */
  double metres(int station) {
    return snaps.get(station).getQueryDistance();
  }
}
