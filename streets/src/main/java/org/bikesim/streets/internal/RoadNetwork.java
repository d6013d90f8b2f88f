package org.bikesim.streets.internal;

import com.carrotsearch.hppc.LongIntHashMap;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.index.LocationIndex;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.DistanceCalcEarth;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PointList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;

/** An extract's streets as a GraphHopper graph in memory, with an index of where they lie. */
final class RoadNetwork {
  /** Rings of index tiles to search, which are up to 300 m wide. */
  private static final int SEARCHED_RINGS = 10;

  final StreetRules rules = new StreetRules();
  final BaseGraph graph = new BaseGraph.Builder(rules.encoding).create();
  final LocationIndex index;

  private RoadNetwork(Extract extract) {
    new Splitter(extract, rules, graph).addStreets();
    index =
        new LocationIndexTree(graph, new RAMDirectory())
            .setMaxRegionSearch(SEARCHED_RINGS)
            .prepareIndex();
  }

  static RoadNetwork of(Extract extract) {
    return new RoadNetwork(extract);
  }

  /** Cuts ways into edges at junctions and barriers. */
  private static final class Splitter {
    private final Extract extract;
    private final StreetRules rules;
    private final BaseGraph graph;
    private final LongIntHashMap uses = new LongIntHashMap();
    private final LongIntHashMap junctions = new LongIntHashMap();
    private final LongIntHashMap barriersPassed = new LongIntHashMap();

    Splitter(Extract extract, StreetRules rules, BaseGraph graph) {
      this.extract = extract;
      this.rules = rules;
      this.graph = graph;
    }

    void addStreets() {
      for (ReaderWay way : extract.streets) {
        for (long[] run : extract.runs(way)) {
          for (int i = 0; i < run.length; i++) {
            uses.addTo(run[i], i == 0 || i == run.length - 1 ? 1 : 2);
          }
        }
      }
      for (ReaderWay way : extract.streets) {
        for (long[] run : extract.runs(way)) {
          for (int start = 0, end = 1; end < run.length; end++) {
            if (end == run.length - 1 || uses.get(run[end]) > 2 || isBarrier(run[end])) {
              addStretch(way, Arrays.copyOfRange(run, start, end + 1));
              start = end;
            }
          }
        }
      }
    }

    /** At a junction nobody can tell which street a barrier closes, so it counts for nothing. */
    private boolean isBarrier(long node) {
      return uses.get(node) == 2 && extract.barrier(node).isPresent();
    }

    private void addStretch(ReaderWay way, long[] nodes) {
      int last = nodes.length - 1;
      if (nodes[0] != nodes[last]) {
        addEdge(way, end(way, nodes[0]), end(way, nodes[last]), nodes);
      } else if (last > 1) {
        // GraphHopper has no edge from a junction to itself.
        addStretch(way, Arrays.copyOfRange(nodes, 0, last));
        addStretch(way, Arrays.copyOfRange(nodes, last - 1, last + 1));
      }
    }

    /** A barrier is an edge without length between two junctions, as GraphHopper's rules expect. */
    private int end(ReaderWay way, long node) {
      if (!junctions.containsKey(node)) {
        junctions.put(node, newJunction(node));
      }
      if (!isBarrier(node) || barriersPassed.addTo(node, 1) > 1) {
        return junctions.get(node);
      }
      int near = newJunction(node);
      ReaderWay gate = new ReaderWay(way.getId());
      gate.setTags(way.getTags());
      gate.removeTag("oneway");
      gate.removeTag("junction");
      gate.setTag("gh:barrier_edge", true);
      Map<String, Object> tags = extract.barrier(node).orElseThrow();
      gate.setTag("node_tags", List.of(tags, tags));
      addEdge(gate, near, junctions.get(node), new long[] {node, node});
      return near;
    }

    private int newJunction(long node) {
      int junction = graph.getNodes();
      graph.getNodeAccess().setNode(junction, extract.place(node).y, extract.place(node).x);
      return junction;
    }

    private void addEdge(ReaderWay way, int from, int to, long[] nodes) {
      PointList line = new PointList(nodes.length, false);
      for (long node : nodes) {
        Coordinate place = extract.place(node);
        line.add(place.y, place.x);
      }
      double metres = DistanceCalcEarth.DIST_EARTH.calcDistance(line);
      EdgeIteratorState edge = graph.edge(from, to).setDistance(metres);
      if (nodes.length > 2) {
        edge.setWayGeometry(line.shallowCopy(1, nodes.length - 1, false));
      }
      rules.apply(way, edge.getEdge(), graph.getEdgeAccess());
    }
  }
}
