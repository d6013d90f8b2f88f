package org.bikesim.streets.internal;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DefaultImportRegistry;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.ImportUnit;
import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.util.parsers.TagParser;
import com.graphhopper.storage.IntsRef;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.PMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bikesim.scenarios.Travel;
import org.bikesim.scenarios.internal.streets.StreetMap.Cover;

/** Who may use a street and how fast, from GraphHopper's reading of its tags. */
final class StreetRules {
  /** For junctions, lights and traffic. GraphHopper's car profile weighs distance the same. */
  private static final double TRUCK_DELAY_SECONDS_PER_KM = 90;

  /** GraphHopper gives a bike this speed, or less, where it has to be pushed. */
  private static final double PUSHING_KMH = 4;

  private static final double STEPS_KMH = 3;

  /** Restrictions that depend on the date are read as on this one, so that an import repeats. */
  private static final PMap PROPERTIES =
      new PMap().putObject("date_range_parser_day", "2024-06-03");

  private static final IntsRef NO_RELATIONS = new IntsRef(2);

  final EncodingManager encoding;
  private final List<TagParser> parsers;
  private final BooleanEncodedValue carAccess;
  private final BooleanEncodedValue bikeAccess;
  private final BooleanEncodedValue footAccess;
  private final DecimalEncodedValue carSpeed;
  private final DecimalEncodedValue bikeSpeed;
  private final EnumEncodedValue<RoadClass> roadClass;
  private final EnumEncodedValue<RoadEnvironment> environment;

  StreetRules() {
    // Each comes after those that it reads.
    List<ImportUnit> units =
        Stream.of(
                "roundabout",
                "road_class",
                "road_environment",
                "ferry_speed",
                "smoothness",
                "car_access",
                "bike_access",
                "foot_access",
                "car_average_speed",
                "bike_average_speed")
            .map(new DefaultImportRegistry()::createImportUnit)
            .toList();
    EncodingManager.Builder builder = new EncodingManager.Builder();
    units.forEach(unit -> builder.add(unit.getCreateEncodedValue().apply(PROPERTIES)));
    EncodingManager built = builder.build();
    encoding = built;
    parsers =
        units.stream()
            .filter(unit -> unit.getCreateTagParser() != null)
            .map(unit -> unit.getCreateTagParser().apply(built, PROPERTIES))
            .toList();
    carAccess = built.getBooleanEncodedValue("car_access");
    bikeAccess = built.getBooleanEncodedValue("bike_access");
    footAccess = built.getBooleanEncodedValue("foot_access");
    carSpeed = built.getDecimalEncodedValue("car_average_speed");
    bikeSpeed = built.getDecimalEncodedValue("bike_average_speed");
    roadClass = built.getEnumEncodedValue(RoadClass.KEY, RoadClass.class);
    environment = built.getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class);
  }

  /** Stores what a way's tags mean in one of its edges. */
  void apply(ReaderWay way, int edge, EdgeIntAccess store) {
    parsers.forEach(parser -> parser.handleWayTags(edge, store, way, NO_RELATIONS));
  }

  /** Returns the speed along an edge or, if {@code backward}, against it; 0 if that is closed. */
  double kmh(Travel by, EdgeIteratorState edge, boolean backward) {
    return switch (by) {
      case TRUCK -> {
        double free = backward ? edge.getReverse(carSpeed) : edge.get(carSpeed);
        yield isOpen(carAccess, edge, backward) && free > 0
            ? 3600 / (3600 / free + TRUCK_DELAY_SECONDS_PER_KM)
            : 0;
      }
      case BIKE ->
          isOpen(bikeAccess, edge, backward) && isRidden(edge)
              ? by.usualKmh()
              : kmh(Travel.FOOT, edge, backward);
      case FOOT -> {
        double walking = edge.get(roadClass) == RoadClass.STEPS ? STEPS_KMH : by.usualKmh();
        yield isOpen(footAccess, edge, backward) ? walking : 0;
      }
    };
  }

  private static boolean isOpen(
      BooleanEncodedValue access, EdgeIteratorState edge, boolean backward) {
    return backward ? edge.getReverse(access) : edge.get(access);
  }

  private boolean isRidden(EdgeIteratorState edge) {
    RoadClass kind = edge.get(roadClass);
    return edge.get(bikeSpeed) > PUSHING_KMH
        || kind == RoadClass.LIVING_STREET
        || kind == RoadClass.PATH;
  }

  /** Returns whether a station may be joined to an edge: nobody can stop in a road tunnel. */
  boolean isAtKerb(Travel by, EdgeIteratorState edge) {
    return (kmh(by, edge, false) > 0 || kmh(by, edge, true) > 0)
        && edge.get(environment) != RoadEnvironment.TUNNEL
        && edge.get(roadClass) != RoadClass.MOTORWAY;
  }

  /** Returns how an edge is drawn. Driveways and footways would clutter the map, unless driven. */
  Optional<Cover> cover(EdgeIteratorState edge, boolean driven) {
    Cover cover =
        switch (edge.get(roadClass)) {
          case MOTORWAY, TRUNK, PRIMARY, SECONDARY -> Cover.MAIN;
          case TERTIARY, RESIDENTIAL, UNCLASSIFIED, LIVING_STREET, ROAD -> Cover.STREET;
          case CYCLEWAY, PEDESTRIAN, PATH -> Cover.PATH;
          default -> driven ? Cover.STREET : null;
        };
    RoadEnvironment where = edge.get(environment);
    if (cover == null) {
      return where == RoadEnvironment.BRIDGE ? Optional.of(Cover.PATH) : Optional.empty();
    }
    return Optional.of(
        where == RoadEnvironment.TUNNEL && cover != Cover.PATH ? Cover.TUNNEL : cover);
  }
}
