package org.bikesim.streets.internal;

import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.carrotsearch.hppc.cursors.LongCursor;
import com.graphhopper.reader.ReaderElement;
import com.graphhopper.reader.ReaderNode;
import com.graphhopper.reader.ReaderRelation;
import com.graphhopper.reader.ReaderWay;
import com.graphhopper.reader.osm.SkipOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.bikesim.scenarios.BadInputException;
import org.bikesim.scenarios.internal.streets.StreetMap.Cover;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The streets, water and parks of a file that touch a box. Three passes keep no more than those in
 * memory, and let the file's elements come in any order. In coordinates, x is the longitude.
 */
final class Extract {
  static final String HOW_TO_CUT =
      "Cut it to the city, as with: osmium extract --bbox WEST,SOUTH,EAST,NORTH FILE -o city.osm.pbf";

  private static final int MOST_STREETS = 1_000_000;

  /** A river's course, or the ways that together outline an area. */
  record Landmark(Cover cover, List<ReaderWay> ways) {}

  final List<ReaderWay> streets = new ArrayList<>();
  final List<ReaderWay> coast = new ArrayList<>();
  final List<Landmark> landmarks = new ArrayList<>();

  /** The box around all of the file's nodes. */
  final Envelope extent = new Envelope();

  private final OsmFile file;
  private final LongArrayList nodesInBox = new LongArrayList();
  private final List<ReaderRelation> areas = new ArrayList<>();
  private final LongObjectHashMap<@Nullable ReaderWay> members = new LongObjectHashMap<>();
  private final LongHashSet wantedNodes = new LongHashSet();
  private final LongObjectHashMap<Coordinate> places = new LongObjectHashMap<>();
  private final LongObjectHashMap<Map<String, Object>> barriers = new LongObjectHashMap<>();

  Extract(OsmFile file, Envelope box) {
    this.file = file;
    file.read(new SkipOptions(false, true, false), element -> survey(element, box));
    Arrays.sort(nodesInBox.buffer, 0, nodesInBox.size());
    file.read(new SkipOptions(true, false, true), this::takeWay);
    areas.forEach(this::takeArea);
    nodesInBox.release();
    file.read(new SkipOptions(false, true, true), this::takeNode);
  }

  private void survey(ReaderElement element, Envelope box) {
    if (element instanceof ReaderNode node) {
      if (!(Math.abs(node.getLat()) <= 90 && Math.abs(node.getLon()) <= 180)) {
        throw new BadInputException(
            "%s has a node at lat %s, lon %s, which is not on Earth."
                .formatted(file, node.getLat(), node.getLon()));
      }
      extent.expandToInclude(node.getLon(), node.getLat());
      if (box.contains(node.getLon(), node.getLat())) {
        nodesInBox.add(node.getId());
      }
    } else if (element instanceof ReaderRelation relation
        && relation.hasTag("type", "multipolygon")
        && areaCover(relation).isPresent()) {
      areas.add(relation);
      memberIds(relation).forEach(id -> members.put(id, null));
    }
  }

  private static List<Long> memberIds(ReaderRelation relation) {
    return relation.getMembers().stream()
        .filter(member -> member.getType() == ReaderElement.Type.WAY)
        .map(member -> OsmFile.id(member.getRef()))
        .toList();
  }

  private static Optional<Cover> areaCover(ReaderElement element) {
    if (element.hasTag("natural", "water")
        || element.hasTag("waterway", "riverbank", "dock")
        || element.hasTag("landuse", "reservoir")) {
      return Optional.of(Cover.WATER);
    }
    return element.hasTag("leisure", "park") ? Optional.of(Cover.PARK) : Optional.empty();
  }

  private void takeWay(ReaderElement element) {
    if (!(element instanceof ReaderWay way)) {
      return;
    }
    LongArrayList nodes = way.getNodes();
    for (int i = 0; i < nodes.size(); i++) {
      nodes.set(i, OsmFile.id(nodes.get(i)));
    }
    if (members.containsKey(way.getId())) {
      members.put(way.getId(), way);
    }
    if (way.hasTag("highway")) {
      keep(way, () -> streets.add(way));
    } else if (way.hasTag("natural", "coastline")) {
      keep(way, () -> coast.add(way));
    } else if (way.hasTag("waterway", "river", "canal") && !way.hasTag("tunnel")) {
      keep(way, () -> landmarks.add(new Landmark(Cover.RIVER, List.of(way))));
    } else {
      areaCover(way)
          .ifPresent(cover -> keep(way, () -> landmarks.add(new Landmark(cover, List.of(way)))));
    }
    if (streets.size() > MOST_STREETS) {
      throw new BadInputException(
          file
              + " has over a million streets and paths around the stations."
              + " Keep fewer stations with --area.");
    }
  }

  private void keep(ReaderWay way, Runnable listing) {
    if (touchesBox(way)) {
      wantedNodes.addAll(way.getNodes());
      listing.run();
    }
  }

  private boolean touchesBox(ReaderWay way) {
    for (LongCursor node : way.getNodes()) {
      if (Arrays.binarySearch(nodesInBox.buffer, 0, nodesInBox.size(), node.value) >= 0) {
        return true;
      }
    }
    return false;
  }

  private void takeArea(ReaderRelation relation) {
    List<ReaderWay> ways =
        memberIds(relation).stream().map(members::get).filter(Objects::nonNull).toList();
    if (ways.stream().anyMatch(this::touchesBox)) {
      ways.forEach(way -> wantedNodes.addAll(way.getNodes()));
      landmarks.add(new Landmark(areaCover(relation).orElseThrow(), ways));
    }
  }

  private void takeNode(ReaderElement element) {
    if (element instanceof ReaderNode node && wantedNodes.contains(node.getId())) {
      places.put(node.getId(), new Coordinate(node.getLon(), node.getLat()));
      if (node.hasTag("barrier")) {
        barriers.put(node.getId(), node.getTags());
      }
    }
  }

  /** Returns a way's runs of two nodes or more; an extract may lack the nodes beyond its edge. */
  List<long[]> runs(ReaderWay way) {
    long[] nodes = way.getNodes().toArray();
    List<long[]> runs = new ArrayList<>();
    for (int start = 0, end = 0; end <= nodes.length; end++) {
      if (end == nodes.length || !places.containsKey(nodes[end])) {
        if (end - start >= 2) {
          runs.add(Arrays.copyOfRange(nodes, start, end));
        }
        start = end + 1;
      }
    }
    return runs;
  }

  Coordinate place(long node) {
    return places.get(node);
  }

  /** Returns the tags of a node that is a gate, a bollard or the like. */
  Optional<Map<String, Object>> barrier(long node) {
    return Optional.ofNullable(barriers.get(node));
  }
}
