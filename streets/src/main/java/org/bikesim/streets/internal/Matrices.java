package org.bikesim.streets.internal;

import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.bikesim.scenarios.Network;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.streets.StreetGraph;
import org.bikesim.scenarios.internal.streets.StreetGraph.Arc;
import org.bikesim.scenarios.internal.streets.StreetMap.Lane;
import org.bikesim.streets.internal.Access.Standing;

/** Distances and times between all stations, for one way of travel. */
final class Matrices {
  /** Trucks' times are scaled on pairs no further apart than this, which are drives in town. */
  private static final double TOWN_KM = 5;

  /** The pace of a truck between a station and its street. */
  private static final double FORECOURT_KMH = 12;

  private static final int MOST_SAMPLED_ORIGINS = 300;
  private static final float NO_WAY = -1;

  private final Network straight;
  private final Access access;
  private final int size;
  private final float[][] metres;
  private final float[][] seconds;
  private final BitSet edgesUsed = new BitSet();

  final Detour detour;

  private final double secondsPerStraightKm;

  Matrices(Network straight, StreetRules rules, Access access) {
    this.straight = straight;
    this.access = access;
    size = straight.size();
    metres = new float[size][size];
    seconds = new float[size][size];
    StreetGraph graph = pack(rules);
    int workers = Runtime.getRuntime().availableProcessors();
    IntStream.range(0, workers)
        .parallel()
        .mapToObj(worker -> searchFrom(graph, worker, workers))
        .toList()
        .forEach(edgesUsed::or);
    List<int[]> pairs = sampleOfRoutedPairs();
    detour =
        Detour.of(pairs.stream().mapToDouble(p -> metres[p[0]][p[1]] / 1000 / km(p)).toArray());
    List<int[]> inTown = pairs.stream().filter(pair -> km(pair) <= TOWN_KM).toList();
    List<int[]> drives = inTown.isEmpty() ? pairs : inTown;
    secondsPerStraightKm =
        drives.isEmpty()
            ? 3600 / access.by.usualKmh()
            : drives.stream().mapToDouble(pair -> seconds[pair[0]][pair[1]]).sum()
                / drives.stream().mapToDouble(this::km).sum();
  }

  static int millis(StreetRules rules, Travel by, EdgeIteratorState edge, boolean backward) {
    double kmh = rules.kmh(by, edge, backward);
    return kmh == 0 ? Lane.CLOSED : (int) Math.round(3600 * edge.getDistance() / kmh);
  }

  private StreetGraph pack(StreetRules rules) {
    List<Arc> arcs = new ArrayList<>();
    EdgeExplorer explorer = access.graph.createEdgeExplorer();
    for (int junction = 0; junction < access.graph.getNodes(); junction++) {
      for (EdgeIterator edge = explorer.setBaseNode(junction); edge.next(); ) {
        int millis = millis(rules, access.by, edge, false);
        if (millis != Lane.CLOSED) {
          arcs.add(
              new Arc(
                  junction, edge.getAdjNode(), millis, (float) edge.getDistance(), edge.getEdge()));
        }
      }
    }
    return new StreetGraph(access.graph.getNodes(), arcs);
  }

  /** Fills every {@code stride}-th row, and returns the edges that its ways use. */
  private BitSet searchFrom(StreetGraph graph, int first, int stride) {
    int[] junctions = IntStream.range(0, size).map(access::junction).toArray();
    int[] targets = Arrays.stream(junctions).filter(junction -> junction >= 0).toArray();
    double linkKmh = access.by == Travel.TRUCK ? FORECOURT_KMH : access.by.usualKmh();
    StreetGraph.Search search = graph.new Search();
    BitSet used = new BitSet();
    for (int from = first; from < size; from += stride) {
      Arrays.fill(metres[from], NO_WAY);
      if (junctions[from] < 0) {
        continue;
      }
      search.run(junctions[from], targets);
      BitSet traced = new BitSet();
      traced.set(junctions[from]);
      for (int to = 0; to < size; to++) {
        if (junctions[to] >= 0 && search.reached(junctions[to])) {
          double links = access.metres(from) + access.metres(to);
          metres[from][to] = (float) (search.metres(junctions[to]) + links);
          seconds[from][to] = (float) (search.seconds(junctions[to]) + 3.6 * links / linkKmh);
          if (access.by == Travel.TRUCK) {
            trace(search, junctions[to], traced, used);
          }
        }
      }
    }
    return used;
  }

  private static void trace(StreetGraph.Search search, int target, BitSet traced, BitSet used) {
    for (int at = target; !traced.get(at); at = search.arcInto(at).from()) {
      traced.set(at);
      used.set(search.arcInto(at).label());
    }
  }

  private List<int[]> sampleOfRoutedPairs() {
    int[] joined =
        IntStream.range(0, size).filter(s -> access.standing(s) == Standing.AT_KERB).toArray();
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < joined.length; i += 1 + joined.length / MOST_SAMPLED_ORIGINS) {
      for (int to : joined) {
        int[] pair = {joined[i], to};
        if (km(pair) > 0) {
          pairs.add(pair);
        }
      }
    }
    return pairs;
  }

  private double km(int[] pair) {
    return straight.distanceKm(pair[0], pair[1]);
  }

  /** Returns whether some truck's way between stations takes this edge. */
  boolean uses(int edge) {
    return edgesUsed.get(edge);
  }

  /**
   * Returns the network with these ways. A crew's speed is measured along straight lines, so
   * trucks' times are scaled until the drives in town add up to what straight lines would take.
   */
  Network addTo(Network network) {
    double scale =
        access.by == Travel.TRUCK ? 3600 / Travel.TRUCK.usualKmh() / secondsPerStraightKm : 1;
    int[][] wholeMetres = new int[size][size];
    int[][] wholeSeconds = new int[size][size];
    for (int from = 0; from < size; from++) {
      for (int to = 0; to < size; to++) {
        boolean estimated = isEstimated(from, to);
        double km = estimated ? straight.distanceKm(from, to) : 0;
        wholeMetres[from][to] =
            (int) Math.round(estimated ? 1000 * km * detour.median() : metres[from][to]);
        wholeSeconds[from][to] =
            (int) Math.round(scale * (estimated ? km * secondsPerStraightKm : seconds[from][to]));
      }
    }
    return network.withStreets(access.by, wholeMetres, wholeSeconds);
  }

  /** Neighbours in a park or on an island need not go out to the main network and back. */
  private boolean isEstimated(int from, int to) {
    return metres[from][to] == NO_WAY
        || (access.standing(from) != Standing.AT_KERB
            && access.standing(to) != Standing.AT_KERB
            && 1000 * straight.distanceKm(from, to) < access.metres(from) + access.metres(to));
  }
}
